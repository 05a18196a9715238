import { effect } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import { States } from '@annette/core/internal';
import { expect, test } from 'vitest';
import { collected } from '../../../../tooling/collect.ts';
import { createNetwork, createTopologyStateMachine } from '../index.ts';

function setUp(options) {
  const app = createNetwork('app');
  const chart = createTopologyStateMachine(app, options);
  const log = [];
  const state = (name, options) =>
    chart.state(name, { entry: () => log.push(`+${name}`), exit: () => log.push(`-${name}`), ...options });
  const machine = app.Agent('Machine', { count: 0 }, { aux: 'aux' });
  const [Go, Back] = ['Go', 'Back'].map((name) => app.Agent.factory(name));
  const active = () =>
    chart
      .getStates(machine)
      .map(({ name }) => name)
      .join(' ');
  return { ...app, chart, state, machine, Go, Back, active, taken: () => log.splice(0).join(' '), log };
}

test('a machine wired by hand moves on dispatched and on wired events', () => {
  const { Agent, chart, machine, connect, Go, Back, network, reduce, rules } = setUp();
  const [Idle, Busy] = ['Idle', 'Busy'].map((name) =>
    Agent.factory(name, { ports: { main: 'main', aux: 'aux' } }),
  );
  chart.transition(Idle, Go, Busy, { mapValue: (idle, go) => ({ attempt: idle.value + go.value }) });
  chart.transition(Busy, Back, Idle);
  connect(machine.ports.aux, Idle(1).ports.aux);
  const seen = [];
  effect(() => seen.push(chart.getState(machine).name));
  expect(chart.dispatch(machine, Go(2))).toBe(true);
  expect(chart.getState(machine, Busy).value).toEqual({ attempt: 3 });
  connect(chart.getState(machine), Back());
  reduce();
  expect([seen, network.getAllAgents().length, rules.canInteract(Idle, Go)]).toEqual([
    ['Idle', 'Busy', 'Idle'],
    2,
    true,
  ]);
});

test('an unhandled event returns false and leaves nothing, as does can', () => {
  const { chart, state, machine, Go, Back, network, Agent } = setUp();
  const [A, B] = [state('A'), state('B')];
  chart.transition(A, Go, B, { guard: (_, go) => go.value === true });
  chart.transition(B, Back, A);
  chart.start(machine, A);
  const Unknown = Agent.factory('Unknown');
  const before = States.captureNetwork(network);
  for (const ask of [chart.can, chart.dispatch]) {
    const answers = [
      ask(machine, Go(false)),
      ask(machine, Back),
      ask(machine, Unknown()),
      ask(machine, Unknown),
    ];
    expect(answers).toEqual([false, false, false, false]);
  }
  expect([chart.can(machine, Go(true)), chart.can(machine, Go, true)]).toEqual([true, true]);
  expect(States.captureNetwork(network)).toEqual(before);
});

test('guards are tried in order, can is reactive, and no target stays', () => {
  const { chart, state, machine, Go, Back, taken, active } = setUp();
  const [A, B] = [state('A'), state('B')];
  chart.transition(A, Go, B, { guard: (_a, _go, { value }) => value.count > 1 });
  chart.transition(A, Go, null, { action: (_a, _go, { value }) => value.count++ });
  chart.transition(A, Back, A, { guard: (_a, _go, { value }) => value.count === 1 });
  chart.start(machine, A);
  const seen = [];
  effect(() => seen.push(chart.can(machine, Back)));
  for (const event of [Go, Back, Go, Go]) chart.dispatch(machine, event);
  expect([taken(), active(), seen]).toEqual(['+A -A +A -A +B', 'B', [false, true, true, false, false]]);
});

test('M4 a dispatch is one undo step, and a throw takes all of it back', () => {
  const { chart, state, machine, Go, Back, network } = setUp();
  const [A, B] = [state('A'), state('B', { entry: (_, { value }) => value.count++ })];
  chart.transition(A, Go, B);
  chart.transition(A, Back, state('Bad', { entry: () => JSON.parse('{') }), {
    action: () => machine.value.count++,
  });
  chart.start(machine, A);
  const history = network.registerPlugin(undoRedo());
  const before = States.captureNetwork(network);
  expect(() => chart.dispatch(machine, Back())).toThrow(SyntaxError);
  chart.dispatch(machine, Go());
  history.undo();
  expect([States.captureNetwork(network), history.canUndo()]).toEqual([before, false]);
  history.redo();
  expect([chart.matches(machine, B), machine.value.count]).toEqual([true, 1]);
});

test('M5 nested states exit inside out and enter outside in, and the innermost transition wins', () => {
  const { chart, state, machine, Go, Back, taken, log, Agent } = setUp();
  const [A1, A2, B1, B2] = ['A1', 'A2', 'B1', 'B2'].map((name) => state(name));
  const A = state('A', { states: [A2, A1], initial: A1 });
  const B = state('B', { states: [B1, B2], value: () => 'b' });
  const Up = Agent.factory('Up');
  chart.transition(A1, Go, A2);
  chart.transition(A, Go, B2, { action: () => log.push('action'), mapValue: () => 'b2' });
  chart.transition(B, Back, B1);
  chart.transition(B1, Up, B);
  chart.start(machine, A);
  expect(taken()).toBe('+A +A1');
  const after = (event) => (chart.dispatch(machine, event), taken());
  expect([after(Go), after(Go)]).toEqual(['-A1 +A2', '-A2 -A action +B +B2']);
  expect(chart.getStates(machine).map(({ value }) => value)).toEqual(['b', 'b2']);
  expect([after(Back), after(Up)]).toEqual(['-B2 +B1', '-B1 -B +B +B1']);
  chart.start(machine, A);
  chart.stop(machine);
  expect([taken(), chart.getState(machine), chart.dispatch(machine, Go)]).toEqual([
    '-B1 -B',
    undefined,
    false,
  ]);
});

test('M5 regions each take an event, and done waits for all of them', () => {
  const { chart, state, machine, Go, Back, taken, active, network } = setUp();
  const [L1, R1, R2] = ['L1', 'R1', 'R2'].map((name) => state(name));
  const [L2, R3, End] = ['L2', 'R3', 'End'].map((name) => state(name, { final: true }));
  const [L, R] = [state('L', { states: [L1, L2] }), state('R', { states: [R1, R2, R3] })];
  const Both = state('Both', { parallel: [L, R] });
  chart.transition(L1, Go, L2);
  chart.transition(R1, Go, R2);
  chart.transition(R2, Go, R3);
  chart.transition(L, Back, L);
  chart.done(Both, End);
  chart.transition(End, Go, Both);
  chart.start(machine, Both);
  expect(taken()).toBe('+Both +L +L1 +R +R1');
  chart.dispatch(machine, Go);
  chart.dispatch(machine, Back);
  expect([taken(), active()]).toEqual(['-L1 +L2 -R1 +R2 -L2 -L +L +L1', 'Both L L1 R R2']);
  expect(chart.isDone(machine)).toBe(false);
  chart.dispatch(machine, Go);
  expect(taken()).toBe('-L1 +L2 -R2 +R3 -R3 -R -L2 -L -Both +End');
  expect([chart.isDone(machine), chart.dispatch(machine, Go), network.getAllAgents().length]).toEqual([
    true,
    false,
    2,
  ]);
});

test('a region that leaves the parallel state pre-empts the later ones', () => {
  const { chart, state, machine, Go, active } = setUp();
  const [L, R] = [state('L'), state('R')];
  chart.transition(L, Go, state('First'));
  chart.transition(R, Go, state('Second'));
  chart.start(machine, state('Both', { parallel: [L, R] }));
  chart.dispatch(machine, Go);
  expect(active()).toBe('First');
});

test('M4 raised events wait for the transition and for eventless ones', () => {
  const { chart, state, machine, Go, Back, taken } = setUp();
  const [A, B, C] = ['A', 'B', 'C'].map((name) => state(name));
  chart.transition(A, Go, B, { action: () => chart.dispatch(machine, Back) });
  chart.always(B, C);
  chart.transition(C, Back, state('D'));
  chart.start(machine, A);
  chart.dispatch(machine, Go);
  expect(taken()).toBe('+A -A +B -B +C -C +D');
});

test('an event raised in a transaction that rolls back is not handled', () => {
  const { chart, state, machine, Go, Back, active, network } = setUp();
  const [A, B] = [state('A'), state('B')];
  const attempt = () => network.transaction(() => [chart.dispatch(machine, Back), JSON.parse('{')]);
  chart.transition(A, Go, B, { action: () => expect(attempt).toThrow(SyntaxError) });
  chart.transition(B, Back, A);
  chart.start(machine, A);
  chart.dispatch(machine, Go);
  expect(active()).toBe('B');
});

test('of rival inner states from replicas, the same one is active everywhere, and all leave together', () => {
  const { chart, state, machine, Go, active, network, connect } = setUp();
  const [A, B, C] = ['A', 'B', 'C'].map((name) => state(name));
  const P = state('P', { states: [A, B, C] });
  chart.transition(A, Go, C);
  chart.start(machine, B);
  const rivals = [A(null, { id: 'y' }), A(null, { id: 'x' })];
  for (const rival of rivals) connect(chart.getState(machine, P).ports.children, rival.ports.aux);
  expect([active(), chart.getState(machine, A)._agentId]).toEqual(['P A', 'x']);
  chart.dispatch(machine, Go);
  expect([active(), network.getAllAgents().length]).toEqual(['P C', 3]);
});

test('machines share a chart but no state, and a left state can be collected', async () => {
  const { chart, state, machine, Go, Agent } = setUp();
  const [A, B] = [state('A'), state('B')];
  chart.transition(A, Go, B);
  const other = chart.start(Agent('Machine', null, { aux: 'aux' }), A);
  const ref = new WeakRef(chart.getState(chart.start(machine, A)));
  chart.dispatch(machine, Go);
  expect([chart.matches(other, A), await collected(ref)]).toEqual([true, true]);
});

test('mistakes name their cause', () => {
  const { chart, state, machine, Go, Agent, active, rules } = setUp();
  const [A, B, C] = ['A', 'B', 'C'].map((name) => state(name));
  const P = state('P', { states: [A] });
  expect(() => chart.state(A, { states: [P] })).toThrow('inside itself');
  expect(() => state('Q', { states: [A] })).toThrow('which is in P');
  expect(() => state('Q', { states: [B], initial: C })).toThrow('not one of its states');
  expect(() => state('Q', { states: [B], parallel: [C] })).toThrow('both');
  expect(() => chart.after(A, NaN, B)).toThrow('delay of NaN');
  expect(() => chart.transition(A, Go, undefined)).toThrow('needs a factory');
  expect(() => chart.start(Agent('Bare', null), A)).toThrow('Bare has no port "aux"');
  expect(() => chart.start(setUp().machine, A)).toThrow('and its chart in');
  chart.always(B, C);
  chart.always(C, B);
  expect(() => chart.start(machine, B)).toThrow(expect.objectContaining({ code: 'cycle' }));
  expect(active()).toBe('');
  chart.transition(A, Go, B);
  chart.dispose();
  expect(rules.list()).toEqual([]);
  expect(() => chart.dispatch(machine, Go)).toThrow('disposed');
});

test('the diagram shows nesting, regions and triggers', () => {
  const { chart, state, Go } = setUp();
  const [A, End] = [state('A'), state('the "end"', { final: true })];
  const Both = state('Both', { parallel: [state('L', { states: [A, End] }), state('R')] });
  chart.transition(A, Go, End, { guard: () => true });
  chart.after(Both, 50, null);
  expect(chart.toMermaid(Both).split('\n  ')).toEqual([
    'stateDiagram-v2',
    'state Both {',
    '  state L {',
    '    [*] --> A',
    '    A',
    '    state "the #34;end#34;" as n_0',
    '    n_0 --> [*]',
    '  }',
    '  --',
    '  R',
    '}',
    '[*] --> Both',
    'A --> n_0: Go [guard]',
    'Both --> Both: after 50 ms (stays)',
  ]);
});

test('M5 of two transitions that would leave one state, the first is taken and the other does nothing', () => {
  const { chart, state, machine, Go, active, taken, log } = setUp();
  const [A1, A2, B, Out] = ['A1', 'A2', 'B', 'Out'].map((name) => state(name));
  chart.transition(A1, Go, A2);
  chart.transition(B, Go, Out, { action: () => log.push('action') });
  chart.start(machine, state('P', { parallel: [state('A', { states: [A1, A2] }), B] }));
  taken();
  chart.dispatch(machine, Go);
  expect([active(), taken()]).toEqual(['P A A2 B', '-A1 +A2']);
  chart.dispatch(machine, Go);
  expect(active()).toBe('Out');
});

test.each([
  ['annette', ['-A +A', '-B -A +A +B', '-B +B -C +C']],
  ['xstate', ['', '-C -B -A +A +B +C', '-C -B -A +A +B +C']],
])('with the semantics of %s: to itself, across regions, and both at once', (semantics, expected) => {
  const { chart, state, machine, Go, Back, Agent, taken } = setUp({ semantics });
  const [A, B, C] = ['A', 'B', 'C'].map((name) => state(name));
  const Both = Agent.factory('Both');
  const options = semantics === 'xstate' ? { reenter: true } : {};
  chart.transition(A, Go, A);
  chart.transition(A, Back, B);
  for (const State of [B, C]) chart.transition(State, Both, State, options);
  chart.start(machine, state('P', { parallel: [A, B, C] }));
  taken();
  expect([Go, Back, Both].map((Event) => (chart.dispatch(machine, Event), taken()))).toEqual(expected);
});

test.each(['exit', 'action', 'entry'])(
  'a parent can stop and start a child that calls it from its %s',
  (place) => {
    const { chart, state, machine, Go, Back, Agent, taken, log, network } = setUp();
    const child = Agent('Child', null, { aux: 'aux' });
    const call = (name, text) => () => (log.push(text), name === place && chart.dispatch(machine, Back));
    const Busy = state('Busy', { exit: call('exit', '-Busy') });
    const Over = state('Over', { entry: call('entry', '+Over'), states: [state('Inner')] });
    chart.transition(Busy, Go, Over, { action: call('action', 'action') });
    const Waiting = chart.state('Waiting', {
      entry: () => chart.start(child, Busy),
      exit: () => chart.stop(child),
    });
    chart.transition(Waiting, Back, Waiting);
    chart.start(machine, Waiting);
    taken();
    chart.dispatch(child, Go);
    const expected = {
      exit: '-Busy +Busy',
      action: '-Busy action +Busy',
      entry: '-Busy action +Over -Over +Busy',
    };
    expect([taken(), chart.getState(child).name, network.getAllAgents().length]).toEqual([
      expected[place],
      'Busy',
      4,
    ]);
  },
);

test('a machine cannot stop itself, and options that cannot apply are refused', () => {
  const { chart, state, machine, Go } = setUp();
  const A = state('A');
  chart.transition(A, Go, null, { action: () => chart.stop(machine) });
  expect(() => chart.dispatch(chart.start(machine, A), Go)).toThrow('its own transition');
  expect(() => chart.transition(A, Go, A, { reenter: false })).toThrow('needs semantics');
  expect(() => setUp({ semantics: 'scxml' })).toThrow('"annette" or "xstate"');
});
