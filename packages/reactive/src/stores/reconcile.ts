import { snapshot, untrack } from '@annette/core';
import { isTracked, reconcile as reconcileValues, shapeOf } from '@annette/core/internal';

/** Options of `reconcile`. */
export interface ReconcileOptions {
  /** The field that identifies an object. The default is `id`; with `null`, array items are matched by position. */
  key?: string | null;
}

/**
 * Makes an updater that turns the present value into `next` with few writes. An object whose key is still there
 * stays the same object, so only readers of what differs run again.
 */
export function reconcile<T>(next: NoInfer<T>, { key = 'id' }: ReconcileOptions = {}): (current: T) => T {
  return (current) => {
    if (!isTracked(current) || shapeOf(current) !== shapeOf(next)) return untrack(() => snapshot(next));
    reconcileValues([[current, next]], { key });
    return current;
  };
}
