import type { Ctx, ExtractAtomArgs, Getter, Setter } from '@annette/core';
import { fail, onRollback, type Reversal, reversibly } from '@annette/core/internal';
import { activityOf } from '../activity.ts';
import { taskOf } from './task.ts';
import type { AnyAsync } from './types.ts';

/** The guess of one call. */
interface Layer {
  readonly apply: () => Reversal;
  takeBack: Reversal;
  confirmed: boolean;
}

/** A context's guesses, oldest first, from the oldest that is still in doubt. Different actions may touch one atom. */
const stacks = /* @__PURE__ */ new WeakMap<Ctx, Layer[]>();

/** Takes a guess out from under the later ones, which were worked out on top of it and so are made again. */
function withdraw(ctx: Ctx, layers: Layer[], at: number): void {
  const lifted = layers
    .slice(at + 1)
    .reverse()
    .filter((layer) => layer.takeBack.wholly());
  layers.splice(at, 1)[0]!.takeBack();
  for (const layer of lifted.reverse()) {
    try {
      layer.takeBack = layer.apply();
    } catch (error) {
      layer.takeBack = reversibly(ctx, () => {}, 'nothing');
      activityOf(ctx.network).report(error);
    }
  }
}

/**
 * An operator that makes a change as soon as an async action is called, and takes it back if the call fails or is
 * aborted. `update` is run again when an earlier call fails, so it must only write to atoms and agents of the context.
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
      const layers = stacks.get(ctx) ?? [];
      const apply = (): Reversal =>
        reversibly(ctx, () => update(get, ctx.set, ...(args as ExtractAtomArgs<A>)), task.name);
      const layer: Layer = { apply, takeBack: apply(), confirmed: false };
      stacks.set(ctx, layers);
      layers.push(layer);
      onRollback(() => layers.splice(layers.indexOf(layer), 1));
      endings.push((succeeded) => {
        layer.confirmed = succeeded;
        // Of origin `history`, since it is an undo: replicas and storage follow it, and it is no step.
        if (!succeeded)
          ctx.network.transaction(() => withdraw(ctx, layers, layers.indexOf(layer)), {
            name: `${task.name}.rollback`,
            origin: 'history',
            cause,
          });
        while (layers[0]?.confirmed) layers.shift();
      });
    };
    return target;
  };
}
