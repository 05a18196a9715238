import { expect, test } from 'vitest';
import { combinators, join, kinds, to } from '../../test/support.ts';
import { ActionRule, Agent, Network, RewriteRule } from '../index.ts';

const { Con, Era, Free } = kinds;

test('R6: a computed rewrite hands an outer wire to a new agent', () => {
  const Num = Agent.factory('Num', { ports: { main: 'main', result: 'aux' } });
  const sum = RewriteRule(Num.ports.main, Num.ports.main, (a, b) => ({
    newAgents: [{ name: 'Sum', initialValue: a.value + b.value, _templateId: 'sum' }],
    portMapAgent1: { result: to('sum', 'out'), main: null },
  }));
  const [a, b, reader] = [Num(5), Num(7), Free()];
  const net = Network('sum', [], [sum]);
  net.connectPorts(a.ports.main, b.ports.main);
  net.connectPorts(a.ports.result, reader.ports.main);
  expect(net.reduce()).toBe(1);
  const [made] = net.findAgents({ name: 'Sum' });
  expect([made.value, Object.keys(made.ports)]).toEqual([12, ['main', 'out']]);
  expect(net.getAllConnections().map((wire) => wire.name)).toEqual(['Sum.out(aux)-to-Free.main(main)']);
});

test('R6: annihilation follows a wire through a self-wired agent', () => {
  const [identity, apply, x, y] = [Con(), Con(), Free(), Free()];
  const net = Network('identity', [], combinators);
  net.connectPorts(identity.ports.left, identity.ports.right);
  net.connectPorts(apply.ports.left, x.ports.main);
  net.connectPorts(apply.ports.right, y.ports.main);
  net.connectPorts(identity.ports.main, apply.ports.main);
  net.reduce();
  expect(net.getAllAgents()).toEqual([x, y]);
  expect(net.getAllConnections().map((wire) => new Set([wire.source, wire.destination]))).toEqual([
    new Set([x, y]),
  ]);
});

test('W3: wires queued on a mapped port move to the new agent in order', () => {
  const [Total, Digit] = [Agent.factory('Total'), Agent.factory('Digit')];
  const net = Network(
    'queue',
    [],
    [
      RewriteRule(Total.ports.main, Digit.ports.main, (total, digit) => ({
        newAgents: [{ name: 'Total', initialValue: total.value * 10 + digit.value, _templateId: 'next' }],
        portMapAgent1: { main: to('next', 'main') },
      })),
    ],
  );
  const total = Total(0);
  for (const digit of [1, 2, 3]) net.connectPorts(Digit(digit).ports.main, total.ports.main);
  net.reduce();
  expect(net.getAllAgents().map((agent) => agent.value)).toEqual([123]);
});

test('each agent of a static rewrite has a value of its own', () => {
  const initialValue = { items: [] };
  const net = Network(
    'own',
    [],
    [
      RewriteRule(Era.ports.main, Era.ports.main, {
        newAgents: [{ name: 'List', initialValue, _templateId: 'l' }],
      }),
    ],
  );
  for (let i = 0; i < 2; i++) net.connectPorts(Era().ports.main, Era().ports.main);
  net.reduce();
  const [first, second] = net.getAllAgents();
  first.value.items.push(1);
  expect([first.value, second.value, initialValue]).toEqual([{ items: [1] }, { items: [] }, { items: [] }]);
});

test('a guard chooses between rewrites, after any action rules before them', () => {
  const log = [];
  const make = (name, guard) =>
    RewriteRule(Era.ports.main, Free.ports.main, { newAgents: [{ name, _templateId: 'x' }] }, { guard });
  const net = Network(
    'guards',
    [],
    [
      ActionRule(Era.ports.main, Free.ports.main, (era) => void log.push(era.value)),
      make('Big', (era) => era.value > 5),
      make('Small'),
    ],
  );
  for (const value of [9, 1]) net.connectPorts(Era(value).ports.main, Free().ports.main);
  net.reduce();
  expect([log, net.getAllAgents().map((agent) => agent.name)]).toEqual([
    [9, 1],
    ['Big', 'Small'],
  ]);
});

const one = [{ name: 'X', _templateId: 'x' }];
test.each([
  [{ portMapAgent1: { left: to('ghost', 'main') } }, /template "ghost"/],
  [{ newAgents: [...one, ...one] }, /two templates/],
  [
    { newAgents: one, portMapAgent1: { left: to('x', 'main'), right: to('x', 'main') } },
    /port "main" of template "x" twice/,
  ],
  [
    { newAgents: [{ ...one[0], ports: { main: 'main' } }], portMapAgent1: { left: to('x', 'out') } },
    /does not declare/,
  ],
  [{ portMapAgent1: { left: join(1, 'left') } }, /twice/],
  [{ portMapAgent1: { left: join(3, 'left') } }, /use 1 or 2/],
  [undefined, /must be an object/],
])('a faulty static rewrite is refused at once: %j', (rewrite, message) => {
  expect(() => RewriteRule(Con.ports.main, Era.ports.main, rewrite)).toThrow(message);
});

test('R7: a chain of 1,000,000 agents is built and erased', () => {
  const Link = Agent.factory('Link', { ports: { main: 'main', next: 'aux' } });
  const net = Network(
    'chain',
    [],
    [
      ...combinators,
      RewriteRule(Link.ports.main, Era.ports.main, {
        newAgents: [{ name: 'Era', _templateId: 'e' }],
        portMapAgent1: { next: to('e', 'main') },
      }),
    ],
  );
  let head = Era();
  for (let i = 0; i < 1_000_000; i++) head = net.connectPorts(Link().ports.next, head.ports.main).source;
  net.connectPorts(head.ports.main, Era().ports.main);
  expect([net.reduce(Infinity), net.getAllAgents()]).toEqual([1_000_001, []]);
});

test('an agent or a wire that a handler has seen is never used again for another', () => {
  const Link = Agent.factory('Link', { ports: { main: 'main', next: 'aux' } });
  const held = [];
  const net = Network(
    'held',
    [],
    [
      RewriteRule(Link.ports.main, Era.ports.main, {
        newAgents: [
          { name: 'Era', _templateId: 'e' },
          { name: 'Free', _templateId: 'f' },
          { name: 'Free', _templateId: 'g' },
        ],
        internalConnections: [
          { agent1TemplateId: 'f', port1Name: 'main', agent2TemplateId: 'g', port2Name: 'main' },
        ],
        portMapAgent1: { next: to('e', 'main') },
      }),
      ActionRule(Free.ports.main, Free.ports.main, (_a, _b, net) => {
        held.push(
          ...[...net.getAllAgents(), ...net.getAllConnections()].map((each) => [
            each,
            each.name,
            each.source,
          ]),
        );
      }),
    ],
  );
  let head = Con();
  for (let i = 0; i < 8; i++) head = net.connectPorts(Link().ports.next, head.ports.main).source;
  net.connectPorts(head.ports.main, Era().ports.main);
  expect(net.reduce()).toBe(16);
  expect(held.filter(([each, name, source]) => each.name !== name || each.source !== source)).toEqual([]);
});
