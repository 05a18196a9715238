/** Hearing of an atom's changes in every context, without observing it. */
import { type Atom, type Ctx, effect, runWithOwner, signal, type Signal, untrack } from '@annette/core';
import { afterCommit, Atoms } from '@annette/core/internal';

/** `previous` is boxed, and missing when there was none: for the call of an action, or after an error. */
export type Hear = (ctx: Ctx, value: unknown, previous: [unknown] | undefined) => void;

/** How each atom made by an operator follows its sources, so that a chain works with nobody observing it. */
export const relays = /* @__PURE__ */ new WeakMap<Atom<unknown>, (hear: Hear) => () => void>();

function attempt(ctx: Ctx, target: Atom<unknown>): [unknown] | undefined {
  try {
    return [untrack(() => ctx.get(target))];
  } catch {
    // An error is no update. Whoever reads the atom gets it.
    return undefined;
  }
}

export function listen(target: Atom<unknown>, hear: Hear): () => void {
  const relay = relays.get(target);
  if (relay) return relay(hear);
  if (Atoms.describe(target).isAction)
    return Atoms.addCallHook(target, (ctx, result) => afterCommit(() => hear(ctx, result, undefined)));

  let stopped = false;
  // A signal holds the value from before the batch, so that a rollback forgets the change and an effect reports it.
  type Due = Signal<{ previous: [unknown] | undefined } | undefined>;
  const dues = new WeakMap<Ctx, Due>();
  const watch = (ctx: Ctx): Due => {
    const due: Due = signal(undefined);
    const report = (): void => {
      const { previous } = due.peek()!;
      const now = attempt(ctx, target);
      due.value = undefined;
      if (!stopped && now && !(previous && Object.is(previous[0], now[0]))) hear(ctx, now[0], previous);
    };
    runWithOwner(undefined, () => effect(() => void (due.value && runWithOwner(undefined, report))));
    dues.set(ctx, due);
    return due;
  };
  const note = (ctx: Ctx, previous: () => [unknown] | undefined): void => {
    const due = dues.get(ctx) ?? watch(ctx);
    if (!due.peek()) due.value = { previous: previous() };
  };

  const holder = Atoms.describe(target).holder;
  const removers = [Atoms.addChangeHook(target, (ctx, previous) => note(ctx, () => [previous]))];
  if (holder && holder !== target)
    removers.push(Atoms.addChangeHook(holder, (ctx) => note(ctx, () => attempt(ctx, target))));
  return () => {
    stopped = true;
    for (const remove of removers) remove();
  };
}
