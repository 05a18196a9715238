/** Quicksort as a pure interaction net: lists are chains of agents, and all the work is done by rewrite rules. */
import { Agent, Network, RewriteRule } from '@annette/core';

const kind = (name, ...aux) =>
  Agent.factory(name, { ports: { main: 'main', ...Object.fromEntries(aux.map((port) => [port, 'aux'])) } });

const Nil = kind('Nil');
const Cons = kind('Cons', 'tail');
/** Sorts the list on its main port, and gives it at `out` with the list at `rest` behind it. */
const Sort = kind('Sort', 'out', 'rest');
/** Deals the list on its main port to `low` and `high`, around its value. */
const Split = kind('Split', 'low', 'high');
const Result = kind('Result');

const make = (_templateId, { agentName, ports }, initialValue) => ({
  _templateId,
  name: agentName,
  ports,
  initialValue,
});
const to = (newAgentTemplateId, newPortName) => ({ newAgentTemplateId, newPortName });
const wire = (agent1TemplateId, port1Name, agent2TemplateId, port2Name) => ({
  agent1TemplateId,
  port1Name,
  agent2TemplateId,
  port2Name,
});

const rules = [
  RewriteRule(Sort.ports.main, Nil.ports.main, {
    portMapAgent1: { out: { joinAgent: 1, joinPortName: 'rest' } },
  }),
  RewriteRule(Sort.ports.main, Cons.ports.main, (_sort, head) => ({
    newAgents: [
      make('split', Split, head.value),
      make('low', Sort),
      make('pivot', Cons, head.value),
      make('high', Sort),
    ],
    internalConnections: [
      wire('split', 'low', 'low', 'main'),
      wire('split', 'high', 'high', 'main'),
      wire('low', 'rest', 'pivot', 'main'),
      wire('pivot', 'tail', 'high', 'out'),
    ],
    portMapAgent1: { out: to('low', 'out'), rest: to('high', 'rest') },
    portMapAgent2: { tail: to('split', 'main') },
  })),
  RewriteRule(Split.ports.main, Nil.ports.main, {
    newAgents: [make('low', Nil), make('high', Nil)],
    portMapAgent1: { low: to('low', 'main'), high: to('high', 'main') },
  }),
  RewriteRule(Split.ports.main, Cons.ports.main, (split, head) => {
    const [side, other] = head.value < split.value ? ['low', 'high'] : ['high', 'low'];
    return {
      newAgents: [make('split', Split, split.value), make('item', Cons, head.value)],
      internalConnections: [wire('item', 'tail', 'split', side)],
      portMapAgent1: { [side]: to('item', 'main'), [other]: to('split', other) },
      portMapAgent2: { tail: to('split', 'main') },
    };
  }),
];

/** Sorts `numbers`, and says how many interactions and seconds the reduction took. */
export function quicksort(numbers) {
  const net = Network('quicksort', [], rules);
  const [sort, result] = [Sort(), Result()];
  const list = numbers.reduceRight(
    (tail, number) => net.connectPorts(Cons(number).ports.tail, tail.ports.main).source,
    Nil(),
  );
  net.connectPorts(sort.ports.main, list.ports.main);
  net.connectPorts(sort.ports.rest, Nil().ports.main);
  net.connectPorts(sort.ports.out, result.ports.main);

  const start = performance.now();
  const interactions = net.reduce(Infinity);
  const seconds = (performance.now() - start) / 1000;

  const beyond = (port) => {
    const [found] = net.findConnections({ port });
    return found.sourcePort === port ? found.destination : found.source;
  };
  const sorted = [];
  for (let cell = beyond(result.ports.main); cell.name === 'Cons'; cell = beyond(cell.ports.tail))
    sorted.push(cell.value);
  return { sorted, interactions, seconds };
}
