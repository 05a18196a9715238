import { readFileSync } from 'node:fs';
import { undoRedo } from '@annette/core/history';
import { States } from '@annette/core/internal';
import { expect, test, vi } from 'vitest';
import { createManualClock, createNetwork, createTopologyStateMachine } from '../index.ts';

const V1 = JSON.parse(readFileSync(new URL('fixtures/v1.json', import.meta.url), 'utf8'));

function setUp(now = 0, options = {}, app = createNetwork('app')) {
  const clock = createManualClock(now);
  const chart = createTopologyStateMachine(app, { clock, ...options });
  const [Green, Off] = [chart.state('Green'), chart.state('Off')];
  const Red = chart.state('Red', { entry: (_, light) => light.value.reds++ });
  const On = chart.state('On', { states: [Green, Red] });
  const Switch = app.Agent.factory('Switch');
  chart.after(Green, 1000, Red);
  chart.after(Red, 500, Green);
  chart.after(On, 5000, Off);
  chart.transition(On, Switch, Off);
  chart.transition(Off, Switch, On);
  const light = () => app.network.getAgent('light');
  const start = (state) =>
    chart.start(app.Agent('Light', { reds: 0 }, { aux: 'aux' }, { id: 'light' }), state);
  const after = (time) => (clock.advance(time), chart.getStates(light()).at(-1).name);
  return { ...app, clock, chart, Green, Red, On, Off, Switch, light, start, after };
}

test('a delay fires at its deadline, and leaving the state cancels it', () => {
  const { start, On, after, chart, Switch, clock, network } = setUp();
  const light = start(On);
  expect([after(999), after(1), after(500)]).toEqual(['Green', 'Red', 'Green']);
  chart.dispatch(light, Switch);
  expect([clock.pending, network.getAllAgents().length, after(9000)]).toEqual([0, 2, 'Off']);
});

test('M6 a rollback cancels the timers that it started and keeps those that it cancelled', () => {
  const { start, Off, after, chart, Switch, clock, network } = setUp();
  const light = start(Off);
  const attempt = () => network.transaction(() => [chart.dispatch(light, Switch), JSON.parse('{')]);
  expect(attempt).toThrow(SyntaxError);
  expect([clock.pending, after(2000)]).toEqual([0, 'Off']);
  chart.dispatch(light, Switch);
  after(600);
  expect(attempt).toThrow(SyntaxError);
  expect([clock.pending, after(399), after(1)]).toEqual([2, 'Green', 'Red']);
});

test('M6 undo brings a timer back with its deadline, and redo cancels it', () => {
  const { start, On, after, chart, Switch, clock, network } = setUp();
  const light = start(On);
  const history = network.registerPlugin(undoRedo());
  chart.dispatch(light, Switch);
  after(700);
  history.undo();
  history.redo();
  expect(clock.pending).toBe(0);
  history.undo();
  expect([after(299), after(1)]).toEqual(['Green', 'Red']);
});

test('M6 the deadline holds across a save, and the stored shape is the frozen one', () => {
  const before = setUp();
  before.start(before.On);
  const saved = JSON.parse(JSON.stringify(States.captureNetwork(before)));
  const shape = ({ agents }) => agents.map(({ id, ...rest }) => rest);
  expect(shape(saved)).toEqual(shape(V1));
  const { network, after } = setUp(400);
  States.restoreNetwork(network, saved);
  expect([after(599), after(1)]).toEqual(['Green', 'Red']);
});

test('M6 an overdue timer fires once, even if the chart is defined after the restore', () => {
  const app = createNetwork('app');
  States.restoreNetwork(app, structuredClone(V1));
  const { after, light } = setUp(4000, {}, app);
  expect([after(0), light().value.reds, after(499), after(1)]).toEqual(['Red', 1, 'Red', 'Green']);
});

test('M6 overdue timers fire in the order of their deadlines', () => {
  const { network, after, light, clock } = setUp(1e6);
  States.restoreNetwork(network, structuredClone(V1));
  expect([after(0), light().value.reds, clock.pending]).toEqual(['Off', 1, 0]);
});

test('replicas that fire one timer make the same agents, and remoteDelay holds one back', () => {
  const [a, b, slow, never] = [0, 0, 300, Infinity].map((remoteDelay) => {
    const replica = setUp(0, { remoteDelay });
    States.restoreNetwork(replica, structuredClone(V1), { origin: 'remote' });
    return replica;
  });
  expect([a.after(2600), b.after(2600)]).toEqual(['Red', 'Red']);
  expect(States.captureNetwork(a)).toEqual(States.captureNetwork(b));
  expect([slow.after(1299), slow.after(1), never.after(1e9)]).toEqual(['Green', 'Red', 'Green']);
});

test('guards, computed delays and delays with no target', () => {
  const { chart, start, Off, after } = setUp();
  const Wait = chart.state('Wait', { value: () => 30 });
  chart.after(Wait, 10, Off, { guard: () => false });
  chart.after(Wait, 20, null, { action: (wait, light) => (light.value.reds = wait.value) });
  chart.after(Wait, (wait) => wait.value, Off);
  const light = start(Wait);
  expect([after(29), light.value.reds, after(1)]).toEqual(['Wait', 30, 'Off']);
});

test('a delayed transition that throws is reported once, and later timers still fire', () => {
  const onError = vi.fn();
  for (const options of [{}, { onError }]) {
    const { chart, start, Green, Off, On, after } = setUp(0, options);
    chart.after(Green, 10, Off, { action: () => JSON.parse('{') });
    start(On);
    if (options.onError) after(10);
    else expect(() => after(10)).toThrow(SyntaxError);
    expect([after(989), after(1)]).toEqual(['Green', 'Red']);
  }
  expect(onError).toHaveBeenCalledOnce();
});

test('disposal and removal of the machine leave no timer', () => {
  for (const end of [
    ({ chart }) => chart.dispose(),
    ({ network }) => network.dispose(),
    ({ chart, light }) => chart.stop(light()),
    ({ network, clock }) => [network.removeAgent('light'), clock.advance(5000)],
  ]) {
    const parts = setUp();
    parts.start(parts.On);
    end(parts);
    expect(parts.clock.pending).toBe(0);
  }
});

test('two charts cannot time states of one name', () => {
  const app = createNetwork('app');
  const first = setUp(0, {}, app);
  expect(() => setUp(0, {}, app)).toThrow('delays on a state named Green');
  first.chart.dispose();
  const { start, On, after } = setUp(0, {}, app);
  start(On);
  expect(after(1000)).toBe('Red');
});

test('the system clock waits out a delay too long for setTimeout', () => {
  vi.useFakeTimers();
  try {
    const { chart, start, Off, after } = setUp(0, { clock: undefined });
    const Wait = chart.state('Wait');
    chart.after(Wait, 2 ** 32, Off);
    start(Wait);
    vi.advanceTimersByTime(2 ** 32 - 1);
    expect(after(0)).toBe('Wait');
    vi.advanceTimersByTime(1);
    expect(after(0)).toBe('Off');
  } finally {
    vi.useRealTimers();
  }
});
