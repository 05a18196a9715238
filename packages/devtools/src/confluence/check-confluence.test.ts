import { ActionRule, Agent, atom, createCtx, Network, withName } from '@annette/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Account, addSum, bank, Deposit, Double } from '../../test/nets.ts';
import { checkConfluence } from '../index.ts';
import { Numbering } from '../numbering.ts';
import { shapeOf } from './shape.ts';

const sum = [
  [2, 1],
  [[1, 2], 3],
];

function race() {
  const target = bank(10);
  target.deposit(5);
  target.double();
  return target;
}

/** Two messages at a many-wire port. */
function inbox(handler, value, options) {
  const box = Agent('Box', value, { main: 'wait' });
  const Note = Agent.factory('Note');
  const rule = ActionRule(box.ports.main, Note.ports.main, handler, { name: 'take', ...options });
  const network = Network('inbox', [box], [rule]);
  for (const text of 'ab') network.connectPorts(box.ports.main, Note(text).ports.main);
  return network;
}

test('a pure net agrees with itself in many orders', () => {
  const report = checkConfluence(() => addSum(Network('sum'), sum), { runs: 40 });
  expect(report).toMatchObject({ confluent: true, runs: 40 });
  expect(report.orders).toBeGreaterThan(20);
});

test('a race is told in full', () => {
  expect(checkConfluence(race).message).toBe(
    [
      'The result depends on the order of "deposit" and "double".',
      'One order:',
      '  1. deposit on Account#0 >< Deposit#1',
      '  2. double on Account#0 >< Double#2',
      '  ends with Account#0 = {balance: 30}',
      'Another order:',
      '  1. double on Account#0 >< Double#2',
      '  2. deposit on Account#0 >< Deposit#1',
      '  ends with Account#0 = {balance: 25}',
    ].join('\n'),
  );
});

test.each([1, 2, 3, 4, 5])(
  'with seed %i the schedules hold only what the race needs, and blame no relay',
  (seed) => {
    const build = () => {
      const { network, account } = bank(10);
      const Relay = Agent.factory('Relay');
      const send = (value) => network.connectPorts(Relay(value).ports.main, Agent('Go', 0).ports.main);
      const relay = ({ value: [hops, port] }) => {
        if (hops) send([hops - 1, port]);
        else network.connectPorts(account.ports[port], (port === 'main' ? Deposit(5) : Double()).ports.main);
        return [];
      };
      network.addRule(ActionRule(Relay.ports.main, Agent.factory('Go').ports.main, relay, 'relay'));
      addSum(network, sum);
      send([2, 'main']);
      send([0, 'bonus']);
      return addSum(network, sum);
    };
    const { rules, schedules } = checkConfluence(build, { seed });
    expect(rules.toSorted()).toEqual(['deposit', 'double']);
    for (const schedule of schedules)
      expect(schedule.flatMap((step) => step.rules).sort()).toEqual([
        'deposit',
        'double',
        ...Array(4).fill('relay'),
      ]);
  },
);

test('W3: a queue on one port keeps its order, so it is no race', () => {
  const build = () => {
    const { network, account, deposit } = bank(10);
    network.addRule(
      ActionRule(Account.ports.main, Double.ports.main, (account) => void (account.value.balance *= 2)),
    );
    deposit(5);
    network.connectPorts(account.ports.main, Double().ports.main);
    return network;
  };
  expect(checkConfluence(build)).toMatchObject({ confluent: true, orders: 1 });
});

test.each([
  ['a list', false, () => inbox((box, note) => void box.value.push(note.value), [])],
  ['a set', true, () => inbox((box, note) => void box.value.add(note.value), new Set())],
  ['keys', true, () => inbox((box, note) => void (box.value[note.value] = new Date(0)), {})],
  ['a guard', false, () => inbox((box) => (box.value++, [box]), 0, { guard: (box) => !box.value })],
  ['a removal', false, () => inbox(() => [], 0)],
  [
    'a failure',
    false,
    () => inbox((box, note) => void (box.value = box.value ? box.no.such : note.value > ''), 0),
  ],
])('writing to %s: confluent is %s', (_name, confluent, build) => {
  expect(checkConfluence(build)).toMatchObject({ confluent, ...(!confluent && { rules: ['take'] }) });
});

test('atoms count, and observe narrows the comparison', () => {
  const last = atom('').pipe(withName('last'));
  const build = () =>
    inbox((box, note, network) => void (box.value++, createCtx(network).set(last, note.value)), 0);
  expect(checkConfluence(build).results).toEqual([['last = "b"'], ['last = "a"']]);
  expect(checkConfluence(build, { observe: (network) => network.getAllAgents()[0].value }).confluent).toBe(
    true,
  );
});

test('a build that cannot be compared is refused', () => {
  const { network } = race();
  expect(() => checkConfluence(() => bank(Math.random()))).toThrow(/One order gave two results/);
  expect(() => checkConfluence(() => network)).toThrow(/a new network from each call/);
  expect(() => checkConfluence(race, { limit: 1 })).toThrow(/still busy after 1 /);
  expect(() => checkConfluence(race, { runs: 0 })).toThrow(/"runs" needs/);
});

test('a shape ignores the order of building, and notices a moved wire', () => {
  const Node = Agent.factory('Node', { ports: { a: 'aux', b: 'aux', many: 'hold' } });
  const texts = new Numbering();
  const shape = (order, pairs) => {
    const nodes = order.map(() => Node());
    const network = Network(
      'shape',
      order.map((at) => nodes[at]),
    );
    for (const [from, port, to, far] of pairs)
      network.connectPorts(nodes[from].ports[port], nodes[to].ports[far]);
    return shapeOf(
      new Map(network.getAllAgents().map((agent) => [agent, 0])),
      network.getAllConnections(),
      texts,
    );
  };
  const six = [0, 1, 2, 3, 4, 5];
  const permutation = fc.shuffledSubarray(six, { minLength: 6 });
  const extras = fc.array(fc.tuple(fc.nat(2), fc.integer({ min: 3, max: 5 })), { maxLength: 4 });
  const rings = (next) => next.map((to, from) => [from, 'a', to, 'b']);
  const holds = (next, more, order) => {
    const pairs = [...rings(next), ...more.map(([from, to]) => [from, 'many', to, 'many'])];
    expect(shape(order, pairs.toReversed())).toBe(shape(six, pairs));
  };
  fc.assert(fc.property(permutation, extras, permutation, holds), { seed: 1 });
  const ring = rings([1, 2, 3, 4, 5, 0]);
  expect(shape(six, ring)).not.toBe(shape(six, rings([1, 2, 0, 4, 5, 3])));
  expect(shape(six, [...ring, [0, 'many', 2, 'many']])).not.toBe(
    shape(six, [...ring, [0, 'many', 3, 'many']]),
  );
});
