/** The atoms and actions that every atom history has, over core's history. */
import {
  type Action,
  action,
  type Atom,
  atom,
  type Ctx,
  type Getter,
  isAtom,
  type Patch,
} from '@annette/core';
import { fail, StateHistory, transact } from '@annette/core/internal';

type Judge<State> = (ctx: Ctx, state: State, history: readonly State[], position: number) => boolean;

/** Options of `withUndo`, `combineUndo` and `dynamicUndo`. */
export interface AtomUndoOptions<State> {
  /** How many states are kept. The default is 30. */
  length?: number;
  /** Whether a new state is recorded. One that equals the present record never is. */
  shouldUpdate?: Judge<State>;
  /** Whether a new state takes the place of the present record. The default is false. */
  shouldReplace?: Judge<State>;
}

/** A history of states, separate in each context. */
export interface AtomUndo<State> {
  readonly undo: Action<[], void>;
  readonly redo: Action<[], void>;
  /** Moves by a number of records, back if negative, as far as the history goes. */
  readonly jump: Action<[by: number], void>;
  /** Forgets all but the present state. */
  readonly clearHistory: Action<[], void>;
  /** The recorded states, oldest first. */
  readonly historyAtom: Atom<readonly State[]>;
  /** The index of the present record. */
  readonly positionAtom: Atom<number>;
  readonly isUndoAtom: Atom<boolean>;
  readonly isRedoAtom: Atom<boolean>;
}

/** What a history covers, in one context. */
export interface Coverage<State> {
  readonly read: () => State;
  readonly covers: (holder: Atom<unknown>) => boolean;
  readonly same: (a: State, b: State) => boolean;
}

/** Checks the options, and returns a function that starts a history in a context. */
export function historyMaker<State>({
  length = 30,
  shouldUpdate,
  shouldReplace,
}: AtomUndoOptions<State>): (ctx: Ctx, coverage: Coverage<State>) => StateHistory<State> {
  if (!(length >= 1)) fail('invalid-argument', `An undo history needs a length of 1 or more, not ${length}.`);
  return (ctx, { read, covers, same }) =>
    new StateHistory(ctx, {
      limit: length - 1,
      include: (target: Patch['target']) => isAtom(target) && covers(target),
      read,
      judge(state, states, position) {
        if (same(state, states[position] as State)) return 'skip';
        if (shouldUpdate && !shouldUpdate(ctx, state, states, position)) return 'skip';
        return shouldReplace?.(ctx, state, states, position) ? 'replace' : 'add';
      },
    });
}

export function undoControls<State>(history: Atom<StateHistory<State>>): AtomUndo<State> {
  const view = atom((get) => get(history).view());
  const move = (get: Getter, by: number, name: string): void => {
    if (typeof by !== 'number' || Number.isNaN(by))
      fail('invalid-argument', `jump needs a number, not ${by}.`);
    transact(() => get(history).jump(Math.trunc(by)), name, 'history');
  };
  return {
    undo: action((get) => move(get, -1, 'undo'), 'undo'),
    redo: action((get) => move(get, 1, 'redo'), 'redo'),
    jump: action((get, _set, by: number) => move(get, by, 'jump'), 'jump'),
    clearHistory: action((get) => get(history).clear(), 'clearHistory'),
    historyAtom: atom((get, { previous }) => {
      const { states } = get(view);
      const last = previous as State[] | undefined;
      return last && sameItems(last, states) ? last : states;
    }),
    positionAtom: atom((get) => get(view).position),
    isUndoAtom: atom((get) => get(view).position > 0),
    isRedoAtom: atom((get) => get(view).position < get(view).states.length - 1),
  };
}

export function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, at) => Object.is(item, b[at]));
}
