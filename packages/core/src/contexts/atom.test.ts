import { expect, test, vi } from 'vitest';
import { collected } from '../../../../tooling/collect.ts';
import { undoRedo } from '../history/index.ts';
import {
  action,
  Agent,
  atom,
  computed,
  createCtx,
  effect,
  getDefaultCtx,
  isSource,
  Network,
  read,
  signal,
  withName,
} from '../index.ts';
import { AtomValues } from '../internal.ts';

test('A1: stored, derived, writable and self-writing atoms', () => {
  const { get, set, sub } = createCtx();
  const count = atom(1);
  const double = atom(
    (get) => get(count) * 2,
    (_get, set, value) => set(count, value / 2),
  );
  const clamped = atom(0, (_get, set, value) => (set(clamped, Math.min(value, 5)), 'done'));
  const listener = vi.fn();
  const stop = sub(double, listener);
  set(count, (n) => n + 1);
  set(count, 2);
  set(double, 10);
  stop();
  set(count, 6);
  expect([get(double), listener.mock.calls.length, set(clamped, 9), get(clamped)]).toEqual([
    12,
    2,
    'done',
    5,
  ]);
  const total = atom((get) => get(total));
  total.debugLabel = 'total';
  expect(() => set(total, 1)).toThrow(/:total is read-only/);
  expect(() => get(total)).toThrow(/:total depends on its own result/);
});

test('A1: pipe applies operators in order, and a read sees its last result', () => {
  const ctx = createCtx();
  const count = atom(1);
  expect(count.pipe(withName('count'), (named) => named.name)).toBe('count');
  const sum = atom((get, { previous = 0 }) => previous + get(count));
  ctx.get(sum);
  ctx.set(count, 4);
  expect(ctx.get(sum)).toBe(5);
});

test('A1: onMount runs sources first, may set, and is undone when the last observer leaves', () => {
  const ctx = createCtx();
  const log = [];
  const base = atom(0);
  const top = atom(
    (get) => get(base),
    () => {},
  );
  base.onMount = (set) => (log.push('+base'), set(7), () => log.push('-base'));
  top.onMount = () => (log.push('+top'), () => log.push('-top'));
  ctx.get(top);
  const listener = vi.fn();
  const stops = [ctx.sub(top, listener), effect(() => void ctx.get(top))];
  expect([ctx.get(top), listener.mock.calls.length]).toEqual([7, 1]);
  stops.forEach((stop) => stop());
  expect(log).toEqual(['+base', '+top', '-top', '-base']);
});

test('A1: an async read aborts only when superseded, and tracks what it reads after an await', async () => {
  const ctx = createCtx();
  const [id, flag, late] = [atom(1), atom(true), atom(10)];
  const mounts = [];
  late.onMount = () => (mounts.push('+'), () => mounts.push('-'));
  const signals = [];
  const sum = atom(async (get, { signal }) => {
    signals.push(signal);
    const [first, wanted] = [get(id), get(flag)];
    await null;
    return first + (wanted ? get(late) : 0);
  });
  ctx.sub(sum, () => {});
  ctx.set(id, 2);
  expect(await ctx.get(sum)).toBe(12);
  ctx.set(late, 20);
  expect(await ctx.get(sum)).toBe(22);
  expect([signals.map((signal) => signal.aborted), mounts]).toEqual([[true, false, false], ['+']]);
  ctx.set(flag, false);
  expect([await ctx.get(sum), mounts]).toEqual([2, ['+', '-']]);
});

test('a subscriber hears when an atom starts and stops failing', () => {
  const ctx = createCtx();
  const text = atom('1');
  const parsed = atom((get) => JSON.parse(get(text)));
  const listener = vi.fn();
  ctx.sub(parsed, listener);
  ctx.set(text, '{');
  expect(() => ctx.get(parsed)).toThrow(SyntaxError);
  ctx.set(text, '2');
  expect([ctx.get(parsed), listener.mock.calls.length]).toEqual([2, 2]);
});

test('A2: contexts share nothing, and a network has one', () => {
  const count = atom(0).pipe(withName('count'));
  const net = Network('app');
  createCtx(net).set(count, 1);
  expect([createCtx(net).get(count), createCtx().get(count), getDefaultCtx().get(count)]).toEqual([1, 0, 0]);
  expect(getDefaultCtx()).toBe(getDefaultCtx());
});

test('A3: writes are journalled and undone, and a named value may arrive before its atom', () => {
  const ctx = createCtx();
  AtomValues.setNamedValue(ctx, 'theme', 'dark');
  const history = ctx.network.registerPlugin(undoRedo());
  const [theme, count] = [atom('light').pipe(withName('theme')), atom(0).pipe(withName('count'))];
  const patches = [];
  ctx.network.subscribe((change) => patches.push(...change.patches));
  ctx.set(count, 1);
  expect(patches).toEqual([{ target: count, path: [], op: 'replace', value: 1, previous: 0 }]);
  history.undo();
  expect([ctx.get(theme), ctx.get(count), [...AtomValues.namedValues(ctx)]]).toEqual([
    'dark',
    0,
    [['theme', 'dark']],
  ]);
});

test('A3: an atom that nothing refers to is collected', async () => {
  const ctx = createCtx();
  const base = atom(0);
  const refs = [
    atom(0),
    atom(0).pipe(withName('named')),
    atom(
      (get) => get(base),
      () => {},
    ),
  ].map((each) => {
    ctx.sub(each, () => {})();
    ctx.set(each, 1);
    return new WeakRef(each);
  });
  expect(await collected(...refs)).toBe(true);
  expect(ctx.get(base)).toBe(0);
});

test('A4: an action rolls back where a bare write does not, and each is one change', () => {
  const ctx = createCtx();
  const [a, b] = [atom(0), atom(0)];
  const write = (_get, set, value) => {
    set(a, value);
    set(b, value);
    if (value > 1) throw new Error('too big');
  };
  const names = [];
  ctx.network.subscribe((change) => names.push(change.name));
  const both = action(write, 'both');
  ctx.set(both, 1);
  expect(() => ctx.set(both, 2)).toThrow('too big');
  expect(ctx.get(b)).toBe(1);
  expect(() => ctx.set(atom(null, write), 3)).toThrow('too big');
  expect([ctx.get(b), names]).toEqual([3, ['both', 'set']]);
});

test('atoms, signals and agents are sources in one graph', () => {
  const ctx = createCtx();
  const [count, factor, agent] = [atom(1), signal(2), Agent('Offset', { by: 0 })];
  const total = atom((get) => get(count) * factor.value + agent.value.by);
  const seen = [];
  effect(() => void seen.push(read(total, ctx)));
  ctx.set(count, 2);
  factor.value = 3;
  agent.value.by = 1;
  expect(seen).toEqual([2, 4, 6, 7]);
  expect([count, factor, agent, computed(() => 1), () => 1, { value: 1 }, null].map(isSource)).toEqual([
    true,
    true,
    true,
    true,
    true,
    false,
    false,
  ]);
});
