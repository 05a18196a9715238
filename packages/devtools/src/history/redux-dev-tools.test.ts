import { Capabilities } from '@annette/core/internal';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { installMonitor } from '../../test/monitor.ts';
import { bank, reactor } from '../../test/nets.ts';
import { createDevTools, installDevTools, reduxDevTools, why } from '../index.ts';

let instances;
beforeEach(() => void (instances = installMonitor()));
afterEach(() => void delete globalThis.__REDUX_DEVTOOLS_EXTENSION__);

function connected(value = { n: 0 }, options) {
  const target = reactor(value);
  target.network.registerPlugin(reduxDevTools(options));
  return { ...target, monitor: instances.at(-1) };
}

test('each change is an action, with the state that it left', () => {
  const { network, account, deposit } = bank();
  network.subscribe(
    ({ name }) => name === 'deposit' && network.transaction(() => account.value.balance--, 'fee'),
  );
  network.registerPlugin(reduxDevTools({ filter: ({ name }) => name !== 'connect' }));
  deposit(5);
  network.reduce();
  const [{ options, actions, states }] = instances;
  expect(options).toMatchObject({ name: 'bank', maxAge: 50 });
  expect(actions.slice(1)).toMatchObject([
    {
      type: 'deposit',
      cause: 'connect',
      rules: ['deposit'],
      patches: ['Account.balance: 0 → 5', '- Deposit: 5'],
    },
    { type: 'fee', cause: 'deposit' },
  ]);
  expect(states.map(({ agents }) => agents[0].value.balance)).toEqual([0, 5, 4]);
});

test('a jump brings back the very objects, across branches, and sends nothing', () => {
  class Point {}
  const [point, day] = [new Point(), new Date(0)];
  const { state, monitor } = connected({ tags: new Set('a'), day, point, big: 1n });
  const { tags } = state;
  state.tags = state.day = state.point = null;
  monitor.jump(0);
  expect([state.tags === tags, state.day === day, state.point === point]).toEqual([true, true, true]);
  tags.add('b');
  monitor.jumpToAction(3);
  expect(state.tags).toBe(null);
  monitor.jump(4);
  expect([state.tags, monitor.actions.length, monitor.errors]).toEqual([new Set('ab'), 5, []]);
});

test('commit, rollback, reset and pause', () => {
  const { state, monitor } = connected();
  const shown = () => [state.n, monitor.states.map(({ agents }) => agents[0].value.n)];
  state.n = 1;
  monitor.post({ type: 'COMMIT' });
  state.n = 2;
  expect(shown()).toEqual([2, [1, 2]]);
  monitor.revert();
  expect(shown()).toEqual([1, [1]]);
  monitor.post({ type: 'RESET' });
  expect(shown()).toEqual([0, [0]]);
  monitor.post({ type: 'PAUSE_RECORDING', status: true });
  state.n = 3;
  monitor.post({ type: 'PAUSE_RECORDING', status: false });
  state.n = 4;
  expect(shown()).toEqual([4, [0, 4]]);
});

test('a file from another session is imported with real types, and its states can be visited', () => {
  const old = connected({ tags: new Set('a'), day: new Date(0) });
  old.state.tags.add('b');
  old.state.tags.add('c');
  old.monitor.jump(1);
  const { agent, monitor } = connected();
  monitor.importFile(old.monitor.exportFile());
  expect(agent.value).toEqual({ tags: new Set('ab'), day: new Date(0) });
  monitor.jump(2);
  expect([agent.value.tags, monitor.states.length, monitor.errors]).toEqual([new Set('abc'), 3, []]);
});

test('a state whose moment was forgotten is rebuilt from its data', () => {
  const { network, agent, state, monitor } = connected();
  state.n = 1;
  createDevTools(network).reset();
  monitor.jump(0);
  expect(agent.value.n).toBe(0);
});

test('a bad message is reported in the monitor, and changes nothing', () => {
  const old = connected({ element: new URL('https://example.com') });
  const { agent, monitor } = connected();
  monitor.importFile(old.monitor.exportFile());
  monitor.importFile({ computedStates: [{ state: { todos: [] } }] });
  monitor.importFile([{ type: 'ADD' }]);
  monitor.post({ type: 'JUMP_TO_STATE' });
  expect(monitor.errors).toEqual(
    [/only a label for URL/, /Expected a state/, /no states/, /Expected a state/].map((each) =>
      expect.stringMatching(each),
    ),
  );
  expect(agent.value).toEqual({ n: 0 });
});

test('without the extension nothing is recorded', () => {
  delete globalThis.__REDUX_DEVTOOLS_EXTENSION__;
  expect(connected().network.net.journal.active).toBe(false);
});

test('installDevTools serves networks announced before and after, until it is stopped', () => {
  const targets = [reactor({ n: 0 }), reactor({ n: 0 })];
  Capabilities.announce(targets[0].network);
  const stop = installDevTools();
  Capabilities.announce(targets[1].network);
  for (const { state } of targets) state.n++;
  expect(instances.map(({ actions }) => actions.length)).toEqual([2, 2]);
  expect(why(targets[0].agent, 'n')).toHaveLength(1);
  targets[0].network.dispose();
  stop();
  expect(instances.map(({ listeners }) => listeners)).toEqual([[], []]);
  expect(targets[1].network.net.journal.active).toBe(false);
});
