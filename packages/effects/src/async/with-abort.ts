import { fail } from '@annette/core/internal';
import { taskOf } from './task.ts';
import type { AnyAsync } from './types.ts';

/** Which call goes on when two overlap. */
export type AbortStrategy = 'last-in-win' | 'first-in-win';

/** An operator that lets one call of an async action run at a time. The other is aborted. By default the last wins. */
export function withAbort({ strategy = 'last-in-win' }: { strategy?: AbortStrategy } = {}): <
  A extends AnyAsync,
>(
  target: A,
) => A {
  if (strategy !== 'last-in-win' && strategy !== 'first-in-win')
    fail(
      'invalid-argument',
      `withAbort has no strategy "${String(strategy)}". Use last-in-win or first-in-win.`,
    );
  return (target) => {
    const task = taskOf(target, 'withAbort');
    if (task.isResource && strategy === 'first-in-win')
      fail(
        'invalid-argument',
        `${task.name} is a resource, so its last load always wins. Use an asyncAction.`,
      );
    task.strategy = strategy;
    return target;
  };
}
