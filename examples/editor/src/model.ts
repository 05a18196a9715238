/** Nodes are agents, handles are their ports, and edges are wires. */
import { ActionRule, Agent, type AnyAgent, Network, type Signal, signal } from 'annette';

export const KINDS = {
  Number: { inputs: [], compute: (_: number[], own: number) => own },
  Add: { inputs: ['a', 'b'], compute: ([a = 0, b = 0]: number[]) => a + b },
  Multiply: { inputs: ['a', 'b'], compute: ([a = 1, b = 1]: number[]) => a * b },
  Note: { inputs: [], compute: () => NaN },
};
export type Kind = keyof typeof KINDS;
export type Data = { at: { x: number; y: number }; number: number; text: string };
export type Node = AnyAgent<Data>;

export const app = Network('editor');
export const isNode = (agent: Agent): agent is Node => Object.hasOwn(KINDS, agent.name);
export const edges = (agent?: Node) => app.findConnections({ agent, name: 'edge' });

// An input holds one wire, so of two that are made at once, one stands. An output holds any number.
function factoryOf(kind: Kind) {
  const inputs = Object.fromEntries(KINDS[kind].inputs.map((name) => [name, 'aux' as const]));
  return Agent.factory<Data>(kind, { ports: { ...inputs, out: 'hold', inbox: 'hold' } });
}

export const add = (kind: Kind, data: Partial<Data>, id?: string): Node =>
  app.addAgent(factoryOf(kind)({ at: { x: 0, y: 0 }, number: 0, text: '', ...data }, { id }));

export const connect = (from: Node, to: Node, input: string) =>
  app.transaction(() => {
    app.disconnectPorts(to.ports[input]!);
    app.connectPorts(from.ports.out!, to.ports[input]!, 'edge');
  }, 'connect');

const targetsOf = (node: Node) =>
  app.findConnections({ port: node.ports.out }).map(({ destination }) => destination as Node);

export function leadsTo(from: Node, to: Node): boolean {
  const reached = new Set(targetsOf(from));
  for (const node of reached) for (const next of targetsOf(node)) reached.add(next);
  return reached.has(to);
}

// Each window works results out for itself, so they are signals, which are never stored, shared or undone.
const results = new WeakMap<Agent, Signal<number>>();
export const resultOf = (node: Agent) => results.get(node) ?? results.set(node, signal(NaN)).get(node)!;

// A pulse that meets a node has it compute. If the result is new, a pulse goes down each of its wires.
const Pulse = Agent.factory('Pulse');
const pulse = (node: Node) => app.connectPorts(Pulse().ports.main, node.ports.inbox!);

for (const [kind, { inputs, compute }] of Object.entries(KINDS)) {
  app.addRule(
    ActionRule(factoryOf(kind as Kind).ports.inbox!, Pulse.ports.main, (node) => {
      const wires = inputs.flatMap((input) => app.findConnections({ port: node.ports[input] }));
      const values = wires.map(({ source }) => resultOf(source).value);
      // Two people who are apart can each draw half of a loop.
      const result = leadsTo(node, node) ? NaN : compute(values, node.value.number);
      if (!Object.is(result, resultOf(node).value)) targetsOf(node).forEach(pulse);
      resultOf(node).value = result;
      return [node];
    }),
  );
}

// Whoever made a change, be it you, undo, storage or a colleague, it starts the flow in the same way.
app.subscribe(({ name, patches, connectionsAdded, connectionsRemoved }) => {
  const written = patches
    .filter(({ path }) => !path.length || path[0] === 'number')
    .map(({ target }) => target);
  const rewired = [...connectionsAdded, ...connectionsRemoved].map(({ destination }) => destination);
  const stale = ([...new Set([...written, ...rewired])] as Agent[]).filter(isNode);
  if (name === 'flow' || !stale.length) return;
  app.transaction(() => {
    stale.filter((node) => app.getAgent(node._agentId) === node).forEach(pulse);
    app.reduce();
  }, 'flow');
});
