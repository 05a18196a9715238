import type { ChangeRef, Ctx, Getter } from '@annette/core';
import type { Amendment } from './layers.ts';

/** Whether an error says only that the work was aborted. */
export function isAbort(error: unknown): boolean {
  return (error as Error | undefined)?.name === 'AbortError';
}

export function abortError(name: string): DOMException {
  return new DOMException(`${name} was aborted.`, 'AbortError');
}

/** One call of an async action, or one load of a resource. */
export class Call {
  readonly controller = new AbortController();
  readonly signal = this.controller.signal;
  readonly promise: Promise<unknown>;
  resolve!: (value: unknown) => void;
  reject!: (error: unknown) => void;
  /** Set when it has settled or been aborted. */
  over = false;
  /** Its place among the calls that began in its context. */
  order = 0;
  retries = 0;
  /** What it asks for. Calls with equal subjects get answers about the same thing. A cache files it under this. */
  subject: unknown;
  /** The optimistic updates that were accepted while it ran, and that its answer may lack. */
  readonly missed: Amendment[] = [];
  /** Told once whether it succeeded, inside the transaction that says so. */
  readonly endings: ((succeeded: boolean) => void)[] = [];

  constructor(
    readonly ctx: Ctx,
    /** In a resource, this makes a dependency. */
    readonly get: Getter,
    readonly args: unknown[],
    readonly cause: ChangeRef | undefined,
    /** Whether it must not be answered from a cache. */
    readonly forced: boolean,
  ) {
    this.subject = args;
    this.promise = new Promise((resolve, reject) => Object.assign(this, { resolve, reject }));
    // A failure shows in the `error` atom, so nobody has to await a call.
    this.promise.catch(() => {});
  }
}
