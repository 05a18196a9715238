import { effect, runWithOwner } from '@annette/core';
import { fail, owned } from '@annette/core/internal';
import type { MachineActor } from './actor.ts';
import type { Actor, MachineSnapshot } from './types.ts';

export function subscribe(
  actor: MachineActor,
  given: Parameters<Actor['subscribe']>[0],
): { unsubscribe(): void } {
  const observer = typeof given === 'function' ? { next: given } : given;
  if (typeof observer !== 'object' || !observer)
    fail('invalid-argument', 'subscribe() needs a function, or an object with next, error or complete.');
  const { errorListeners } = actor.supervisor;
  const hearError = (error: unknown): void => observer.error?.(error);
  let last: MachineSnapshot | undefined;

  function tell(now: MachineSnapshot, before: MachineSnapshot): void {
    if (now.status !== 'stopped') observer.next?.(now);
    if (
      now.status !== before.status &&
      (now.status === 'done' || (now.status === 'stopped' && before.status !== 'done'))
    )
      observer.complete?.();
  }

  const stop = runWithOwner(undefined, () =>
    effect(() => {
      const [before, now] = [last, (last = actor.getSnapshot())];
      if (before) runWithOwner(undefined, () => tell(now, before));
      else if (now.status === 'done') runWithOwner(undefined, () => observer.complete?.());
    }),
  );
  if (observer.error && !actor.parent) errorListeners.add(hearError);
  return { unsubscribe: owned(() => (stop(), errorListeners.delete(hearError))) };
}
