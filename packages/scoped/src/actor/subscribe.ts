import { effect, runWithOwner, untrack } from '@annette/core';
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
  const { errorListeners, subscribers } = actor.supervisor;
  const hearError = (error: unknown): void => observer.error?.(error);
  /** The last snapshot that the observer has heard of, and then those that it has yet to. */
  const line: MachineSnapshot[] = [];

  function note(now = untrack(actor.getSnapshot)): void {
    if (now !== line.at(-1)) line.push(now);
  }

  function catchUp(): void {
    while (line.length > 1) {
      const before = line.shift()!;
      tell(line[0]!, before);
    }
  }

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
      const [isFirst, now] = [!line.length, actor.getSnapshot()];
      note(now);
      if (!isFirst) runWithOwner(undefined, catchUp);
      else if (now.status === 'done') runWithOwner(undefined, () => observer.complete?.());
    }),
  );
  if (observer.error && !actor.parent) errorListeners.add(hearError);
  subscribers.add(note);
  const unsubscribe = owned(() => {
    stop();
    line.length = 0;
    subscribers.delete(note);
    errorListeners.delete(hearError);
  });
  return { unsubscribe };
}
