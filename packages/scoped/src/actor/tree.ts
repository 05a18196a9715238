/** A chart's states: their nesting, their ids, and what a target names. */
import { canBeTogether, type Chart, CHILDREN, StateNode } from '../machine/chart.ts';
import { checkKeys, listOf, refuse } from './checks.ts';
import type { Many, StateConfig } from './config.ts';
import { PARTS, UP } from './parts.ts';

const DEPTH_LIMIT = 100;

type StateType = NonNullable<StateConfig['type']>;

/** The options that a state of this type can have, or nothing if there is no such type. */
function optionsOf(type: StateType, isRoot: boolean): string[] | undefined {
  const notes = ['id', 'type', 'description', 'meta'];
  const common = [...notes, 'entry', 'exit', 'tags', 'on', 'always', 'after', 'invoke'];
  const own = isRoot ? ['context', 'types', 'version', 'output'] : type === 'atomic' ? [] : ['onDone'];
  if (type === 'atomic' || type === 'parallel') return [...common, ...own, 'states'];
  if (type === 'compound') return [...common, ...own, 'states', 'initial'];
  if (isRoot) return undefined;
  if (type === 'final') return [...common, 'output'];
  return type === 'history' ? [...notes, 'history', 'target'] : undefined;
}

export class ConfigNode extends StateNode {
  declare parent: ConfigNode | undefined;
  declare children: readonly ConfigNode[];
  /** Its children and its history states. */
  readonly byKey = new Map<string, ConfigNode>();
  readonly type: StateType;
  readonly id: string;
  /** Names it in errors. */
  readonly where: string;

  constructor(
    readonly config: StateConfig,
    machineId: string,
    readonly path: readonly string[],
  ) {
    // Every state has every port, so that a later chart can give it more to hold.
    super(`${machineId}/${path.join('.')}`, { [UP]: 'aux', [CHILDREN]: 'hold', [PARTS]: 'hold' });
    const address = [machineId, ...path].join('.');
    this.where = `${path.length ? 'State' : 'Machine'} ${address}`;
    this.isRoot = !path.length;
    this.hasParts = true;
    this.hasOwnChildrenPort = false;
    const hasStates = Object.keys(config?.states ?? {}).length > 0;
    this.type = config?.type ?? (hasStates ? 'compound' : config?.history ? 'history' : 'atomic');
    const options =
      optionsOf(this.type, this.isRoot) ?? refuse(this.where, `cannot have the type "${this.type}".`);
    checkKeys(config, options, this.where);
    if (hasStates && this.type === 'atomic') refuse(this.where, 'is atomic, so it cannot have states.');
    this.isHistory = this.type === 'history';
    this.id = config.id ?? address;
  }

  get key(): string {
    return this.path.at(-1) ?? '';
  }
}

export class Tree {
  readonly byId = new Map<string, ConfigNode>();
  readonly root: ConfigNode;

  constructor(
    private readonly chart: Chart,
    private readonly machineId: string,
    config: StateConfig,
  ) {
    this.root = this.add(config, []);
  }

  /** `a` is a sibling, `.a` a child, and `#a` the state with that id. Each may go on with `.b`. */
  find(from: ConfigNode, target: string): ConfigNode | undefined {
    if (typeof target !== 'string') return undefined;
    const down = (node: ConfigNode | undefined, keys: string[]): ConfigNode | undefined =>
      keys.reduce((at, key) => at?.byKey.get(key), node);
    const keys = target.replace(/^[#.]/, '').split('.');
    if (!target.startsWith('#'))
      return target === '.' ? from : down(target[0] === '.' ? from : from.parent, keys);
    for (let length = keys.length; length; length--) {
      const node = this.byId.get(keys.slice(0, length).join('.'));
      if (node) return down(node, keys.slice(length));
    }
    return undefined;
  }

  /** The states that a transition names, which must be able to be active together. */
  targets(from: ConfigNode, given: Many<string> | undefined): ConfigNode[] {
    const targets = listOf(given).map((target) => {
      const hint = from.byKey.has(target) ? ` For its child, write ".${target}".` : '';
      return (
        this.find(from, target) ?? refuse(from.where, `has the target "${target}", which is no state.${hint}`)
      );
    });
    for (const [at, one] of targets.entries()) {
      for (const other of targets.slice(at + 1)) {
        if (!canBeTogether(one, other))
          refuse(
            from.where,
            `targets both ${one.id} and ${other.id}. Several targets must be in different regions.`,
          );
      }
    }
    return targets;
  }

  private add(config: StateConfig, path: readonly string[]): ConfigNode {
    if (path.length > DEPTH_LIMIT)
      refuse(`Machine ${this.machineId}`, `nests states more than ${DEPTH_LIMIT} deep.`);
    const node = new ConfigNode(config, this.machineId, path);
    if (this.byId.has(node.id)) refuse(node.where, `has the id "${node.id}", which another state has too.`);
    this.byId.set(node.id, node);
    if (node.type !== 'history') this.chart.nodes.set(node.name, node);
    for (const [key, inner] of Object.entries(config.states ?? {})) {
      if (!key || /^#|\./.test(key))
        refuse(
          node.where,
          `has a state named "${key}". A name cannot be empty, have a dot or start with "#".`,
        );
      const child = this.add(inner, [...path, key]);
      child.parent = node;
      node.byKey.set(key, child);
    }
    node.children = [...node.byKey.values()].filter(({ type }) => type !== 'history');
    node.children.forEach((child, index) => (child.index = index));
    if (node.type !== 'compound' && node.type !== 'parallel') return node;
    if (!node.children.length) refuse(node.where, `is ${node.type}, so it needs states.`);
    if (node.type === 'parallel') return node;
    const initial = typeof config.initial === 'object' ? config.initial?.target : config.initial;
    node.initial =
      node.byKey.get(initial ?? '') ??
      refuse(node.where, `needs an initial state, one of: ${[...node.byKey.keys()].join(', ')}.`);
    return node;
  }
}
