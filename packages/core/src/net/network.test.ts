import { describe, expect, test, vi } from 'vitest';
import { collected } from '../../../../tooling/collect.ts';
import {
  ActionRule,
  Agent,
  Connection,
  effect,
  Network,
  Port,
  RewriteRule,
  signal,
  TrackedAction,
} from '../index.ts';

const Counter = Agent.factory('Counter');
const Add = Agent.factory('Add');
const Other = Agent.factory('Other');
const rule = (handler, options) => ActionRule(Counter.ports.main, Add.ports.main, handler, options);
const add = rule((counter, by) => void (counter.value += by.value));
const code = (code) => expect.objectContaining({ name: 'AnnetteError', code });

function setUp(...rules) {
  const net = Network('test', [], rules);
  const counter = Counter(0);
  const send = (agent) => net.connectPorts(counter.ports.main, agent.ports.main);
  return { net, counter, send };
}

describe('agents and ports', () => {
  test('ports come from definitions, shortcuts and other agents', () => {
    const source = Agent(
      'Box',
      1,
      { input: Port('input', 'main'), out: Port.aux(), jobs: 'wait' },
      { id: 'box' },
    );
    const copy = Agent.factoryFrom(source)(2);
    expect(Object.values(copy.ports).map(({ name, type }) => [name, type])).toEqual([
      ['input', 'main'],
      ['out', 'aux'],
      ['jobs', 'wait'],
    ]);
    expect([source._agentId, copy.name, copy.value, copy.ports.out.agent]).toEqual(['box', 'Box', 2, copy]);
    expect(Port.factoryFrom(Port.sync())()).toEqual({ name: 'sync', type: 'sync' });
    expect(JSON.stringify(source)).toBe('{"id":"box","name":"Box","value":1}');
  });

  test('generated names', () => {
    const wire = Connection(Counter(0).ports.main, Add(1).ports.main);
    expect(wire.name).toBe('Counter.main(main)-to-Add.main(main)');
    expect(ActionRule(wire, () => {}).name).toBe('Counter.main-to-Add.main');
    expect(RewriteRule(wire, {}).name).toBe('rewrite-Counter.main-to-Add.main');
    expect(ActionRule(wire, () => {}, 'mine').name).toBe('mine');
  });

  test('E1: bad input is refused by name, and changes nothing', () => {
    const { net, counter } = setUp();
    expect(() => net.connectPorts(counter.ports.main, counter.ports.sync)).toThrow(
      /Declare the missing port/,
    );
    expect(() => net.connectPorts(counter.ports.main, counter.ports.main)).toThrow(/Counter.main to itself/);
    expect(() => ActionRule(counter.ports.sync, counter.ports.main, () => {})).toThrow(code('invalid-port'));
    expect(() => Agent('A', 0, { x: 'sideways' })).toThrow(/Port "x" has type sideways/);
    expect(() => Agent('', 0)).toThrow(code('invalid-agent'));
    expect(() => net.addAgent({ name: 'Fake' })).toThrow(code('invalid-agent'));
    expect(() => net.addRule({})).toThrow(code('invalid-rule'));
    expect(() => net.reduce(-1)).toThrow(code('invalid-argument'));
    expect(() => Network('twins', [Add(1, { id: 'x' }), Add(2, { id: 'x' })])).toThrow(code('duplicate-id'));
    expect(net.getAllAgents()).toEqual([]);
  });

  test('R8: findAgents lists the newest first, getAllAgents in order of adding', () => {
    const agents = [Add(1), Other(2), Add(3), Add(4)];
    const net = Network('order', agents);
    expect(net.removeAgent(agents[0]._agentId)).toBe(true);
    expect(net.removeAgent(agents[0])).toBe(false);
    expect(net.getAllAgents().map((agent) => agent.value)).toEqual([2, 3, 4]);
    expect(net.findAgents({ name: 'Add' }).map((agent) => agent.value)).toEqual([4, 3]);
    expect(net.findAgents((agent) => agent.value < 4).map((agent) => agent.value)).toEqual([3, 2]);
    expect(net.getAgent(agents[1]._agentId)).toBe(agents[1]);
  });
});

describe('wires', () => {
  test("W1: the handler gets the agents in the rule's order", () => {
    const { net, counter } = setUp(add);
    net.connectPorts(Add(5).ports.main, counter.ports.main);
    net.step();
    expect(counter.value).toBe(5);
  });

  test('W2: structural, then waiting, then spent', () => {
    const { net, send } = setUp();
    const wire = send(Add(1));
    const states = [wire.state];
    for (const change of [
      () => net.addRule(add),
      () => net.removeRule(add.name),
      () => net.addRule(add),
      () => net.step(),
    ]) {
      change();
      states.push(wire.state);
    }
    expect(states).toEqual(['structural', 'waiting', 'structural', 'waiting', 'spent']);
    expect(net.findConnections({ state: 'spent' })).toEqual([wire]);
  });

  test('W3: a port queues behind a waiting wire, replaces a spent one and refuses a structural one', () => {
    const { net, counter, send } = setUp(
      rule((counter, by) => void (counter.value = counter.value * 10 + by.value)),
    );
    for (const digit of [1, 2, 3]) send(Add(digit));
    expect([net.pending, net.reduce(), counter.value]).toEqual([3, 3, 123]);
    const wire = send(Other());
    expect(net.getAllConnections()).toEqual([wire]);
    const late = Add(4);
    expect(() => send(late)).toThrow(/Cannot connect Counter.main to Add.main/);
    expect(net.getAllAgents()).not.toContain(late);
    expect(net.disconnectPorts(counter.ports.main, wire.destinationPort)).toBe(true);
    expect(net.isPortConnected(counter.ports.main)).toBe(false);
  });

  test('W3: wait and hold ports take any number of wires', () => {
    const hub = Agent('Hub', 0, { wait: 'wait', hold: 'hold' });
    const net = Network('hub');
    for (const port of ['wait', 'wait', 'hold', 'hold', 'hold'])
      net.connectPorts(hub.ports[port], Other().ports.main);
    expect([
      net.findConnections({ port: hub.ports.wait }).length,
      net.findConnections({ agent: hub }).length,
    ]).toEqual([2, 5]);
  });

  test('W3: a queue of 200,000 drains in order', () => {
    const { net, counter, send } = setUp(
      rule((counter, by) => ((counter.value += by.value === counter.value ? 1 : NaN), [counter])),
    );
    for (let i = 0; i < 200_000; i++) send(Add(i));
    net.reduce();
    expect(counter.value).toBe(200_000);
  });

  test("W4: another network's agent is refused", () => {
    const taken = Network('theirs').addAgent(Add(1));
    expect(() => setUp().send(taken)).toThrow(/belongs to network "theirs"/);
  });

  test('queries are reactive, and a question about one agent ignores the rest', () => {
    const { net, counter, send } = setUp(add);
    const seen = [];
    const connected = [];
    effect(() => void seen.push([net.pending, net.getAllAgents().length]));
    effect(() => void connected.push(net.isPortConnected(counter.ports.main)));
    send(Add(1));
    net.connectPorts(Other().ports.main, Other().ports.main);
    expect(seen).toEqual([
      [0, 0],
      [1, 2],
      [1, 4],
    ]);
    expect(connected).toEqual([false, true]);
  });
});

describe('reduction', () => {
  test('R1, R2: step fires one wire, and repeats it only while nothing else was wired', () => {
    const { net, counter, send } = setUp(add);
    send(Add(1));
    send(Add(10));
    expect([net.step(), counter.value, net.pending]).toEqual([true, 1, 1]);
    expect([net.step(), net.step(), counter.value]).toEqual([true, true, 21]);
    expect([net.step({ repeat: false }), net.reduce()]).toEqual([false, 0]);
    net.connectPorts(Other().ports.main, Other().ports.main);
    expect([net.step(), counter.value]).toEqual([false, 21]);
  });

  test('R3: reduce throws at a million, names the rule, and can go on', () => {
    const { net, counter, send } = setUp(rule((counter, by) => void (counter.value++, send(by)), 'again'));
    send(Add(1));
    expect(() => net.reduce()).toThrow(/1000000 interactions, mostly of again/);
    expect([net.reduce(5), net.reduce(0), counter.value, net.pending]).toEqual([5, 0, 1_000_005, 1]);
  });

  test('R4: rules run in order until one removes an agent; guards skip; names replace', () => {
    const log = [];
    const say = (word, options) => rule(() => void log.push(word), options);
    const first = say('first');
    const { net, send } = setUp(
      first,
      first,
      say('old', 'named'),
      say('guarded', { guard: () => false }),
      rule((counter) => [counter]),
      say('too late'),
      say('new', 'named'),
    );
    send(Add(1));
    net.step();
    expect(log).toEqual(['first', 'new']);
    expect(net.getAllRules()).toHaveLength(5);
  });

  test('R5: a returned array keeps, adds and removes', () => {
    const { net, counter, send } = setUp(
      rule((counter) => {
        const made = Other('made');
        return [counter, made, Connection(counter.ports.main, made.ports.main)];
      }),
    );
    send(Add(1));
    net.step();
    expect(net.getAllAgents().map((agent) => agent.name)).toEqual(['Counter', 'Other']);
    expect(net.findConnections({ agent: counter })[0].destination.value).toBe('made');
  });

  test('J1: a failed interaction rolls back, is spent, and leaves other work', () => {
    const cause = new Error('no');
    const outside = signal(0);
    const { net, counter, send } = setUp(
      rule((counter, by, net) => {
        counter.value += by.value;
        if (by.value > 0) return;
        outside.value = 1;
        net.addAgent(Other());
        throw cause;
      }, 'picky'),
    );
    const seen = [];
    effect(() => void seen.push(counter.value + outside.value));
    send(Add(-1));
    send(Add(2));
    expect(() => net.reduce()).toThrow(
      expect.objectContaining({
        code: 'rule-failed',
        cause,
        message: expect.stringMatching(/"picky".*Counter.*Add/),
      }),
    );
    expect([net.findAgents({ name: 'Other' }), net.pending, net.reduce(), seen]).toEqual([[], 1, 1, [0, 2]]);
  });

  test('an async handler is refused, and a handler tracks nothing for its caller', () => {
    const broken = setUp(rule(async () => {}));
    broken.send(Add(1));
    expect(() => broken.net.step()).toThrow(/cannot be async/);
    const { net, counter, send } = setUp(add);
    send(Add(1));
    const run = vi.fn(() => void net.step());
    effect(run);
    counter.value = 9;
    expect(run).toHaveBeenCalledTimes(1);
  });

  test('TrackedAction lists its firings, except those rolled back', () => {
    const counter = Agent('Counter', { count: 0 });
    const by = Add(5);
    const net = Network(
      'tracked',
      [],
      [TrackedAction(counter.ports.main, by.ports.main, (c, b) => void (c.value.count += b.value))],
    );
    net.connectPorts(counter.ports.main, by.ports.main);
    net.step();
    expect(() => net.transaction(() => (net.step(), net.reduce(-1)))).toThrow();
    expect(net.getChangeHistory()).toEqual([
      {
        timestamp: expect.any(Number),
        ruleName: 'Counter.main-to-Add.main',
        targetId: counter._agentId,
        targetName: 'Counter',
        updaterId: by._agentId,
        updaterName: 'Add',
        previousState: { count: 0 },
        newState: { count: 5 },
        description: 'Updated Counter from Add',
      },
    ]);
  });
});

test.each([false, true])(
  'J4: a removed agent is collected, though it shared a value (subscribed: %s)',
  async (subscribed) => {
    const { net, counter, send } = setUp(rule((counter) => [counter]));
    if (subscribed) net.subscribe(() => {});
    counter.value = { shared: {} };
    const ref = new WeakRef(send(Add({ of: counter.value.shared })).destination);
    net.reduce();
    expect(await collected(ref)).toBe(true);
    expect(net.getAllAgents()).toEqual([counter]);
  },
);

test('dispose frees the agents, silences listeners and refuses more work', () => {
  const { net, counter, send } = setUp(add);
  send(Add(1));
  const listener = vi.fn();
  net.subscribe(listener);
  net.dispose();
  expect([net.pending, net.step(), net.getAllRules(), listener.mock.calls]).toEqual([0, false, [], []]);
  expect(() => send(Add(1))).toThrow(code('disposed'));
  expect(Network('next').addAgent(counter)).toBe(counter);
});
