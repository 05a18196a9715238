import { type Atom, atom, type Getter } from '@annette/core';
import { Atoms } from '@annette/core/internal';
import { checkFunction, perCtx } from '../atoms/support.ts';
import {
  type AtomUndo,
  type AtomUndoOptions,
  historyMaker,
  sameItems,
  undoControls,
} from './undo-controls.ts';

type Values = ReadonlyMap<Atom<unknown>, unknown>;

/**
 * Keeps one history for the stored atoms that `select` reads, a set that may change. Its state maps each to its
 * value. In a context it records from the first time that it, or one of its atoms, is read.
 */
export function dynamicUndo(
  select: (get: Getter) => unknown,
  options: AtomUndoOptions<Values> = {},
): Atom<Values> & AtomUndo<Values> {
  checkFunction(select, 'dynamicUndo');
  const start = historyMaker(options);
  const state = atom((get): Values => {
    const values = new Map<Atom<unknown>, unknown>();
    select((member) => {
      const value = get(member);
      if (Atoms.describe(member).holder) values.set(member, value);
      return value;
    });
    return values;
  });
  const history = perCtx((ctx) => {
    // An atom stays covered after it leaves: undo may bring it back, and must then find it as it left it.
    const seen = new WeakSet<Atom<unknown>>();
    let last: Values | undefined;
    const read = (): Values => {
      const values = ctx.get(state);
      if (values !== last) for (const member of values.keys()) seen.add(Atoms.describe(member).holder!);
      return (last = values);
    };
    const made = start(ctx, {
      read,
      covers: (holder) => !!read() && seen.has(holder),
      same: (a, b) => sameItems([...a].flat(), [...b].flat()),
    });
    made.listen();
    return made;
  });
  const started = atom((get) => {
    get(history);
    return get(state);
  });
  return Object.assign(started, undoControls(history));
}
