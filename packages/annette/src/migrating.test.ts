// @vitest-environment node
/** What docs/migrating.md tells users of annette 0.0.5, row by row. */
import { expect, test } from 'vitest';
import {
  ActionRule,
  Agent,
  createNetwork,
  deserializeValue,
  Network,
  registerIsomorphicReference,
  serializeValue,
  snapshot,
} from './index.ts';

function connected(handler) {
  const [counter, adder] = [Agent('Counter', { total: 0 }), Agent('Adder', 2)];
  const net = Network('app', [counter, adder]);
  net.addRule(ActionRule(counter.ports.main, adder.ports.main, handler));
  net.connectPorts(counter.ports.main, adder.ports.main);
  return { net, counter };
}

test('an idle step fires the last wire again, and reduce does not', () => {
  const { net, counter } = connected((counter, adder) => void (counter.value.total += adder.value));
  expect([net.reduce(), net.reduce(), net.step(), counter.value.total]).toEqual([1, 0, true, 4]);
});

test('an agent takes its object over, and a snapshot is plain data', () => {
  const given = { n: 0 };
  const agent = Agent('Counter', given);
  agent.value.n++;
  expect([given.n, structuredClone(snapshot(agent.value))]).toEqual([1, { n: 1 }]);
});

test('calls take effect at once in scope.reduce, and queue in scope.step and batch', () => {
  const { Agent, withConnections, scope, batch } = createNetwork('app');
  const counter = withConnections(Agent.factory('Counter'), { add: (self) => void self.value++ })(0);
  const seen = [];
  const addTwice = () => void (counter.add(), counter.add(), seen.push(counter.value));
  scope.reduce(addTwice);
  scope.step(addTwice);
  batch(addTwice);
  scope.reduce(() => {});
  expect([...seen, counter.value]).toEqual([2, 2, 3, 6]);
});

test('a port that was never declared is an error', () => {
  const [a, b] = [Agent('A', 0), Agent('B', 0)];
  expect(() => Network('app', [a, b]).connectPorts(a.ports.sync, b.ports.main)).toThrow(
    /Declare the missing port/,
  );
});

test('a function is serialized only once it is registered', () => {
  const cart = { tools: { total: () => 1 } };
  expect(() => serializeValue(cart)).toThrow(/tools\.total/);
  registerIsomorphicReference('total', cart.tools.total);
  expect(deserializeValue(serializeValue(cart)).tools.total).toBe(cart.tools.total);
});

test('a rule that throws halfway leaves nothing written', () => {
  const { net, counter } = connected((counter) => [counter.value.total++, JSON.parse('{')]);
  expect(() => net.step()).toThrow(/Counter/);
  expect(counter.value.total).toBe(0);
});
