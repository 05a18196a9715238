import { ActionRule, Agent } from '@annette/core';
import { expect, test } from 'vitest';
import { converge, peer, send, stateOf } from '../../test/replicas.ts';

const Node = Agent.factory('Node', { ports: { main: 'main', link: 'aux', many: 'hold' } });
const Add = Agent.factory('Add');
const adding = () =>
  ActionRule(Add.ports.main, Node.ports.main, (add, node) => void (node.value += add.value));

function start(options = {}, rules = [adding()]) {
  const make = (network) => {
    for (const rule of rules) network.addRule(rule);
    return Object.fromEntries(['x', 'y', 'z'].map((id) => [id, network.addAgent(Node(0, { id }))]));
  };
  return peer(make, { fields: { Node: 'counter' }, ...options });
}
const add = (p, amount) => p.network.connectPorts(Add(amount).ports.main, p.x.ports.main);
const states = ({ network }) => network.getAllConnections().map(({ state }) => state);

test('Y1: a rule runs where its wire was made, and its effects arrive as one change', () => {
  const [a, b] = [start(), start()];
  add(a, 5);
  send(a, b);
  expect([states(b), b.network.reduce(), b.network.step(), b.x.value]).toEqual([['spent'], 0, false, 0]);
  const changes = [];
  b.network.subscribe(({ origin, interactions }) => changes.push([origin, interactions.length]));
  a.network.reduce();
  converge(a, b);
  expect([b.x.value, changes]).toEqual([5, [['remote', 0]]]);
});

test('Y1: a rule that every replica adds later still runs once', () => {
  const [a, b] = [start({}, []), start({}, [])];
  add(a, 5);
  converge(a, b);
  expect(states(b)).toEqual(['structural']);
  for (const { network } of [a, b]) network.transaction(() => (network.addRule(adding()), network.reduce()));
  converge(a, b);
  expect(b.x.value).toBe(5);
});

test('Y1: a node that starts again fires what it left waiting, in order', () => {
  const a = start({ nodeId: 'n' });
  add(a, 1);
  add(a, 2);
  const [again, other] = [start({ nodeId: 'n' }), start()];
  for (const each of [again, other]) send(a, each);
  expect(again.network.getAllConnections().map(({ source }) => source.value)).toEqual([1, 2]);
  expect([again.network.reduce(), other.network.reduce(), again.x.value]).toEqual([2, 0, 3]);
});

test('W3: waiting wires are never dropped for those of another replica', () => {
  const [a, b] = [start(), start()];
  add(a, 1);
  send(a, b);
  add(b, 10);
  add(b, 100);
  send(b, a);
  for (const { network } of [a, b]) network.reduce();
  converge(a, b);
  expect([a.x.value, states(a)]).toEqual([111, ['spent']]);
});

test('W3: when two peers wire one port, one wire stands, and disconnecting it frees the port', () => {
  const [a, b] = [start(), start()];
  a.network.connectPorts(a.x.ports.link, a.y.ports.link);
  b.network.connectPorts(b.x.ports.link, b.z.ports.link);
  converge(a, b);
  expect(states(a)).toEqual(['structural']);
  b.network.disconnectPorts(b.x.ports.link);
  converge(a, b);
  expect(states(a)).toEqual([]);
});

test('a hold port keeps both wires, and a wire that both make is one', () => {
  const [a, b] = [start(), start()];
  for (const p of [a, b]) p.network.connectPorts(p.x.ports.many, p.y.ports.many, 'both');
  b.network.connectPorts(b.x.ports.many, b.z.ports.many, 'one');
  converge(a, b);
  expect(a.network.getAllConnections().map(({ name }) => name)).toEqual(['both', 'one']);
});

test('W3: a removal wins over a concurrent wire, until it is undone', () => {
  const [a, b] = [start(), start()];
  a.network.removeAgent(a.x);
  b.network.connectPorts(b.x.ports.link, b.y.ports.link);
  converge(a, b, start());
  expect([b.network.getAgent('x'), b.network.isPortConnected(b.y.ports.link)]).toEqual([undefined, false]);
  a.history.undo();
  converge(a, b);
  expect([b.network.getAgent('x') === b.x, states(a)]).toEqual([true, ['structural']]);
});

test('Y5: a local agent stays here with its wires, and holds its port until it lets go', () => {
  const [a, b] = [start({ local: ['Cursor'] }), start()];
  const cursor = Agent('Cursor', { secret: 1 });
  a.network.connectPorts(cursor.ports.main, a.x.ports.link);
  cursor.value.secret = 2;
  send(a, b);
  expect([[...stateOf(b).agents.keys()], states(b)]).toEqual([['x', 'y', 'z'], []]);
  b.network.connectPorts(b.x.ports.link, b.y.ports.link);
  send(b, a);
  expect(a.network.isPortConnected(a.y.ports.link)).toBe(false);
  a.network.removeAgent(cursor);
  converge(a, b);
  expect(states(a)).toEqual(['structural']);
});

test('agents of different kinds with one id become one kind', () => {
  const [a, b] = ['Cat', 'Dog'].map((name) =>
    peer((network) => void network.addAgent(Agent(name, name, undefined, { id: 'pet' }))),
  );
  converge(a, b);
  const [{ name, value }, ...others] = b.network.getAllAgents();
  expect([value, others]).toEqual([name, []]);
});
