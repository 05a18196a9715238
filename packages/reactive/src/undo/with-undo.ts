import type { Atom, ExtractAtomValue } from '@annette/core';
import { Atoms, fail } from '@annette/core/internal';
import { checkAtom, perCtx } from '../atoms/support.ts';
import { type AtomShape, type AtomShapeValues, combine } from '../hooks/combine.ts';
import {
  type AtomUndo,
  type AtomUndoOptions,
  historyMaker,
  sameItems,
  undoControls,
} from './undo-controls.ts';

function cover<State>(
  state: Atom<State>,
  members: Atom<unknown>[],
  same: (a: State, b: State) => boolean,
  options: AtomUndoOptions<State>,
): AtomUndo<State> {
  const start = historyMaker(options);
  const holders = members.map(
    (member) =>
      Atoms.describe(member).holder ??
      fail('invalid-atom', `${member} is derived, so it has nothing to undo. Give its sources the history.`),
  );
  const covers = (holder: Atom<unknown>): boolean => holders.includes(holder);
  const history = perCtx((ctx) => start(ctx, { read: () => ctx.get(state), covers, same }));
  for (const holder of holders) Atoms.addChangeHook(holder, (ctx) => ctx.get(history).listenOnce());
  return undoControls(history);
}

/** An operator that adds a history of its own to an atom: `atom('').pipe(withUndo())`. */
export function withUndo<A extends Atom<unknown>>(
  options: AtomUndoOptions<ExtractAtomValue<A>> = {},
): (target: A) => A & AtomUndo<ExtractAtomValue<A>> {
  return (target) => {
    checkAtom(target, 'withUndo');
    return Object.assign(target, cover(target as Atom<ExtractAtomValue<A>>, [target], Object.is, options));
  };
}

/** Keeps one history for an array or a record of atoms. Returns an atom of their values, with the controls. */
export function combineUndo<const Shape extends AtomShape>(
  shape: Shape,
  options: AtomUndoOptions<AtomShapeValues<Shape>> = {},
): Atom<AtomShapeValues<Shape>> & AtomUndo<AtomShapeValues<Shape>> {
  const state = combine(shape);
  const same = (a: object, b: object): boolean => sameItems(Object.values(a), Object.values(b));
  return Object.assign(state, cover(state, Object.values(shape), same, options));
}
