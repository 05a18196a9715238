/** The engine under async actions and resources. Operators change it through its policies. */
import { atom, type Ctx, type PrimitiveAtom, signal } from '@annette/core';
import { afterCommit, fail, transact } from '@annette/core/internal';
import { activityOf, type Outcome } from '../activity.ts';
import { abortError, type Call, isAbort } from './call.ts';
import { amend, type Amendment, dataOwners, Layer } from './layers.ts';

/** Goes round a call's work. */
export type Wrapper = (call: Call, next: () => Promise<unknown>) => Promise<unknown>;

/** The calls of one task in one context. None of this is in the journal, so undo cannot bring a spinner back. */
export class Calls {
  readonly running = new Set<Call>();
  /** Replaced whenever a field here changes. A rollback cannot stop a call, so the fields themselves are plain. */
  private readonly version = signal({});
  error: unknown;
  last: Call | undefined;
  begun = 0;
  /** The order of the call whose answer is in `data`, so that a slow answer does not overwrite a newer one. */
  shown = 0;
  /** What that answer is about. */
  subject: unknown;

  /** Makes the caller depend on every field. */
  watch(): this {
    void this.version.value;
    return this;
  }

  changed(): void {
    this.version.value = {};
  }
}

const tasks = /* @__PURE__ */ new WeakMap<object, Task>();

/** The task behind an async action or a resource. */
export function taskOf(target: object, operator: string): Task {
  return tasks.get(target) ?? fail('invalid-argument', `${operator} needs an asyncAction or a resource.`);
}

export class Task {
  readonly data: PrimitiveAtom<unknown>;
  readonly hooks = new Set<(call: Call, outcome: Outcome) => void>();
  strategy: 'last-in-win' | 'first-in-win' | undefined;
  /** Runs inside the transaction of each call. */
  optimistic: ((call: Call) => void) | undefined;
  cache: Wrapper | undefined;
  retry: Wrapper | undefined;
  /** Whether the answer to a call has grown too old to keep. */
  isStale: ((call: Call) => boolean) | undefined;
  /** Has the kept answers follow an optimistic update that was accepted. */
  amendCache: ((ctx: Ctx, amendment: Amendment) => void) | undefined;
  /** What `data` gets for an answer, given what it has. */
  isolate: ((answer: unknown, shown: unknown) => unknown) | undefined;
  /** Has a resource load again: now if it is observed, and else when it is next read. */
  outdate: ((ctx: Ctx) => void) | undefined;
  private readonly states = new WeakMap<Ctx, Calls>();

  constructor(
    readonly name: string,
    readonly initial: unknown,
    readonly isResource: boolean,
    private readonly work: (call: Call) => unknown,
  ) {
    this.data = Object.assign(atom<unknown>(null), { init: initial, debugLabel: `${name}.data` });
    dataOwners.set(this.data, this);
  }

  /** Makes this the task behind `face`. */
  serve<T extends object>(face: T): T {
    tasks.set(face, this);
    return face;
  }

  in(ctx: Ctx): Calls {
    let calls = this.states.get(ctx);
    if (!calls) this.states.set(ctx, (calls = new Calls()));
    return calls;
  }

  /** Runs a call's work, and later settles it. */
  start(call: Call): void {
    const calls = this.in(call.ctx);
    const activity = activityOf(call.ctx.network);
    const done = activity.begin(() => this.abort(call));
    const earlier = this.strategy === 'last-in-win' ? [...calls.running] : [];
    calls.running.add(call);
    call.order = ++calls.begun;
    calls.last = call;
    calls.error = undefined;
    call.promise.then(done, done);
    for (const other of earlier) this.abort(other);
    calls.changed();

    const attempt = (): Promise<unknown> => new Promise((resolve) => resolve(this.work(call)));
    const caughtUp = (value: unknown): unknown => call.missed.splice(0).reduce(amend, value);
    const persist = (): Promise<unknown> => this.retry?.(call, attempt) ?? attempt();
    (this.cache?.(call, () => persist().then(caughtUp)) ?? persist())
      .then(
        (value) => this.settle(call, { value: caughtUp(value) }),
        // Work that it waited for was aborted, which is no failure of this call either.
        (error: unknown) => (isAbort(error) ? this.abort(call, error) : this.settle(call, { error })),
      )
      .catch((error: unknown) => activity.report(error));
  }

  abort(call: Call, reason: unknown = abortError(this.name)): void {
    if (call.over) return;
    call.reject(reason);
    this.end(call, 'abort', false, () => call.controller.abort(reason));
  }

  /** Puts a value in `data`, unless a newer call has answered. It came from elsewhere, so undo passes it by. */
  show(call: Call, value: unknown): void {
    const calls = this.in(call.ctx);
    if (call.order < calls.shown) return;
    calls.shown = call.order;
    const own = this.isolate ? this.isolate(value, call.ctx.get(this.data)) : value;
    transact(() => Layer.show(this, call, own), `${this.name}.data`, 'remote', call.cause);
  }

  private settle(call: Call, outcome: Outcome): void {
    if (call.over) return;
    const calls = this.in(call.ctx);
    if ('error' in outcome) call.reject(outcome.error);
    else call.resolve(outcome.value);
    this.end(call, 'error' in outcome ? 'reject' : 'fulfill', 'value' in outcome, () => {
      if ('value' in outcome) this.show(call, outcome.value);
      else if (call === calls.last) calls.error = outcome.error;
      for (const hook of this.hooks) afterCommit(() => hook(call, outcome));
    });
  }

  private end(call: Call, how: string, succeeded: boolean, also: () => void): void {
    const calls = this.in(call.ctx);
    call.over = true;
    calls.running.delete(call);
    const finish = (): void => {
      for (const ending of call.endings.splice(0)) ending(succeeded);
      also();
      calls.changed();
    };
    transact(finish, `${this.name}.${how}`, 'remote', call.cause);
  }
}
