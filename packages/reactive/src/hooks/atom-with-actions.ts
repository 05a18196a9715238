import { type Action, atom, type PrimitiveAtom } from '@annette/core';
import { Atoms } from '@annette/core/internal';
import { checkFunction } from '../atoms/support.ts';
import { checkAction } from './on-change.ts';

/** Says what a call of `action` makes of the value. */
export type OnAction<Value> = <Args extends unknown[], Result>(
  action: Action<Args, Result>,
  reducer: (value: Value, result: Result, args: Args) => Value,
) => void;

/**
 * Makes an atom that reduces over actions which know nothing of it. A reducer runs inside its action's transaction,
 * observed or not, so the two are one change, and a reducer that throws takes the action back.
 */
export function atomWithActions<Value>(
  initial: Value,
  declare: (on: OnAction<NoInfer<Value>>) => unknown,
): PrimitiveAtom<Value> {
  checkFunction(declare, 'atomWithActions');
  const self = atom(initial);
  declare((action, reducer) => {
    checkAction(action, 'atomWithActions');
    checkFunction(reducer, 'atomWithActions');
    Atoms.addCallHook(action, (ctx, result, args) =>
      ctx.set(self, (value) => reducer(value, result as never, args as never)),
    );
  });
  return self;
}
