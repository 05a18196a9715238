import { action, atom, createCtx, withName } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { collected } from '../../../../tooling/collect.ts';
import {
  atomWithDefault,
  batch,
  combine,
  debounce,
  isInit,
  map,
  onConnect,
  onDisconnect,
  onUpdate,
  RESET,
} from '../index.ts';

const nothing = () => {};

function updatesOf(target) {
  const seen = [];
  return Object.defineProperty(seen, 'stop', { value: onUpdate(target, (_ctx, value) => seen.push(value)) });
}

describe('onConnect', () => {
  test('runs for the first observer of each context, and ends after the last', () => {
    const source = atom(0);
    const derived = atom((get) => get(source));
    const log = [];
    let connection;
    onConnect(source, (ctx) => {
      connection = ctx;
      ctx.set(source, 1);
      return () => log.push(['cleanup', ctx.isConnected(), ctx.signal.aborted]);
    });
    onDisconnect(source, (ctx) => log.push(['disconnect', ctx.get(source)]));
    const ctx = createCtx();
    expect(ctx.get(derived)).toBe(0);
    const stops = [ctx.sub(derived, nothing), ctx.sub(source, nothing)];
    stops[0]();
    expect([ctx.get(derived), connection.isConnected(), log, createCtx().get(source)]).toEqual([
      1,
      true,
      [],
      0,
    ]);
    stops[1]();
    expect(log).toEqual([
      ['disconnect', 1],
      ['cleanup', false, true],
    ]);
  });

  test('removing a hook ends its work', () => {
    const source = atom(0);
    const [cleanup, gone] = [vi.fn(), vi.fn()];
    const hook = vi.fn(() => cleanup);
    const removers = [onConnect(source, hook), onDisconnect(source, gone)];
    const ctx = createCtx();
    const stop = ctx.sub(source, nothing);
    removers.forEach((remove) => remove());
    expect(cleanup).toHaveBeenCalledOnce();
    stop();
    ctx.sub(source, nothing);
    expect([hook, cleanup, gone].map((fn) => fn.mock.calls.length)).toEqual([1, 1, 0]);
  });

  test('the abort of an async hook is no failure', async () => {
    const source = atom(0);
    let work;
    onConnect(source, ({ signal }) => {
      return (work = new Promise((_, reject) =>
        signal.addEventListener('abort', () => reject(signal.reason)),
      ));
    });
    createCtx().sub(source, nothing)();
    await new Promise((resolve) => setTimeout(resolve));
    await expect(work).rejects.toMatchObject({ name: 'AbortError' });
  });
});

describe('onUpdate', () => {
  test.each([
    ['a plain atom', () => atom(0)],
    ['a named atom', () => atom(0).pipe(withName('n'))],
    ['a wrapper', () => atomWithDefault(() => 0)],
  ])('hears of %s once for each commit, observed or not, and does not connect it', (_, make) => {
    const count = make();
    const connected = vi.fn();
    onConnect(count, connected);
    const seen = updatesOf(count);
    const ctx = createCtx();
    const history = ctx.network.registerPlugin(undoRedo());
    ctx.set(count, 1);
    batch(() => [2, 3].forEach((n) => ctx.set(count, n)));
    batch(() => [4, 3].forEach((n) => ctx.set(count, n)));
    expect(() => ctx.set(action((_, set) => (set(count, 9), JSON.parse('{'))))).toThrow(SyntaxError);
    expect(connected).not.toHaveBeenCalled();
    ctx.sub(count, nothing);
    ctx.set(count, 5);
    history.undo();
    createCtx().set(count, 6);
    seen.stop();
    ctx.set(count, 7);
    expect(seen).toEqual([1, 3, 5, 3, 6]);
  });

  test('hears of a reset as the default, and of a derived atom only while observed', () => {
    const base = atomWithDefault(() => 1);
    const even = atom((get) => get(base) % 2 === 0);
    const [bases, evens] = [updatesOf(base), updatesOf(even)];
    const ctx = createCtx();
    ctx.set(base, 2);
    ctx.sub(even, nothing);
    ctx.set(base, 4);
    ctx.set(base, RESET);
    expect([bases, evens]).toEqual([[2, 4, 1], [false]]);
  });

  test('hears the result of an action, and can set an atom, with the change as its cause', () => {
    const [count, copy] = [atom(0), atom(0)];
    const add = action((get, set, by) => (set(count, get(count) + by), by), 'add');
    const results = updatesOf(add);
    onUpdate(count, copy);
    const ctx = createCtx();
    const causes = [];
    ctx.network.subscribe((change) => causes.push(change.cause?.name));
    ctx.set(add, 2);
    ctx.set(add, 2);
    expect([results, ctx.get(copy), causes]).toEqual([[2, 2], 4, [undefined, 'add', undefined, 'add']]);
  });

  test('a hook that never stops writing is a cycle', () => {
    const count = atom(0);
    onUpdate(count, (ctx, n) => ctx.set(count, n + 1));
    expect(() => createCtx().set(count, 1)).toThrow(expect.objectContaining({ code: 'cycle' }));
  });

  test('keeps no context alive', async () => {
    const count = atom(0);
    const seen = updatesOf(count);
    const use = (ctx) => (ctx.set(count, 1), new WeakRef(ctx));
    const ref = (() => use(createCtx()))();
    expect([seen, await collected(ref)]).toEqual([[1], true]);
  });
});

test('isInit is true for the first run in each context', () => {
  const source = atom(0);
  const derived = atom((get) => [get(source), isInit(), isInit()]);
  const run = action((get, _set, fails) => (get(derived), fails ? JSON.parse('{') : isInit()));
  const [ctx, other] = [createCtx(), createCtx()];
  expect(ctx.get(derived)).toEqual([0, true, true]);
  ctx.set(source, 1);
  expect(ctx.get(derived)).toEqual([1, false, false]);
  expect(() => ctx.set(run, true)).toThrow(SyntaxError);
  expect([ctx.set(run), ctx.set(run), other.set(run)]).toEqual([true, false, true]);
  expect(isInit).toThrow(expect.objectContaining({ code: 'outside-atom' }));
});

test('map and combine derive values, and report with no observer', () => {
  const [a, b] = [atom(1), atom('x')];
  const big = a.pipe(map((n) => n > 5));
  const both = combine({ big, b });
  const [bigs, boths] = [updatesOf(big), updatesOf(both)];
  const ctx = createCtx();
  expect(ctx.get(combine([a, b]))).toEqual([1, 'x']);
  ctx.set(a, 2);
  batch(() => (ctx.set(a, 6), ctx.set(b, 'y')));
  expect([bigs, boths]).toEqual([[true], [{ big: true, b: 'y' }]]);
});

describe('debounce', () => {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());

  test('lags while observed, and leaves no timer behind', () => {
    const text = atom('');
    const slow = text.pipe(debounce(100));
    const ctx = createCtx();
    const seen = [];
    const stop = ctx.sub(slow, () => seen.push(ctx.get(slow)));
    for (const next of ['a', 'ab', 'abc']) {
      ctx.set(text, next);
      vi.advanceTimersByTime(99);
    }
    expect(ctx.get(slow)).toBe('');
    vi.advanceTimersByTime(1);
    ctx.set(text, 'abcd');
    stop();
    expect([seen, vi.getTimerCount(), ctx.get(slow)]).toEqual([['abc'], 0, 'abcd']);
  });

  test('delays an error too, and recovers', () => {
    const text = atom('1');
    const slow = text.pipe(map(JSON.parse), debounce(10));
    const ctx = createCtx();
    ctx.sub(slow, nothing);
    ctx.set(text, '{');
    expect(ctx.get(slow)).toBe(1);
    vi.advanceTimersByTime(10);
    expect(() => ctx.get(slow)).toThrow(SyntaxError);
    ctx.set(text, '2');
    vi.advanceTimersByTime(10);
    expect(ctx.get(slow)).toBe(2);
  });

  test('delays an update hook, of an atom or an action, with no observer', () => {
    const text = atom('');
    const type = action((_get, set, next) => set(text, next));
    const lengths = updatesOf(
      text.pipe(
        debounce(100),
        map((value) => value.length),
      ),
    );
    const calls = updatesOf(type.pipe(debounce(100)));
    const ctx = createCtx();
    ctx.set(type, 'a');
    ctx.set(type, 'ab');
    vi.advanceTimersByTime(100);
    expect([lengths, calls]).toEqual([[2], [undefined]]);
    ctx.set(type, 'abc');
    lengths.stop();
    calls.stop();
    expect(vi.getTimerCount()).toBe(0);
  });
});

test('A3: hooks on either of two atoms with one name hear each change', () => {
  const [a, b] = [atom(0), atom(0)].map(withName('count'));
  const ctx = createCtx();
  const heard = [];
  onUpdate(a, (_, value) => heard.push(`a${value}`));
  onUpdate(b, (_, value) => heard.push(`b${value}`));
  ctx.set(a, 1);
  ctx.set(b, 2);
  ctx.set(a, 3);
  expect(heard.sort()).toEqual(['a1', 'a2', 'a3', 'b2', 'b3']);
});
