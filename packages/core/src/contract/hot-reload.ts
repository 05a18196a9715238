/** Carries a model's state from one evaluation of its file to the next. */
import { ABSENT } from '../absent.ts';
import type { Agent } from '../net/agent.ts';
import { networkOf } from '../net/network-node.ts';
import type { NetworkLike } from '../net/network.ts';
import { root } from '../signals/effect.ts';
import { onCleanup } from '../signals/owner.ts';
import { isEqual } from '../values/equal.ts';
import { isPlainObject } from '../values/shape.ts';
import { type Loader, loaders } from './capabilities.ts';
import { get, put } from './containers.ts';
import { hasMadeId } from './stand-in.ts';
import {
  type AgentState,
  captureNetwork,
  type NetworkState,
  restoreNetwork,
  type WireState,
} from './state.ts';

/** What a bundler gives a module for hot reloading: Vite's `import.meta.hot`, or webpack's `module.hot`. */
export interface HotContext {
  readonly data?: object;
  addDisposeHandler?(handler: (data: object) => void): void;
}

/** The state that a model was made with, the state that it came to, and its agents whose ids were made up. */
interface Life {
  readonly first: NetworkState;
  readonly last: NetworkState;
  readonly unnamed: readonly Agent[];
  /** Its storages, which may still be writing. */
  readonly saving: readonly Loader[];
}

/** Resolves when the new storages show all that the old ones had to write. */
async function handOver(old: readonly Loader[], next: readonly Loader[]): Promise<void> {
  for (const loader of old) await loader.idle();
  for (const loader of next) loader.reload();
  for (const loader of next) await loader.idle();
}

/** Keeps what the user changed, and takes from the new code what the user did not. */
function merge(first: unknown, last: unknown, next: unknown): unknown {
  if (isEqual(first, last)) return next;
  if (!isPlainObject(first) || !isPlainObject(last) || !isPlainObject(next)) return last;
  const merged = {};
  for (const key of new Set([...Object.keys(last), ...Object.keys(next)])) {
    const value = merge(get(first, key), get(last, key), get(next, key));
    if (value !== ABSENT) put(merged, key, value);
  }
  return merged;
}

function carry(
  { first, last, unnamed }: Life,
  next: NetworkState,
  successors: readonly Agent[],
): NetworkState {
  // An agent with a made-up id is known by its name and its place in line.
  const ids = new Map<string, string>();
  const free = successors.filter(({ _agentId }) => !last.agents.some(({ id }) => id === _agentId));
  for (const { name, _agentId: id } of unnamed) {
    const at = next.agents.some((agent) => agent.id === id)
      ? -1
      : free.findIndex((agent) => agent.name === name);
    if (at >= 0) ids.set(id, free.splice(at, 1)[0]!._agentId);
  }
  const idOf = (id: string): string => ids.get(id) ?? id;
  const byId = ({ agents }: NetworkState): Map<string, AgentState> =>
    new Map(agents.map((agent) => [idOf(agent.id), { ...agent, id: idOf(agent.id) }]));
  const [born, agents, made] = [byId(first), byId(last), byId(next)];
  for (const [id, agent] of made) {
    const old = agents.get(id);
    if (old) agents.set(id, { ...agent, value: merge(born.get(id)?.value, old.value, agent.value) });
    else if (!born.has(id)) agents.set(id, agent);
  }
  for (const id of born.keys()) if (!made.has(id)) agents.delete(id);

  const rename = (wire: WireState): WireState => ({
    ...wire,
    source: [idOf(wire.source[0]), wire.source[1]],
    destination: [idOf(wire.destination[0]), wire.destination[1]],
  });
  const keyOf = (wire: WireState): string => JSON.stringify([wire.source, wire.destination]);
  const keysOf = (wires: WireState[]): Set<string> => new Set(wires.map(rename).map(keyOf));
  const [bornWires, lastWires, madeWires] = [keysOf(first.wires), keysOf(last.wires), keysOf(next.wires)];
  const wires = [
    ...last.wires.map(rename).filter((wire) => madeWires.has(keyOf(wire)) || !bornWires.has(keyOf(wire))),
    ...next.wires.filter((wire) => !bornWires.has(keyOf(wire)) && !lastWires.has(keyOf(wire))),
  ].filter((wire) => [wire.source, wire.destination].every(([id, port]) => agents.get(id)?.ports[port]));

  const [bornAtoms, atoms] = [new Map(first.atoms), new Map(last.atoms)];
  for (const [name, value] of next.atoms)
    atoms.set(name, atoms.has(name) ? merge(bornAtoms.get(name), atoms.get(name), value) : value);
  return { agents: [...agents.values()], wires, atoms: [...atoms] };
}

/**
 * Calls `create` for a network, or a model that has one. When the module runs again, the old network and the effects
 * made with it end, and the new one takes over its state. A module with several models gives each a `key`.
 */
export function keepOnReload<Model extends NetworkLike>(
  hot: HotContext | undefined,
  create: () => Model,
  key = '',
): Model {
  if (!hot) return create();
  const slot = `annette:${key}`;
  // Vite calls dispose handlers only in a module that accepts itself, but keeps `data` for every module.
  const leave = (end: () => Life): void => {
    if (hot.data) Object.assign(hot.data, { [slot]: end });
    hot.addDisposeHandler?.((data) => Object.assign(data, { [slot]: end }));
  };
  const old = (hot.data as Record<string, () => Life> | undefined)?.[slot]?.();
  // If the new code throws, the state waits for the next attempt.
  if (old) leave(() => old);
  return root((dispose) => {
    const model = create();
    const network = networkOf(model);
    onCleanup(() => network.dispose());
    const first = captureNetwork(network);
    const unnamed = network.getAllAgents().filter(hasMadeId);
    const saving = loaders.all(network);
    let waiting = old;
    const restore = (): void => {
      if (waiting)
        restoreNetwork(network, carry(waiting, captureNetwork(network), unnamed), { name: 'hot reload' });
      waiting = undefined;
    };
    // A storage would take a state restored while it loads for new edits, and apply them a second time.
    if (old && saving.some(({ loading }) => loading)) void handOver(old.saving, saving).then(restore);
    else restore();
    leave(() => {
      const life = waiting
        ? { ...waiting, saving: [...waiting.saving, ...saving] }
        : { first, last: captureNetwork(network), unnamed, saving };
      waiting = undefined;
      leave(() => life);
      dispose();
      return life;
    });
    return model;
  });
}
