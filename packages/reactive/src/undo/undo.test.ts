import { action, atom, createCtx, withName } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import { AtomValues } from '@annette/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { collected } from '../../../../tooling/collect.ts';
import { atomWithDefault, combineUndo, dynamicUndo, withUndo } from '../index.ts';

test('an atom moves through its own history, apart from other atoms and contexts', () => {
  const text = atom('').pipe(withUndo());
  const other = atom(0);
  const { get, set, sub } = createCtx();
  const flags = [];
  sub(text.isUndoAtom, () => flags.push(get(text.isUndoAtom)));
  for (const next of ['a', 'b', 'c']) set(action(() => (set(text, next), set(other, (n) => n + 1))));
  set(text.undo);
  expect([get(text), get(text.positionAtom), get(text.isRedoAtom), get(other)]).toEqual(['b', 2, true, 3]);
  expect(get(text.historyAtom)).toEqual(['', 'a', 'b', 'c']);
  set(text.jump, -Infinity);
  set(text.jump, 1);
  set(text, 'x');
  expect(get(text.historyAtom)).toEqual(['', 'a', 'x']);
  expect(createCtx().get(text.historyAtom)).toEqual(['']);
  set(text.clearHistory);
  expect([get(text.historyAtom), flags]).toEqual([['x'], [true, false, true, false]]);
});

test('shouldReplace keeps a record for each word', () => {
  const text = atom('').pipe(withUndo({ shouldReplace: (_ctx, state) => !state.endsWith(' ') }));
  const { get, set } = createCtx();
  for (const letter of 'one two three') set(text, (old) => old + letter);
  expect(get(text.historyAtom)).toEqual(['one', 'one two', 'one two three']);
  set(text.jump, -2);
  expect(get(text)).toBe('one');
});

test('it agrees with a list of states, under any options, moves and rollbacks', () => {
  const step = fc.tuple(
    fc.constantFrom('set', 'set', 'jump', 'clear', 'fail'),
    fc.integer({ min: -3, max: 7 }),
  );
  fc.assert(
    fc.property(
      fc.array(step, { size: 'medium' }),
      fc.integer({ min: 1, max: 6 }),
      fc.boolean(),
      (steps, length, wrapped) => {
        const options = { length, shouldUpdate: (_, n) => n !== 5, shouldReplace: (_, n) => n === 6 };
        const count = (wrapped ? atomWithDefault(() => 0) : atom(0)).pipe(withUndo(options));
        const { get, set } = createCtx();
        let [states, position, value] = [[0], 0, 0];
        for (const [kind, n] of steps) {
          if (kind === 'set') {
            set(count, (value = n));
            if (n !== 5 && n !== states[position]) {
              states = [...states.slice(0, n === 6 ? position : position + 1), n].slice(-length);
              position = states.length - 1;
            }
          } else if (kind === 'jump') {
            set(count.jump, n - 2);
            const next = Math.min(Math.max(position + n - 2, 0), states.length - 1);
            if (next !== position) value = states[(position = next)];
          } else if (kind === 'clear') {
            set(count.clearHistory);
            [states, position] = [[value], 0];
          } else {
            const doomed = action(
              () => (set(count.undo), set(count, n), set(count.clearHistory), JSON.parse('{')),
            );
            expect(() => set(doomed)).toThrow(SyntaxError);
          }
          expect([get(count), get(count.historyAtom), get(count.positionAtom)]).toEqual([
            value,
            states,
            position,
          ]);
        }
      },
    ),
    { seed: 4, numRuns: 300 },
  );
});

test('J6: a value from storage is no record, and a remote one stands', () => {
  const text = atom('').pipe(withName('text'), withUndo());
  const ctx = createCtx();
  const arrive = (origin, value) =>
    ctx.network.transaction(() => AtomValues.setNamedValue(ctx, 'text', value), { origin });
  ctx.get(text);
  arrive('storage', 'saved');
  ctx.set(text, 'mine');
  expect(ctx.get(text.historyAtom)).toEqual(['saved', 'mine']);
  arrive('remote', 'theirs');
  ctx.set(text.undo);
  expect([ctx.get(text), ctx.get(text.historyAtom)]).toEqual(['theirs', ['theirs']]);
});

test("a move is a change of origin history, and no step of the network's own history", () => {
  const count = atom(0).pipe(withUndo());
  const ctx = createCtx();
  const whole = ctx.network.registerPlugin(undoRedo());
  const origins = [];
  ctx.network.subscribe((change) => origins.push(change.origin));
  ctx.set(count, 1);
  ctx.set(count.undo);
  expect([origins, whole.getHistory().past.length]).toEqual([['local', 'history'], 1]);
});

test('A3: an atom with a history can be collected while its context lives', async () => {
  const ctx = createCtx();
  const ref = new WeakRef(atom(0).pipe(withUndo()));
  ctx.set(ref.deref(), 1);
  expect([await collected(ref), ctx.get(atom(1))]).toEqual([true, 1]);
});

test('several atoms share one history, a transaction a step', () => {
  const [email, password] = [atom(''), atom('')];
  const form = combineUndo({ email, password });
  const { get, set } = createCtx();
  set(email, 'a');
  set(action(() => (set(email, 'b'), set(password, 'p'))));
  set(password, 'q');
  set(form.jump, -2);
  expect(get(form)).toEqual({ email: 'a', password: '' });
  set(form.redo);
  expect([get(email), get(password), get(form.historyAtom).length]).toEqual(['b', 'p', 4]);
});

test('a history follows a set of atoms that changes', () => {
  const list = atom([]);
  const outside = atom(0);
  const history = dynamicUndo((get) => get(list).forEach((item) => get(item)));
  const { get, set } = createCtx();
  const shown = () =>
    get(list)
      .map((item) => get(item))
      .join();
  get(history);
  const [a, b] = [atom('a'), atom('b')];
  set(list, [a, b]);
  set(b, 'B');
  set(outside, 1);
  set(action(() => (set(a, 'gone'), set(list, [b]))));
  const back = [1, 2, 3].map(() => (set(history.undo), shown()));
  set(history.jump, 3);
  expect([back, shown(), get(outside)]).toEqual([['a,B', 'a,b', ''], 'B', 1]);
});

test('a derived atom and a bad length are refused', () => {
  expect(() => atom(() => 1).pipe(withUndo())).toThrow(/derived/);
  expect(() => atom(1).pipe(withUndo({ length: 0 }))).toThrow(/length/);
});
