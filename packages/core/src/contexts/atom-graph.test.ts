import { expect, test, vi } from 'vitest';
import { collected } from '../../../../tooling/collect.ts';
import { action, Agent, atom, createCtx, untrack, withName } from '../index.ts';
import { Atoms, AtomValues } from '../internal.ts';

const never = () => new Promise(() => {});
const tick = () => new Promise((resolve) => setTimeout(resolve));

function logMounts(target) {
  const log = [];
  target.onMount = () => (log.push('+'), () => log.push('-'));
  return log;
}

test('A1: a get by a returned function is a dependency, and an untracked one is not', () => {
  const ctx = createCtx();
  const [lang, ignored] = [atom('en'), atom(0)];
  const translate = atom((get) => (untrack(() => get(ignored)), (key) => `${get(lang)}:${key}`));
  const seen = [ctx.get(translate)('hi')];
  ctx.sub(translate, () => seen.push(ctx.get(translate)('hi')));
  ctx.set(ignored, 1);
  ctx.set(lang, 'fr');
  ctx.set(lang, 'no');
  expect(seen).toEqual(['en:hi', 'fr:hi', 'no:hi']);
});

test('a returned function may read what derives from its own atom', () => {
  const ctx = createCtx();
  const base = atom(1);
  const tools = atom((get) => ({ step: 2, total: () => get(total) }));
  const total = atom((get) => get(tools).step * get(base));
  ctx.sub(tools, () => {});
  expect(ctx.get(tools).total()).toBe(2);
  ctx.set(base, 5);
  expect(ctx.get(tools).total()).toBe(10);
});

test('A1: a pending atom that nothing observes restarts, mounts nothing, and rests once it has settled', async () => {
  const ctx = createCtx();
  const [query, agent] = [atom('a'), Agent('Filter', {})];
  const mounts = logMounts(query);
  const upper = atom((get) => get(query).toUpperCase());
  const signals = [];
  const result = atom((get, { signal }) => {
    signals.push(signal);
    const text = get(upper);
    return agent.value.done ? Promise.resolve(text) : never();
  });
  ctx.get(result);
  ctx.set(query, 'A');
  ctx.set(query, 'b');
  expect(mounts).toEqual([]);
  ctx.sub(query, () => {})();
  agent.value.done = true;
  await tick();
  ctx.set(query, 'c');
  expect([signals.map(({ aborted }) => aborted), mounts]).toEqual([
    [true, true, false],
    ['+', '-'],
  ]);
});

test('a request is still aborted after its last observer has left', () => {
  const ctx = createCtx();
  const query = atom(0);
  const signals = [];
  ctx.sub(
    atom((get, { signal }) => (get(query), signals.push(signal), never())),
    () => {},
  )();
  ctx.set(query, 1);
  expect(signals.map(({ aborted }) => aborted)).toEqual([true, false]);
});

test('a write that is taken back restarts nothing', () => {
  const ctx = createCtx();
  const query = atom(0);
  const read = vi.fn((get) => (get(query), never()));
  ctx.get(atom(read));
  expect(() => ctx.set(action((_, set) => [set(query, 1), JSON.parse('{')]))).toThrow();
  expect(read).toHaveBeenCalledTimes(1);
});

test.each([
  ['an async atom', (make) => async (get) => make(get)],
  ['a returned function', (make) => (get) => Object.assign(() => get, { result: make(get) })],
])('%s lets go of its earlier results', async (_, wrap) => {
  const [ctx, page, made] = [createCtx(), atom(0), []];
  const rows = atom(wrap((get) => made[made.push(new WeakRef({ page: get(page) })) - 1].deref()));
  ctx.sub(rows, () => {});
  for (const next of [1, 2]) await tick(ctx.set(page, next));
  expect(await collected(made[0], made[1])).toBe(true);
  expect([made[2].deref(), typeof rows]).toEqual([{ page: 2 }, 'object']);
});

test('every atom with a listener is worked out before the first listener runs', () => {
  const ctx = createCtx();
  const base = atom(0);
  const log = [];
  ctx.sub(base, () => log.push('listener'));
  ctx.sub(
    atom((get) => log.push(`read ${get(base)}`)),
    () => {},
  );
  ctx.set(base, 1);
  expect(log).toEqual(['read 0', 'read 1', 'listener']);
});

test('a listener that keeps writing is named by its atom', () => {
  const ctx = createCtx();
  const count = atom(0).pipe(withName('count'));
  ctx.sub(count, () => ctx.set(count, (n) => n + 1));
  expect(() => ctx.set(count, 1)).toThrow(/A listener of atom\d+:count/);
});

test('a copy is an atom with a value of its own, and a name of the user is no identity', () => {
  const ctx = createCtx();
  const original = atom(1);
  const [one, other] = [1, 2].map((key) => ({ ...original, key, name: 'city' }));
  ctx.set(one, (n) => n + 1);
  expect([original, one, other].map(ctx.get)).toEqual([1, 2, 1]);
  expect([`${one}`, AtomValues.namedValues(ctx).size]).toEqual([`${original}`, 0]);
  expect(['write', 'init'].filter((key) => key in atom(() => 1))).toEqual([]);
});

test('a derived atom with an init reads its own last result', () => {
  const ctx = createCtx();
  const level = atom(3);
  const peak = Object.assign(
    atom((get) => Math.max(get(peak), get(level))),
    { init: 0 },
  );
  expect([5, 1, 7].map((next) => (ctx.set(level, next), ctx.get(peak)))).toEqual([5, 5, 7]);
});

test('A3: an assigned name stores the first atom that has it, and joins it to no other', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const ctx = createCtx();
  ctx.network.subscribe(() => {});
  AtomValues.setNamedValue(ctx, 'city', 'Rome');
  const [billing, shipping] = ['Oslo', 'Lima'].map((city) => Object.assign(atom(city), { name: 'city' }));
  expect([billing, shipping].map(ctx.get)).toEqual(['Rome', 'Lima']);
  ctx.set(billing, 'Bern');
  ctx.set(shipping, 'Pune');
  expect([...AtomValues.namedValues(ctx)]).toEqual([['city', 'Bern']]);
  expect([billing, shipping].map((each) => Atoms.describe(each).name)).toEqual(['city', undefined]);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('"city"')]]);
  warn.mockRestore();
});

test('a copy has the hooks that its original had then, and neither gets the later ones of the other', () => {
  const [ctx, original, log] = [createCtx(), atom(0), []];
  const hook = (target, name) => Atoms.addMountHook(target, () => void log.push(name));
  const remove = hook(original, 'both');
  const copy = { ...original };
  hook(copy, 'copy');
  hook(original, 'original');
  const mount = (target) => (ctx.sub(target, () => {})(), log.splice(0).join());
  expect([original, copy].map(mount)).toEqual(['both,original', 'both,copy']);
  remove();
  expect([original, copy].map(mount)).toEqual(['original', 'copy']);
});
