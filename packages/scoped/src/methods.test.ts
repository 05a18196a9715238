import { Agent as CoreAgent, atom, createCtx, effect, Network } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import { States } from '@annette/core/internal';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { asNestedNetwork, consume, createNetwork, pair, spawn, transform } from './index.ts';

function setUp(options) {
  const app = createNetwork('app');
  const Counter = app.withConnections(
    app.Agent.factory('Counter'),
    {
      add: (counter, by = 1) => (counter.value += by),
      double: (counter) => void counter.add(counter.value),
      fail(counter) {
        counter.value = -1;
        throw new Error('no');
      },
    },
    options,
  );
  return {
    ...app,
    Counter,
    counter: Counter(0),
    names: () => app.network.getAllAgents().map(({ name }) => name),
  };
}

describe.each([undefined, { autoDisconnectMain: true }])('methods with options %o', (options) => {
  test('M1 a call runs at once, as one change, and leaves nothing', () => {
    const { network, counter, names } = setUp(options);
    const history = network.registerPlugin(undoRedo());
    const { add } = counter;
    expect([add(2), add(3)]).toEqual([2, 5]);
    counter.double();
    expect([counter.value, names(), network.getAllConnections()]).toEqual([10, ['Counter'], []]);
    expect(history.getHistory().past.map(({ name }) => name)).toEqual([
      'Counter.add',
      'Counter.add',
      'Counter.double',
    ]);
    history.undo();
    expect(counter.value).toBe(5);
    expect(() => counter.fail()).toThrow('no');
    expect(counter.value).toBe(5);
  });

  test('M2 a batch runs one step, and later calls do not overtake the rest', () => {
    const { network, counter, batch, names } = setUp(options);
    batch(() => [counter.add(), counter.add()]);
    expect([counter.value, network.pending]).toEqual([1, 1]);
    batch.reduce(() => [counter.add(), counter.add()]);
    expect(counter.value).toBe(4);
    batch(() => [counter.add(), counter.double(), counter.add()]);
    counter.double();
    expect([counter.value, names()]).toEqual([22, ['Counter']]);
  });

  test('a queued call needs no free port', () => {
    const { Agent, connect, counter, scope } = setUp(options);
    const wire = connect(counter, Agent('Holder', null));
    scope.step(() => counter.add());
    expect([counter.value, wire.state]).toEqual([1, 'structural']);
  });
});

test('M2 scope.reduce shows each call at once, and tells observers once', () => {
  const { network, counter, scope, rules, connect, Agent, Counter } = setUp();
  const Ten = Agent.factory('Ten');
  rules.when(Counter, Ten).consume((counter) => counter.add(10));
  const seen = [];
  effect(() => seen.push(counter.value));
  network.subscribe(({ name }) => seen.push(name));
  const result = scope.reduce(() => {
    connect(counter, Ten());
    counter.add();
    counter.add();
    return counter.value;
  });
  expect([result, seen]).toEqual([2, [0, 'scope.reduce', 12]]);
});

test('scope.manual only queues, and an empty scope repeats nothing', () => {
  const { counter, scope, reduce, rules, Counter, connect, Agent } = setUp();
  expect(scope.manual(() => [counter.add(), counter.double(), 'done'])).toEqual([
    undefined,
    undefined,
    'done',
  ]);
  expect([counter.value, reduce(), counter.value]).toEqual([0, 2, 2]);
  const One = Agent.factory('One');
  rules.when(Counter, One).mutate((counter) => counter.value++);
  scope.step(() => connect(counter, One()));
  scope.step(() => {});
  expect(counter.value).toBe(3);
});

test('a scope that throws is taken back, and calls run at once again', () => {
  const { counter, scope, names } = setUp();
  expect(() => scope.step(() => [counter.add(), JSON.parse('{')])).toThrow(SyntaxError);
  expect([counter.add(), names()]).toEqual([1, ['Counter']]);
});

test.each(['reduce', 'step'])('a queued call that fails leaves, and blocks no scope.%s', (kind) => {
  const { counter, scope, names } = setUp();
  scope.manual(() => [counter.fail(), counter.add()]);
  expect(() => scope[kind](() => {})).toThrow(expect.objectContaining({ code: 'rule-failed' }));
  scope[kind](() => {});
  expect([counter.value, names()]).toEqual([1, ['Counter']]);
});

test('a call to an agent that has left is discarded', () => {
  const { network, counter, scope, reduce, names } = setUp();
  scope.manual(() => counter.add());
  network.removeAgent(counter);
  reduce();
  expect([counter.value, names()]).toEqual([0, []]);
});

test('a call that undo brings back keeps its turn', () => {
  const { network, counter, scope, step } = setUp();
  const history = network.registerPlugin(undoRedo());
  scope.manual(() => counter.add(3));
  step();
  history.undo();
  counter.double();
  expect(counter.value).toBe(6);
});

test('restored agents have their methods, and queued calls go on', () => {
  const before = setUp();
  before.scope.manual(() => [before.counter.add(2), before.counter.double()]);
  const after = setUp();
  States.restoreNetwork(after, JSON.parse(JSON.stringify(States.captureNetwork(before))));
  expect(after.network.getAgent(before.counter._agentId).add()).toBe(5);
});

test('a call in an effect makes no dependency', () => {
  const { counter } = setUp();
  effect(() => void counter.add());
  counter.add();
  expect(counter.value).toBe(2);
});

test('methods reach older agents, core factories and an existing network', () => {
  const Note = CoreAgent.factory('Note');
  const old = Note('a');
  const { withConnections, network } = createNetwork(Network('notes', [old]));
  const Made = withConnections(Note, { shout: (note) => (note.value += '!') });
  withConnections(Note, { clear: (note) => (note.value = '') });
  expect([old.shout(), Made('b').shout(), network.addAgent(Note('c')).clear()]).toEqual(['a!', 'b!', '']);
  expect(network.getAllAgents()).toHaveLength(3);
});

test('bad methods are refused', () => {
  const { withConnections, Counter, counter } = setUp();
  for (const name of ['value', 'name', 'peek', 'wires', 'then', 'constructor']) {
    expect(() => withConnections(Counter, { [name]: () => {} })).toThrow(`Counter.${name} would hide`);
  }
  expect(() => withConnections(Counter, { odd: 1 })).toThrow('Counter.odd needs a function');
  withConnections(Counter, { later: async (counter) => counter.value++ });
  expect(() => counter.later()).toThrow('cannot be async');
  expect(counter.value).toBe(0);
});

test('wrapped methods add and remove agents', () => {
  const { withConnections, Counter, counter, names } = setUp();
  withConnections(Counter, {
    copy: spawn((counter) => CoreAgent('Copy', counter.value)),
    keep: consume((counter) => counter.value++),
    close: consume('left'),
    freeze: transform(() => [CoreAgent('Frozen', null)]),
  });
  counter.copy();
  counter.keep();
  expect(names()).toEqual(['Counter', 'Copy']);
  counter.freeze();
  Counter(1).close();
  expect(names()).toEqual(['Copy', 'Frozen']);
});

test('a pair is a rule and a method', () => {
  const { Agent, withConnections, Counter, counter, connect, step, names, scope, reduce } = setUp();
  const Step = Agent.factory('Step');
  const apply = pair(Step, (counter, step) => (counter.value = counter.value * 10 + step.value));
  withConnections(Counter, { apply });
  counter.apply(1);
  expect(names()).toEqual(['Counter']);
  const two = Step(2);
  counter.apply(two);
  connect(counter, two);
  step();
  connect(counter, Step(3));
  counter.apply(4);
  scope.manual(() => [counter.apply(5), counter.apply(two)]);
  reduce();
  expect([counter.value, names()]).toEqual([1223452, ['Counter', 'Step', 'Step']]);

  const wire = connect(counter, Agent('Holder', null));
  expect(() => counter.apply(1)).toThrow(expect.objectContaining({ code: 'port-occupied' }));
  withConnections(Counter, { apply }, { autoDisconnectMain: true });
  counter.apply(6);
  expect([counter.value, wire.state]).toEqual([12234526, 'detached']);
});

test('untrack adds no agent, wire or rule', () => {
  const { untrack, Counter, counter, connect, rules, Rule, network, names } = setUp();
  const loose = untrack(() => {
    rules.when(Counter, Counter).consume();
    Rule(Counter.ports.main, Counter.ports.main, () => {});
    return connect(counter, Counter(1)).destination;
  });
  expect([names(), network.getAllConnections(), rules.list(), loose.add()]).toEqual([['Counter'], [], [], 2]);
});

test('derived reads agents, functions, and atoms of its own network', () => {
  const { derived, counter, network } = setUp();
  const factor = atom(2);
  const product = derived([counter, factor], (count, by) => count * by);
  const text = derived(
    derived(() => product.value + 1),
    String,
  );
  counter.add(3);
  createCtx(network).set(factor, 5);
  expect(text.value).toBe('16');
});

test('a nested network is held by reference, runs when told, and rolls back with its host', () => {
  const child = setUp();
  const { Agent, withConnections } = createNetwork('parent');
  const Host = withConnections(Agent.factory('Host'), {
    run(host, fails) {
      host.value.step();
      if (fails) throw new Error('no');
    },
  });
  const nested = asNestedNetwork(child);
  const host = Host(nested);
  const whole = createNetwork('whole');
  expect(host.value).toBe(nested);
  expect(Host(whole).value).toBe(whole);
  child.scope.manual(() => [child.counter.add(), child.counter.add()]);
  expect(() => host.run(true)).toThrow('no');
  host.run();
  expect([child.counter.value, nested.pending, nested.reduce(), nested.step()]).toEqual([1, 1, 1, false]);
});

test('M3 a value that breaks its schema rolls back, naming the agent and the path', () => {
  const { Agent, rules, connect, step, withConnections, network, untrack } = createNetwork('app');
  const schema = z.object({ pets: z.array(z.object({ age: z.number().min(0) })) });
  const User = withConnections(Agent.factory('User', { schema }), {
    viaNonsense(user) {
      user.value.pets[0].age = -5;
      user.value.pets[0].age = 5;
    },
  });
  const Shrink = Agent.factory('Shrink');
  rules.when(User, Shrink).consume((user) => (user.value.pets[0].age -= 100));
  const user = User({ pets: [{ age: 1 }] }, { id: 'ann' });
  user.viaNonsense();
  connect(user, Shrink());
  expect(step).toThrow(/User \(ann\) breaks its schema at value\.pets\.0\.age/);
  const invalid = expect.objectContaining({ code: 'invalid-value' });
  expect(() => user.value.pets.push({})).toThrow(invalid);
  expect(() => User({})).toThrow(invalid);
  expect(() => untrack(() => User({}))).toThrow(invalid);
  expect([user.value, network.findAgents({ name: 'User' }).length]).toEqual([{ pets: [{ age: 5 }] }, 1]);
  expect(() => Agent.factory('Odd', { schema: {} })).toThrow('Standard Schema');
});

test('a network with no methods or schemas gets no hooks and no rules', () => {
  const { Agent, network } = createNetwork('plain');
  Agent.factory('Plain')(1);
  expect([network.net.kinds, network.getAllRules()]).toEqual([undefined, []]);
});
