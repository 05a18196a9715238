import { expect, test } from 'vitest';
import { Agent, effect, markRaw, Network, snapshot } from '../index.ts';
import { isTracked, toRaw } from '../internal.ts';

test('a write to a ring that has left its agent ends', () => {
  const agent = Agent('A', { ring: { n: 0, next: {} } });
  const { ring } = agent.value;
  ring.next.next = ring;
  agent.value.ring = null;
  ring.n = 1;
  ring.added = true;
  expect([ring.n, ring.added]).toEqual([1, true]);
});

test('J1: a write that no journal hears of still rolls back, and still outdates snapshots', () => {
  const agent = Agent('A', { deep: { n: 0 } });
  const network = Network('n', [agent]);
  const seen = [];
  effect(() => void seen.push(snapshot(agent.value).deep.n));
  agent.value.deep.n = 1;
  expect(() => network.transaction(() => ((agent.value.deep.n = 2), JSON.parse('{')))).toThrow(SyntaxError);
  expect([seen, snapshot(agent.value).deep.n]).toEqual([[0, 1], 1]);
});

test('a hidden getter and a lone setter run against the tracked object', () => {
  const agent = Agent('A', {
    hidden: Object.defineProperty({ n: 1 }, 'double', {
      get() {
        return this.n * 2;
      },
    }),
    lone: {
      n: 1,
      set half(value) {
        this.n = value / 2;
      },
    },
  });
  const { hidden, lone } = agent.value;
  const seen = [];
  effect(() => void seen.push([hidden.double, lone.n]));
  hidden.n = 2;
  lone.half = 10;
  expect(seen).toEqual([
    [2, 1],
    [4, 1],
    [4, 5],
  ]);
});

test.each([3, 30])('each of %i keys keeps its own readers as keys come and go', (count) => {
  const keys = [...Array.from({ length: count }, (_, key) => key), NaN];
  const { value: map } = Agent('A', new Map(keys.map((key) => [key, 'old'])));
  const seen = [];
  for (const key of keys) effect(() => void seen.push([key, map.get(key)]));
  seen.length = 0;
  for (const key of keys) map.delete(key);
  for (const key of keys) map.set(key, 'new');
  expect(seen).toEqual([undefined, 'new'].flatMap((value) => keys.map((key) => [key, value])));
});

test('only our own proxy passes for one', () => {
  const { value } = Agent('A', { n: 1 });
  const { proxy: revoked, revoke } = Proxy.revocable({}, {});
  const others = [
    Object.create(value),
    new Proxy(value, {}),
    new Proxy({}, { has: () => true }),
    markRaw({}),
    revoked,
  ];
  revoke();
  expect([value, ...others].map(isTracked)).toEqual([true, false, false, false, false, false]);
  expect(isTracked(toRaw(value))).toBe(false);
});
