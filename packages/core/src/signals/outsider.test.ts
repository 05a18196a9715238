import { afterEach, expect, test } from 'vitest';
import { Agent, atom, computed, createCtx, Network, signal, snapshot, untrack } from '../index.ts';
import { isCell } from '../values/is-cell.ts';
import { setOutsider } from './outsider.ts';
import { Tracker } from './tracker.ts';

afterEach(() => setOutsider(undefined));

/** Reads as another framework would, and returns a test of whether what it read has changed. */
function readOutside(fn) {
  const trackers = [];
  let listening = true;
  setOutsider({
    isListening: () => listening,
    offer(track, source) {
      if (!listening) return;
      trackers.push(new Tracker(() => {}));
      trackers.at(-1).track(() => track(source));
    },
    hide(hidden) {
      const outer = listening;
      listening = false;
      try {
        return hidden();
      } finally {
        listening = outer;
      }
    },
  });
  fn();
  listening = false;
  return () => trackers.some((tracker) => tracker.isStale());
}

test.each([
  ['a value', ({ agent }) => agent.value, ({ agent }) => (agent.value = {})],
  ['a property', ({ value }) => value.n, ({ value }) => value.n++],
  ['keys', ({ value }) => Object.keys(value), ({ value }) => delete value.n],
  ['items', ({ value }) => value.list.map(String), ({ value }) => (value.list[0] = 2)],
  ['a snapshot', ({ value }) => snapshot(value), ({ value }) => value.list.pop()],
  ['agents', ({ net }) => net.getAllAgents(), ({ net }) => net.addAgent(Agent('B', 0))],
  [
    'wires',
    ({ net }) => net.getAllConnections(),
    ({ net, agent }) => net.connectPorts(agent.ports.main, Agent('B', 0).ports.main),
  ],
])('an outsider can depend on %s', (_, read, change) => {
  const agent = Agent('A', { n: 1, list: [1] });
  const parts = { agent, value: agent.value, net: Network('app', [agent]) };
  const isStale = readOutside(() => read(parts));
  expect(isStale()).toBe(false);
  change(parts);
  expect(isStale()).toBe(true);
});

test('what untrack, a computed and a transaction read is hidden from it', () => {
  const count = signal(1);
  const isStale = readOutside(() => [
    untrack(() => count.value),
    computed(() => count.value > 0).value,
    Network('app').transaction(() => count.value),
  ]);
  count.value++;
  expect(isStale()).toBe(false);
});

test('properties and keys are cells, and what can have a lifecycle is not', () => {
  const { value } = Agent('A', { n: 1 });
  const [count, zero, ctx] = [signal(1), computed(() => 0), createCtx()];
  const kinds = [];
  setOutsider({
    isListening: () => true,
    hide: (fn) => fn(),
    offer: (_, source) => kinds.push(isCell(source)),
  });
  expect([value.n, Reflect.ownKeys(value), count.value, zero.value, ctx.get(atom(2))]).toEqual([
    1,
    ['n'],
    1,
    0,
    2,
  ]);
  expect(kinds).toEqual([true, true, false, false, false]);
});
