import { action, atom, createCtx } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import { Transactions } from '@annette/core/internal';
import { atomWithStorage, createJSONStorage } from '@annette/serialize/storage';
import { expect, test, vi } from 'vitest';
import { atomWithActions, onCall, onChange, withToggle, withUndo } from '../index.ts';

test('onChange gets the new value and the old, and onCall the result and the arguments, of what commits', () => {
  const [ctx, count, heard] = [createCtx(), atom(0), []];
  const add = action((get, set, by) => (set(count, get(count) + by), 'done'));
  const stops = [
    onChange(count, (_ctx, ...rest) => heard.push(rest)),
    onCall(add, (_ctx, ...rest) => heard.push(rest)),
  ];
  ctx.set(add, 2);
  expect(() => ctx.set(action((_get, set) => (set(add, 5), JSON.parse('{'))))).toThrow();
  stops.forEach((stop) => stop());
  ctx.set(add, 1);
  expect(heard).toEqual([
    ['done', [2]],
    [2, 0],
  ]);
  expect(() => onCall(count, () => {})).toThrow(/needs an action/);
  expect(() => onChange(add, () => {})).toThrow(/Use onCall/);
});

test('an atom reduces over every call of its actions, as part of their change', () => {
  const add = action((_get, _set, by) => by);
  const clear = action(() => {});
  const total = atomWithActions(0, (on) => [on(add, (sum, by) => sum + by), on(clear, () => 0)]);
  const log = atomWithActions([], (on) =>
    on(add, (all, _by, [by]) => (by < 0 ? JSON.parse('{') : [...all, by])),
  );
  const ctx = createCtx();
  const history = ctx.network.registerPlugin(undoRedo());
  ctx.set(action((_get, set) => (set(add, 1), set(add, 2))));
  expect(() => ctx.set(add, -1)).toThrow(SyntaxError);
  ctx.set(add, 4);
  expect([ctx.get(total), ctx.get(log), createCtx().get(total)]).toEqual([7, [1, 2, 4], 0]);
  history.undo();
  expect([ctx.get(total), ctx.get(log)]).toEqual([3, [1, 2]]);
  ctx.set(clear);
  expect(ctx.get(total)).toBe(0);
});

test.each([false, true])('withToggle flips a stored atom (asynchronous: %s)', async (later) => {
  const texts = new Map([['open', 'true']]);
  const give = (value) => (later ? Promise.resolve(value) : value);
  const storage = createJSONStorage(() => ({
    getItem: (key) => give(texts.get(key) ?? null),
    setItem: (key, text) => give(void texts.set(key, text)),
    removeItem: (key) => give(void texts.delete(key)),
  }));
  const [ctx, open] = [createCtx(), atomWithStorage('open', false, storage).pipe(withToggle())];
  for (const [given, wanted] of [
    [undefined, false],
    [new Event('click'), true],
    [true, true],
    [false, false],
  ]) {
    await ctx.set(open, given);
    await vi.waitFor(async () =>
      expect([await ctx.get(open), texts.get('open')]).toEqual([wanted, `${wanted}`]),
    );
  }
});

test("one gesture is one record of an atom's own history", () => {
  const [ctx, count] = [createCtx(), atom(0).pipe(withUndo())];
  for (const start of [1, 3])
    Transactions.asGesture(() => (ctx.set(count, start), ctx.set(count, start + 1)));
  expect(ctx.get(count.historyAtom)).toEqual([0, 2, 4]);
});
