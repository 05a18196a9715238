import { undoRedo } from '@annette/core/history';
import { expect, test, vi } from 'vitest';
import { createManualClock, createNetwork, createTopologyStateMachine } from '../index.ts';

function setUp(options = {}) {
  const app = createNetwork('app');
  const clock = createManualClock();
  const chart = createTopologyStateMachine(app, { clock, ...options });
  const machine = app.Agent('M', { log: [] }, { aux: 'aux' });
  const kit = { ...app, clock, chart, machine };
  return Object.assign(kit, {
    S: new Proxy({}, { get: (made, name) => (made[name] ??= chart.state(name)) }),
    E: new Proxy({}, { get: (made, name) => (made[name] ??= app.Agent.factory(name)) }),
    names: () =>
      chart
        .getStates(machine)
        .map(({ name }) => name)
        .join(' '),
    after: (...events) => (events.forEach((event) => chart.dispatch(machine, event)), kit.names()),
  });
}

const tick = () => new Promise((resolve) => setImmediate(resolve));
const refusal = (code) => expect.objectContaining({ code });

function player(options, semantics) {
  const kit = setUp({ semantics });
  const { chart, S, E, machine } = kit;
  chart.state(S.On, { states: [S.Radio, S.Disc] });
  chart.state(S.Disc, { states: [S.Menu, S.Track] });
  chart.transition(S.Radio, E.Play, S.Track, { mapValue: () => ({ number: 7 }) });
  chart.transition(S.On, E.Power, S.Off);
  chart.transition(S.Off, E.Power, chart.history(S.On, options?.(S)));
  chart.start(machine, S.Off);
  return kit;
}

test.each(['annette', 'xstate'])('history leads back one level or all, with the values: %s', (semantics) => {
  const [shallow, deep] = [player(undefined, semantics), player(() => ({ deep: true }), semantics)];
  for (const { after, E } of [shallow, deep]) {
    expect(after(E.Power)).toBe('On Radio');
    after(E.Play, E.Power, E.Power);
  }
  expect([shallow.names(), deep.names()]).toEqual(['On Disc Menu', 'On Disc Track']);
  const track = deep.chart.getState(deep.machine, deep.S.Track);
  expect(++track.value.number).toBe(8);
  expect(deep.chart.toMermaid()).toContain('On/deep history');
});

test('history has a default, follows undo, and ends with the machine', () => {
  const { after, E, S, chart, machine, network } = player((S) => ({ target: S.Disc }));
  const history = network.registerPlugin(undoRedo());
  expect(after(E.Power)).toBe('On Disc Menu');
  chart.transition(S.Disc, E.Tune, S.Radio);
  after(E.Tune, E.Power);
  while (history.undo());
  expect(after(E.Power)).toBe('On Disc Menu');
  chart.stop(machine);
  expect(network.getAllAgents()).toEqual([machine]);
});

test.each([
  ['history with no inner states', ({ chart, S }) => chart.history(S.A)],
  [
    'a default outside',
    ({ chart, S }) => chart.history(chart.state(S.A, { states: [S.B] }), { target: S.C }),
  ],
  ['history as a source', ({ chart, S, E }) => chart.transition(chart.history(S.A), E.Go, S.B)],
  ['history as an inner state', ({ chart, S }) => chart.state(S.B, { states: [chart.history(S.A)] })],
  ['targets that exclude each other', ({ chart, S, E }) => chart.transition(S.A, E.Go, [S.B, S.C])],
  ['tags as text', ({ chart, S }) => chart.state(S.A, { tags: 'busy' })],
])('a chart with %s is refused before it runs', (_, define) => {
  const kit = setUp();
  expect(() => [define(kit), kit.chart.start(kit.machine, kit.S.A)]).toThrow(refusal('invalid-machine'));
});

test('a name comes before a wildcard, a longer wildcard before a shorter, and a state before the root', () => {
  const { chart, S, E, machine, after } = setUp();
  const note = (text) => ({ action: (_, event) => machine.value.log.push(`${text} ${event.name}`) });
  chart.transition('*', '*', null, note('root'));
  chart.transition(S.A, 'key.*', null, note('key'));
  chart.transition(S.A, 'key.up.*', null, note('up'));
  chart.transition(S.A, E['key.down'], null, note('exact'));
  chart.start(machine, S.A);
  after(E['key.down'], E['key.up.left'], E.key, E.keyboard);
  expect(machine.value.log).toEqual(['exact key.down', 'up key.up.left', 'key key', 'root keyboard']);
  expect(() => chart.transition(S.A, 'Go', S.B)).toThrow(refusal('invalid-argument'));
});

test('a transition from every state serves later states and events wired by hand, but no finished machine', () => {
  const { chart, S, E, machine, after, network, names } = setUp();
  chart.transition('*', E.Reset, S.A);
  chart.transition(S.A, E.Go, S.B);
  chart.transition(S.A, E.Quit, chart.state('End', { final: true }));
  chart.start(machine, S.A);
  after(E.Go);
  network.connectPorts(chart.getState(machine).ports.main, E.Reset(null).ports.main);
  network.reduce();
  expect([names(), after(E.Go, E.Reset), after(E.Quit, E.Reset)]).toEqual(['A', 'A', 'End']);
  expect(chart.toMermaid().match(/\w+(?= --> A: Reset)/g)).toEqual(['A', 'B']);
});

test('several targets enter their regions and keep the rest, and tags and outputs follow the states', () => {
  const { chart, S, E, machine, after } = setUp();
  const regions = ['X', 'Y', 'Z'].map((name) => {
    chart.state(S[`${name}1`], { tags: [`busy ${name}`] });
    chart.state(S[`${name}2`], { final: true, value: () => name.toLowerCase() });
    return chart.state(name, { states: [S[`${name}1`], S[`${name}2`]] });
  });
  chart.state(S.All, { parallel: regions });
  chart.transition(S.All, E.Two, [S.X2, S.Y2], { mapValue: () => 'mapped' });
  chart.transition(S.Z1, E.Last, S.Z2);
  chart.done(S.All, chart.state('End', { final: true }), { mapValue: (_, __, output) => output });
  const kept = chart.getState(chart.start(machine, S.All), S.Z1);
  expect([after(E.Two), chart.getState(machine, S.Z1) === kept]).toEqual(['All X X2 Y Y2 Z Z1', true]);
  expect(['busy X', 'busy Z'].map((tag) => chart.hasTag(machine, tag))).toEqual([false, true]);
  expect(chart.getOutput(machine)).toBeUndefined();
  after(E.Last);
  expect(chart.getOutput(machine)).toEqual({ X: 'mapped', Y: 'y', Z: 'z' });
});

test('M6 a scheduled event outlives its state, and ends with a cancel, a rollback, an undo or the machine', () => {
  const { chart, S, E, machine, after, clock, network } = setUp();
  const debounce = (_, { value }) => {
    chart.cancel(machine, 'pause');
    chart.schedule(machine, E.Search(value), { delay: 300, id: 'pause' });
  };
  chart.transition(S.A, E.Type, S.A, { action: debounce });
  chart.transition(S.A, E.Search, null, { action: (_, { value }) => machine.value.log.push(value) });
  chart.start(machine, S.A);
  const history = network.registerPlugin(undoRedo());
  for (const text of ['n', 'ne', 'net']) chart.dispatch(machine, E.Type, text);
  history.undo();
  expect(() => network.transaction(() => [after(E.Type), JSON.parse('{')])).toThrow(SyntaxError);
  clock.advance(1000);
  expect(machine.value.log).toEqual(['ne']);
  expect(() => chart.schedule(machine, E.Search(''), { after: 1 })).toThrow('no option "after"');
  expect(() => chart.schedule(machine, E.Search(''), {})).toThrow('a delay of undefined');
  after(E.Type);
  chart.stop(machine);
  expect([clock.pending, network.getAllAgents()]).toEqual([0, [machine]]);
});

test("a scheduled event is left to its own machine's chart", () => {
  const { chart, S, E, machine, clock, network, names } = setUp();
  const other = createManualClock();
  createTopologyStateMachine(network, { clock: other });
  chart.transition(S.A, E.Go, S.B);
  chart.schedule(chart.start(machine, S.A), E.Go(null), { delay: 5 });
  expect(other.pending).toBe(0);
  clock.advance(5);
  expect(names()).toBe('B');
});

function loader(run, options) {
  const kit = setUp(options);
  const { chart, S, E, machine } = kit;
  const calls = [];
  const request = (state, _, { signal }) =>
    new Promise((resolve, reject) => calls.push({ url: state.value, signal, resolve, reject }));
  const keep = { mapValue: (_, event) => event.value };
  chart.invoke(S.Busy, run ?? request, { done: E.Done, error: E.Fail });
  chart.after(S.Busy, 100, S.Idle);
  chart.transition('*', E.Load, S.Busy, keep);
  chart.transition(S.Busy, E.Done, S.Ready, keep);
  if (!options) chart.transition(S.Busy, E.Fail, S.Failed, keep);
  chart.start(machine, S.Idle);
  const look = () => [kit.names(), chart.getState(machine).value];
  return { ...kit, calls, look, load: (url) => chart.dispatch(machine, E.Load, url) };
}

test('M8 work starts after the commit, restarts on re-entry, and only the latest counts', async () => {
  const { load, calls, look, network } = loader();
  expect(() => network.transaction(() => [load('/never'), JSON.parse('{')])).toThrow(SyntaxError);
  load('/a');
  load('/b');
  calls[0].resolve('a');
  calls[1].resolve('b');
  await tick();
  expect(calls.map(({ url, signal }) => `${url} ${signal.aborted}`)).toEqual(['/a true', '/b false']);
  expect([look(), network.getAllAgents().length]).toEqual([['Ready', 'b'], 2]);
});

test.each([
  ['a delay', ({ clock }) => clock.advance(100)],
  ['undo', (_, history) => history.undo()],
  ['stop', ({ chart, machine }) => chart.stop(machine)],
  ['the end of the chart', ({ chart }) => chart.dispose()],
  ['the end of the network', ({ network }) => network.dispose()],
])('M8 work is aborted by %s', (_, end) => {
  const kit = loader();
  const history = kit.network.registerPlugin(undoRedo());
  kit.load('/a');
  end(kit, history);
  expect([kit.calls.map(({ signal }) => signal.aborted), kit.clock.pending]).toEqual([[true], 0]);
});

test('a failure comes as its event, or else is reported once', async () => {
  const [onError, error] = [vi.fn(), new Error('no')];
  const [caught, uncaught] = [undefined, { onError }].map((each) =>
    loader(() => Promise.reject(error), each),
  );
  for (const { load } of [caught, uncaught]) load('/a');
  await tick();
  expect([caught.look(), uncaught.look()]).toEqual([
    ['Failed', error],
    ['Busy', '/a'],
  ]);
  expect(onError.mock.calls).toEqual([[error, uncaught.machine]]);
});

test('work that returns no promise lasts as long as its state, and sends events until then', async () => {
  const cleanup = vi.fn();
  let back;
  const { load, look, E } = loader((_, __, { send }) => ((back = send), cleanup));
  load('/a');
  await tick();
  expect(look()).toEqual(['Busy', '/a']);
  back(E.Done, 'pushed');
  back(E.Load, '/late');
  expect([look(), cleanup.mock.calls.length]).toEqual([['Ready', 'pushed'], 1]);
});

test.each(['annette', 'xstate'])('history has what exit actions wrote, at any depth: %s', (semantics) => {
  const { chart, S, E, machine, after } = player(() => ({ deep: true }), semantics);
  chart.state(S.Track, { exit: (track) => (track.value.position = 9) });
  chart.state(S.Disc, { exit: (disc) => (disc.value = 'parked') });
  after(E.Power, E.Play, E.Power, E.Power);
  expect(chart.getState(machine, S.Track).value).toEqual({ number: 7, position: 9 });
  expect(chart.getState(machine, S.Disc).value).toBe('parked');
});

test.each([
  ['dispatched', ({ chart, machine }, event) => chart.dispatch(machine, event)],
  [
    'dispatched in a transaction',
    ({ chart, machine, network }, event) => network.transaction(() => chart.dispatch(machine, event)),
  ],
  [
    'asked about first',
    ({ chart, machine }, event) => chart.can(machine, event) && chart.dispatch(machine, event),
  ],
  [
    'scheduled',
    ({ chart, machine, clock }, event) => (chart.schedule(machine, event, { delay: 1 }), clock.advance(1)),
  ],
])('M4 undo and redo strand no event that only a wildcard names, and that was %s', (_, use) => {
  const kit = setUp();
  const { chart, S, E, machine, network, names } = kit;
  chart.transition(S.A, 'key.*', S.B);
  chart.start(machine, S.A);
  const history = network.registerPlugin(undoRedo());
  use(kit, E['key.up'](1));
  expect(names()).toBe('B');
  for (const move of [history.undo, history.undo, history.redo, history.redo]) {
    move();
    expect(network.findAgents({ name: 'key.up' })).toEqual([]);
  }
  expect(names()).toBe('B');
});

test('M6 a timer that came due while its machine was out of the network fires when undo brings that back', () => {
  const { chart, S, machine, network, clock, names } = setUp();
  chart.after(S.A, 10, S.B);
  chart.start(machine, S.A);
  const history = network.registerPlugin(undoRedo());
  network.removeAgent(machine);
  clock.advance(20);
  expect(clock.pending).toBe(0);
  history.undo();
  clock.advance(0);
  expect(names()).toBe('B');
});
