import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { collected } from '../../../../tooling/collect.ts';
import {
  batch,
  computed,
  effect,
  getOwner,
  onCleanup,
  onObserved,
  root,
  runWithOwner,
  signal,
} from '../index.ts';
import { Tracker } from '../internal.ts';

test('S1: on random graphs each effect sees what a fresh evaluation gives, once for each change', () => {
  const picks = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(), fc.boolean()), {
    minLength: 1,
    maxLength: 20,
  });
  const writes = fc.array(fc.array(fc.tuple(fc.nat(3), fc.nat(3)), { maxLength: 4 }), { maxLength: 15 });
  let reruns = 0;
  fc.assert(
    fc.property(picks, writes, (picks, writes) => {
      const sources = [0, 1, 2, 3].map((value) => signal(value));
      const nodes = [...sources];
      const naive = sources.map((source) => () => source.peek());
      const logs = [];
      for (const [a, b, c, watched] of picks) {
        const [i, j, k] = [a, b, c].map((pick) => pick % nodes.length);
        const formula = (get) => (get(i) % 2 ? get(j) + 1 : get(k)) % 3;
        const index = nodes.push(computed(() => formula((at) => nodes[at].value))) - 1;
        naive.push(() => formula((at) => naive[at]()));
        if (!watched) continue;
        const log = { index, seen: [], wanted: [naive[index]()] };
        logs.push(log);
        effect(() => void log.seen.push(nodes[index].value));
      }
      for (const round of writes) {
        batch(() => round.forEach(([at, value]) => ((sources[at].value = value), nodes.at(-1).value)));
        for (const { index, wanted } of logs)
          if (wanted.at(-1) !== naive[index]()) reruns += wanted.push(naive[index]());
        expect(nodes.at(-1).value).toBe(naive.at(-1)());
      }
      for (const { seen, wanted } of logs) expect(seen).toEqual(wanted);
    }),
    { seed: 1, numRuns: 300 },
  );
  expect(reruns).toBeGreaterThan(500);
});

test('S2: a computed that nothing observes is collected while its source lives', async () => {
  const source = signal(1);
  const refs = [false, true].map((observe) => {
    const derived = computed(() => source.value);
    if (observe) effect(() => void derived.value)();
    expect(derived.value).toBe(1);
    return new WeakRef(derived);
  });
  expect(await collected(...refs)).toBe(true);
  expect(source.value).toBe(1);
});

test('S3: every effect runs, and the first error is rethrown', () => {
  const source = signal(0);
  const seen = [];
  for (const name of ['first', 'second']) {
    effect(() => {
      if (source.value) throw new Error(name);
    });
  }
  effect(() => void seen.push(source.value));
  expect(() => (source.value = 1)).toThrow('first');
  expect(seen).toEqual([0, 1]);
});

test('R7: a chain of 100,000 computeds is watched, updated and let go', () => {
  const source = signal(0);
  let last = source;
  for (let i = 0; i < 100_000; i++) {
    const previous = last;
    last = computed(() => previous.value + 1);
    last.peek();
  }
  let seen;
  const stop = effect(() => void (seen = last.value));
  source.value = 1;
  expect(seen).toBe(100_001);
  stop();
  source.value = 2;
  expect(last.value).toBe(100_002);
});

test('a loop is an error that names the function, and a long chain of effects is none', () => {
  const total = computed(function total_() {
    return total.value;
  });
  expect(() => total.value).toThrow(/total_ depends on its own result/);
  const count = signal(0);
  expect(() => effect(() => void count.value++)).toThrow(expect.objectContaining({ code: 'cycle' }));

  const chain = Array.from({ length: 1000 }, () => signal(0));
  chain.slice(1).forEach((next, at) => effect(() => void (next.value = chain[at].value)));
  chain[0].value = 7;
  expect(chain.at(-1).value).toBe(7);
});

test('equals keeps the old value', () => {
  const equals = (a, b) => a.id === b.id;
  const first = { id: 1 };
  const source = signal(first, { equals });
  source.value = { id: 1 };
  expect(source.value).toBe(first);
  const count = signal(2);
  const parity = computed(() => ({ id: count.value % 2 }), { equals });
  const before = parity.value;
  count.value = 4;
  expect(parity.value).toBe(before);
});

test('an owner ends what it owns once, newest first, past a cleanup that throws', () => {
  const log = [];
  const [dispose, owner] = root((dispose) => {
    onCleanup(() => log.push('a'));
    effect(() => {
      onCleanup(() => log.push('b'));
      return () => {
        throw new Error('broken');
      };
    });
    return [dispose, getOwner()];
  });
  runWithOwner(owner, () => onCleanup(() => log.push('c')));
  expect(dispose).toThrow('broken');
  dispose();
  expect(log).toEqual(['c', 'b', 'a']);
  runWithOwner(owner, () => onCleanup(() => log.push('late')));
  expect(log.at(-1)).toBe('late');
});

test('a stopped effect is not kept by its owner', async () => {
  const [ref, dispose] = root((dispose) => {
    const fn = () => {};
    effect(fn)();
    return [new WeakRef(fn), dispose];
  });
  expect(await collected(ref)).toBe(true);
  dispose();
});

test('onObserved follows the first and the last observer, through computeds', () => {
  const source = signal(0);
  const derived = computed(() => source.value);
  const log = [];
  const remove = onObserved(source, () => (log.push('start'), () => log.push('stop')));
  derived.peek();
  expect(log).toEqual([]);
  const stops = [effect(() => void derived.value), effect(() => void derived.value)];
  stops[0]();
  expect(log).toEqual(['start']);
  stops[1]();
  effect(() => void source.value);
  remove();
  expect(log).toEqual(['start', 'stop', 'start', 'stop']);
  onObserved(derived, () => void log.push('derived'));
  effect(() => void derived.value);
  expect(log.at(-1)).toBe('derived');
});

test('a tracker hears nothing until started, and can tell that it missed a change', () => {
  const source = signal(0);
  const onChange = vi.fn();
  const tracker = new Tracker(onChange);
  tracker.track(() => source.value);
  source.value = 1;
  tracker.start();
  expect([onChange.mock.calls.length, tracker.isStale()]).toEqual([0, true]);
  tracker.track(() => source.value);
  source.value = 2;
  tracker.stop();
  source.value = 3;
  expect(onChange).toHaveBeenCalledTimes(1);
});

test('with an equals that is never true, every write is a change, of the same object too', () => {
  const never = { equals: () => false };
  const list = signal([], never);
  const same = computed(() => list.value, never);
  const lengths = [];
  effect(() => void lengths.push(same.value.length));
  const first = list.peek();
  for (const between of [first, []])
    batch(() => (first.push(1), (list.value = between), (list.value = first)));
  expect(lengths).toEqual([0, 1, 2]);
});

test('S3: an effect is stopped if making it throws, whichever effect threw', () => {
  const [a, b] = [signal(0), signal(0)];
  effect(() => void (a.value && JSON.parse('{')));
  const run = vi.fn(() => void (a.value = b.value + 1));
  expect(() => effect(run)).toThrow(SyntaxError);
  b.value++;
  expect(run).toHaveBeenCalledTimes(1);
});
