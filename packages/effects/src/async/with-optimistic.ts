import type { ExtractAtomArgs, Getter, Setter } from '@annette/core';
import { fail, transact } from '@annette/core/internal';
import { Layer } from './layers.ts';
import { taskOf } from './task.ts';
import type { AnyAsync } from './types.ts';

/**
 * An operator that makes a change as soon as an async action is called, and takes it back if the call fails or is
 * aborted. `update` is run again when what lies under it changes, so it must only write to the context's state.
 */
export function withOptimistic<A extends AnyAsync>(
  update: (get: Getter, set: Setter, ...args: ExtractAtomArgs<A>) => void,
): (target: A) => A {
  if (typeof update !== 'function') fail('invalid-argument', 'withOptimistic needs a function.');
  return (target) => {
    const task = taskOf(target, 'withOptimistic');
    if (task.isResource)
      fail(
        'invalid-argument',
        `${task.name} is a resource. Put withOptimistic on the action that changes it.`,
      );
    task.optimistic = ({ ctx, get, args, endings, cause }) => {
      const layer = new Layer(ctx, () => update(get, ctx.set, ...(args as ExtractAtomArgs<A>)), task.name);
      layer.apply();
      endings.push((succeeded) =>
        // A refusal is an undo: replicas and storage follow it, and it is no step.
        succeeded
          ? layer.accept()
          : transact(() => layer.refuse(), `${task.name}.rollback`, 'history', cause),
      );
    };
    return target;
  };
}
