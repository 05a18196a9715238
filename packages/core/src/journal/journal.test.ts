import { expect, test, vi } from 'vitest';
import { ActionRule, Agent, computed, effect, Network, root } from '../index.ts';
import { afterCommit, Wiring } from '../internal.ts';

function setUp(value = 0) {
  const agent = Agent('Counter', value);
  const net = Network('journal', [agent]);
  const changes = [];
  const stop = net.subscribe((change) => changes.push(change));
  return { agent, net, changes, stop };
}

const boom = () => {
  throw new Error('boom');
};

test('J3: one change set for each commit, with its name, origin, cause and net effect', () => {
  const { agent, net, changes, stop } = setUp();
  const by = Agent('Add', 2);
  const rule = net.addRule(
    ActionRule(agent.ports.main, by.ports.main, (a, b) => ((a.value += b.value), [a]), 'add'),
  );
  const wire = net.transaction(() => {
    net.removeAgent(net.addAgent(Agent('Passing', 0)));
    return net.connectPorts(agent.ports.main, by.ports.main);
  }, 'click');
  net.step();
  stop();
  agent.value = 0;
  expect(changes).toHaveLength(2);
  expect(changes[0]).toMatchObject({
    name: 'click',
    origin: 'local',
    cause: undefined,
    agentsAdded: [by],
    agentsRemoved: [],
    connectionsAdded: [wire],
  });
  expect(changes[1]).toMatchObject({
    name: 'add',
    cause: { id: changes[0].id, name: 'click' },
    agentsRemoved: [by],
    connectionsRemoved: [wire],
    interactions: [{ rule, agent1: agent, agent2: by, connection: wire }],
    patches: [
      { target: agent, op: 'replace', path: [], value: 2, previous: 0 },
      { target: by, op: 'remove', previous: 2 },
    ],
    inversePatches: [
      { target: by, op: 'add', value: 2 },
      { target: agent, value: 0, previous: 2 },
    ],
  });
});

test('J1: an inner failure takes back only the inner transaction, and its tasks', () => {
  const { agent, net, changes } = setUp();
  const task = vi.fn();
  net.transaction(() => {
    agent.value = 1;
    expect(() => net.transaction(() => ((agent.value = 2), afterCommit(task), boom()))).toThrow('boom');
  });
  expect([agent.value, changes.map((change) => change.patches.length), task.mock.calls]).toEqual([
    1,
    [1],
    [],
  ]);
});

test('J1: a computed read during a failed transaction keeps its old result, so no effect runs', () => {
  const { agent, net } = setUp([1, 2]);
  const evens = computed(() => agent.value.filter((n) => n % 2 === 0));
  const run = vi.fn(() => void evens.value);
  effect(run);
  expect(() =>
    net.transaction(() => (agent.value.push(4), expect(evens.value).toEqual([2, 4]), boom())),
  ).toThrow('boom');
  expect(run).toHaveBeenCalledTimes(1);
  agent.value.push(6);
  expect([run.mock.calls.length, evens.value]).toEqual([2, [2, 6]]);
});

test('one transaction covers several networks, and another origin gets its own change set', () => {
  const [a, b] = [setUp(), setUp()];
  a.net.transaction(() => {
    a.agent.value = b.agent.value = 1;
    a.net.transaction(() => (a.agent.value = 2), { origin: 'remote' });
  });
  expect(() => a.net.transaction(() => ((b.agent.value = 9), boom()))).toThrow('boom');
  expect([a.changes.map((change) => change.origin), b.changes.length, b.agent.value]).toEqual([
    ['local', 'remote'],
    1,
    1,
  ]);
});

test('listeners hear in commit order, even when one writes or throws', () => {
  const { agent, net } = setUp();
  const heard = [];
  net.subscribe(() => agent.value === 1 && (agent.value = 2));
  net.subscribe(boom);
  net.subscribe((change) => heard.push([change.patches[0].value, change.cause?.name]));
  expect(() => net.transaction(() => (agent.value = 1), 'first')).toThrow('boom');
  expect(heard).toEqual([
    [1, undefined],
    [2, 'first'],
  ]);
});

test("an effect's write names the change that woke it; a runaway listener is an error", () => {
  const [source, copy] = [setUp(), setUp()];
  effect(() => void (copy.agent.value = source.agent.value));
  source.net.transaction(() => (source.agent.value = 1), 'typed');
  expect(copy.changes[0].cause.name).toBe('typed');
  copy.net.subscribe(() => copy.agent.value++);
  expect(() => copy.agent.value++).toThrow(/keep writing/);
});

test('a subscription ends with its owner', () => {
  const { agent, net } = setUp();
  const listener = vi.fn();
  root((dispose) => (net.subscribe(listener), dispose()));
  agent.value++;
  expect(listener).not.toHaveBeenCalled();
});

test("a kind's check sees only the final value, and only of local changes", () => {
  const { agent, net } = setUp({ n: 0 });
  Wiring.defineKind(net, 'Counter', { validate: ({ value }) => value.n < 0 && boom() });
  net.transaction(() => ((agent.value.n = -1), (agent.value.n = 1)));
  expect(() => (agent.value.n = -2)).toThrow('boom');
  expect(() => net.addAgent(Agent('Counter', { n: -1 }))).toThrow('boom');
  expect([agent.value.n, net.getAllAgents().length]).toEqual([1, 1]);
  net.transaction(() => (agent.value.n = -3), { origin: 'remote' });
  expect(agent.value.n).toBe(-3);
});
