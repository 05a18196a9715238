/** A page as a net: elements, texts and attributes are agents, and the page follows their values and wires. */
import {
  Agent,
  type AnyAgent,
  type BoundPort,
  computed,
  effect,
  getOwner,
  type Network,
  type NetworkLike,
  networkOf,
  type Owner,
  type Readable,
  runWithOwner,
} from '@annette/core';
import { fail } from '@annette/core/internal';
import { bindSpread } from './bind.ts';
import { createNode } from './build.ts';
import { house, Region } from './list.ts';
import { mend } from './mend.ts';
import { checkContent, checkTag, namespaceOf, scopeInside } from './props.ts';
import type { Scope } from './scope.ts';
import { textOf } from './view.ts';

/** An element, or with the tag `text` and a `text`, a text node. */
export interface GraphTemplate {
  readonly tag: string;
  readonly attrs?: Readonly<Record<string, unknown>>;
  readonly children?: readonly (GraphTemplate | string)[];
  readonly text?: string;
}

/** Its children are the agents on `children`, in the order wired. Its parent is on `main`. */
export type ElementAgent = Agent<
  'Element',
  { tag: string; readonly ref?: Element },
  'main' | 'children' | 'attributes'
>;

/** Its parent is on `main`. */
export type TextNodeAgent = Agent<'TextNode', { text: string; readonly ref?: Text }, 'main'>;

/** Its element is on `main`. The name may be that of any JSX prop. */
export type AttributeAgent = Agent<'Attribute', { name: string; value: unknown }, 'main'>;

type NodeAgent = ElementAgent | TextNodeAgent;

/** Browsers' parsers stop at this depth too. */
const DEPTH_LIMIT = 512;

/** The node of each agent that is shown. It is reactive because a new tag needs a new element. */
const nodes = /* @__PURE__ */ new WeakMap<Agent, Readable<Node>>();

/** What lets the node of a `TextNode` be found again after `normalize()`. */
const texts = /* @__PURE__ */ new WeakMap<Node, Region>();

/** The agents at the other ends of a port's wires. */
export function wiredTo(network: Network, port: BoundPort): AnyAgent[] {
  return network
    .findConnections({ port })
    .map(({ source, destination }) => (source === port.agent ? destination : source));
}

/** `ref` is not enumerable, so the agent's value stays plain data that can be saved and compared. */
function withRef<A extends NodeAgent>(value: object, create: (value: never) => A): A {
  const agent: A = create(
    Object.defineProperty(value, 'ref', { get: () => nodes.get(agent)?.value }) as never,
  );
  return agent;
}

function addAgents(network: Network, given: GraphTemplate | string, depth: number): NodeAgent {
  const template = typeof given === 'string' ? { tag: 'text', text: given } : given;
  if (depth > DEPTH_LIMIT)
    fail('invalid-view', `A template cannot nest more than ${DEPTH_LIMIT} deep, or contain itself.`);
  if (typeof template?.tag !== 'string')
    fail('invalid-view', 'Each node of a template needs a tag, or must be a string.');
  const { tag, attrs, children = [], text } = template;
  // SVG has an element of this name, which is told apart by its attributes or children.
  if (tag === 'text' && !attrs && !children.length)
    return network.addAgent(
      withRef({ text: textOf(text) }, (value) => Agent('TextNode', value) as TextNodeAgent),
    );
  const ports = { main: 'main', children: 'hold', attributes: 'hold' } as const;
  const element = network.addAgent(
    withRef({ tag }, (value) => Agent('Element', value, ports) as ElementAgent),
  );
  for (const [name, value] of Object.entries(attrs ?? {}))
    network.connectPorts(element.ports.attributes, Agent('Attribute', { name, value }).ports.main);
  for (const child of text === undefined ? children : [text, ...children])
    network.connectPorts(
      element.ports.children,
      addAgents(network, child, depth + 1).ports.main as BoundPort,
    );
  return element;
}

function showText(agent: TextNodeAgent): Readable<Node> {
  const node = document.createTextNode('');
  const region = new Region(node);
  texts.set(node, region);
  effect(() => {
    mend(region);
    node.data = region.text = textOf(agent.value.text);
  });
  return { value: node, peek: () => node };
}

function showElement(
  network: Network,
  agent: ElementAgent,
  scope: Scope,
  owner: Owner | undefined,
): Readable<Node> {
  const tag = computed(() => agent.value.tag);
  const node = computed(() => createNode(checkTag(tag.value), namespaceOf(tag.value, scope)));
  let last: Element | undefined;
  effect(() => {
    const element = node.value;
    const inside = scopeInside(element.localName, namespaceOf(tag.value, scope), scope);
    const region = new Region(undefined, '', element);
    const attributes = (): Map<string, unknown> =>
      new Map(
        (wiredTo(network, agent.ports.attributes) as Agent[] as AttributeAgent[]).map(({ value }) => [
          value.name,
          value.value,
        ]),
      );
    effect(() => {
      const agents = wiredTo(network, agent.ports.children);
      if (agents.length) checkContent(element.localName);
      const children = agents.map((child) => show(network, child, inside, owner).value);
      const pieces = children.map((child) => texts.get(child) ?? child);
      const old = region.rows.map(({ piece }) => piece);
      for (const piece of [...old, ...pieces]) if (piece instanceof Region) mend(piece);
      for (const piece of old)
        if (piece instanceof Region && piece.parent === element) piece.parent = undefined;
      region.update(children, (at) => ({ key: children[at], piece: pieces[at]! }));
      house(pieces, element, pieces);
    });
    bindSpread(element, attributes, scope);
    last?.replaceWith(element);
    last = element;
  });
  return node;
}

function show(network: Network, agent: Agent, scope: Scope, owner: Owner | undefined): Readable<Node> {
  if (!nodes.has(agent)) {
    if (agent.name !== 'Element' && agent.name !== 'TextNode')
      fail('invalid-view', `A child of an Element must be an Element or a TextNode, not ${agent.name}.`);
    // Not under its parent's effect, since it may move to another parent.
    const node = runWithOwner(owner, () =>
      agent.name === 'Element'
        ? showElement(network, agent as ElementAgent, scope, owner)
        : showText(agent as TextNodeAgent),
    );
    nodes.set(agent, node);
  }
  return nodes.get(agent)!;
}

/**
 * Adds a template to a network as `Element`, `TextNode` and `Attribute` agents, and returns the root. Put its
 * `value.ref` in the page; from then on, a change to an agent or a wire changes the page.
 */
export function renderToGraph(target: NetworkLike, template: GraphTemplate): ElementAgent | TextNodeAgent {
  const network = networkOf(target);
  if (typeof document === 'undefined')
    fail('no-document', 'renderToGraph needs a DOM. On a server, use renderToString.');
  return network.transaction(() => {
    const agent = addAgents(network, template, 1);
    show(network, agent, {}, getOwner());
    return agent;
  }, 'renderToGraph');
}
