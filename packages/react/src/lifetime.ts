import { type Ctx, getOwner, type Owner, root, runWithOwner, type Setter } from '@annette/core';
import { Owners } from '@annette/core/internal';
import { type Actionable, perform } from './use-action.ts';

interface Span {
  readonly controller: AbortController;
  readonly owner: Owner | undefined;
  readonly dispose: () => void;
}

function abort(span: Span | undefined): void {
  span?.controller.abort();
  span?.dispose();
}

/** The work of one component, which is aborted when it unmounts or is hidden. Most components start none, so all is lazy. */
export class Lifetime {
  private span: Span | undefined;
  private shown = false;
  private exists = false;
  private ended = false;

  get signal(): AbortSignal {
    return this.open().controller.signal;
  }

  /** An insertion effect, which only a real unmount ends, or Fast Refresh for a moment. */
  readonly exist = (): (() => void) => {
    this.exists = true;
    return () => {
      this.exists = false;
      queueMicrotask(() => this.exists || this.end());
    };
  };

  /** An effect. Hiding aborts the work under way, and refuses none: on showing, a child's effect runs before this. */
  readonly show = (): (() => void) => {
    this.shown = true;
    return () => {
      this.shown = false;
      // StrictMode mounts again at once, and the work of the first mount should go on.
      queueMicrotask(() => {
        if (this.shown) return;
        const { span } = this;
        if (!this.ended) this.span = undefined;
        abort(span);
      });
    };
  };

  /** Performs an action under this lifetime's owner. An inline function cannot `set` once that has ended. */
  run<Args extends unknown[], Result>(ctx: Ctx, target: Actionable<Args, Result>, args: Args): Result {
    const { controller, owner } = this.open();
    const { signal } = controller;
    const within = <T>(fn: () => T): T => runWithOwner(owner, () => Owners.withCallerSignal(signal, fn));
    const guard =
      (set: Setter): Setter =>
      (atom, ...values) => {
        signal.throwIfAborted();
        return within(() => set(atom, ...values));
      };
    const guarded: Actionable<Args, Result> =
      typeof target === 'function' ? (get, set, ...values) => target(get, guard(set), ...values) : target;
    const result = within(() => perform(ctx, guarded, args, target?.name || undefined));
    if (typeof target !== 'function' || !(result instanceof Promise)) return result;
    const outcome = result.catch((error: unknown) => {
      // Whoever awaits it learns of the abort, but it is no unhandled rejection.
      if (signal.aborted && error === signal.reason) outcome.catch(() => {});
      throw error;
    });
    return outcome as Result;
  }

  private open(): Span {
    if (!this.span) {
      this.span = runWithOwner(undefined, () =>
        root((dispose) => ({ controller: new AbortController(), owner: getOwner(), dispose })),
      );
      if (this.ended) this.end();
    }
    return this.span;
  }

  private end(): void {
    this.ended = true;
    abort(this.span);
  }
}
