import { Agent as CoreAgent, isAgent } from '@annette/core';
import { expect, test } from 'vitest';
import { consume, createNetwork } from './index.ts';

function setUp() {
  const app = createNetwork('app');
  const [A, B] = ['A', 'B'].map((name) => app.Agent.factory(name, { ports: { main: 'main', side: 'aux' } }));
  return { ...app, A, B, names: () => app.network.getAllAgents().map(({ name }) => name) };
}

const C = CoreAgent.factory('C');

test.each([
  ['mutate', (rule) => rule.mutate(() => [C()]), ['A', 'B']],
  ['spawn', (rule) => rule.spawn(() => C()), ['A', 'B', 'C']],
  ['consume', (rule) => rule.consume(() => {}), ['A']],
  ['consume left', (rule) => rule.consume(() => {}, 'left'), ['B']],
  ['consume both', (rule) => rule.consume('both'), []],
  ['transform', (rule) => rule.transform(() => [C(), C()]), ['C', 'C']],
  ['transform that returns one of the pair', (rule) => rule.transform((_, b) => [b, C()]), ['B', 'C']],
])('%s, wired either way', (_, finish, expected) => {
  for (const flipped of [false, true]) {
    const { rules, A, B, connect, reduce, names } = setUp();
    finish(rules.when(A, B));
    const ends = [A(), B()];
    connect(...(flipped ? ends.reverse() : ends));
    expect([reduce(), names()]).toEqual([1, expected]);
  }
});

test('on and where narrow a rule, and a builder can be used again', () => {
  const { rules, A, B, connect, reduce } = setUp();
  const base = rules.when(A, B).on('side', B.ports.main);
  base
    .where((_, b) => b.value > 1)
    .where((_, b) => b.value < 4)
    .consume((a, b) => a.value.push(b.value));
  base.consume((a) => a.value.push('other'));
  const a = A([]);
  for (const value of [1, 2, 4]) connect(a.ports.side, B(value));
  expect(connect(a, B(3)).state).toBe('structural');
  reduce();
  expect(a.value).toEqual(['other', 2, 'other']);
});

test('a symmetric rule runs once, and tries its guard both ways within one kind', () => {
  const { rules, A, connect, reduce, network } = setUp();
  rules
    .when(A, A)
    .symmetric()
    .where((big, small) => big.value > small.value)
    .consume((big, small) => (big.value += small.value));
  connect(A(1), A(5));
  connect(A(7), A(2));
  connect(A(3), A(3));
  reduce();
  expect(network.getAllAgents().map(({ value }) => value)).toEqual([6, 9, 3, 3]);
});

test('a transform can wire a new agent to a port that the old one held', () => {
  const { rules, A, B, Agent, connect, reduce, network } = setUp();
  const holder = Agent('Holder', null);
  rules.when(A, B).transform(() => void connect(holder, C()));
  const a = A();
  connect(a.ports.side, holder);
  connect(a, B());
  reduce();
  expect(network.getAllConnections().map(({ name }) => name)).toEqual(['Holder.main(main)-to-C.main(main)']);
});

test('fnAgent defines a kind with its rule', () => {
  const { fnAgent, A, connect, step, names } = setUp();
  const Add = fnAgent(
    A,
    'Add',
    consume((a, add) => (a.value += add.value)),
  );
  const a = A(1);
  connect(a, Add(2));
  step();
  expect([a.value, names()]).toEqual([3, ['A']]);
});

test('list, canInteract and toMermaid cover every rule', () => {
  const { rules, A, B, Rule, Agent, network, withConnections } = setUp();
  withConnections(A, { nothing() {} });
  rules.when(A, B).named('meet').consume();
  const rule = rules.when(A, B).named('meet').on('side', 'main').symmetric().mutate(isAgent);
  Rule.rewrite(Agent.factory('end').ports.main, Agent.factory('a "b" <i>').ports.main, {});
  const lines = (options) =>
    rules.list(options).map((each) => `${each.left}.${each.leftPort} ${each.outcome}`);
  expect(lines()).toEqual(['A.side mutate', 'B.main mutate', 'end.main rewrite']);
  expect(lines({ includeSymmetric: false })).toEqual(['A.side mutate', 'end.main rewrite']);
  expect([rules.canInteract(B, A()), rules.canInteract('A', C)]).toEqual([true, false]);
  expect(rules.toMermaid().split('\n  ')).toEqual([
    'graph LR',
    'A["A"]',
    'B["B"]',
    'n_0["end"]',
    'n_1["a #34;b#34; #60;i#62;"]',
    'A <-->|"mutate, side to main"| B',
    'n_0 -->|"rewrite"| n_1',
  ]);
  network.removeRule(rule);
  expect(rules.canInteract(A, B)).toBe(false);
});

test('mistakes name their cause', () => {
  const { rules, A, B, connect, step, Agent } = setUp();
  expect(() => rules.when(A(), B)).toThrow('needs a factory');
  expect(() => rules.when(A, B).on('toString', 'main').consume()).toThrow('A has no port "toString"');
  expect(() => rules.when(A, B).consume('middle')).toThrow('Use left, right or both');
  expect(() => rules.when(A, B).mutate()).toThrow('needs a function');
  expect(() => connect(Agent('Odd', 0, { out: 'aux' }), A())).toThrow('Odd has no port "main"');
  rules.when(A, B).spawn(() => 5);
  connect(A(), B());
  expect(step).toThrow('must return agents and connections');
});
