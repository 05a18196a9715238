import { type Action, action, type Ctx, type ExtractAtomArgs, type Getter } from '@annette/core';
import { afterCommit, fail, isEqual } from '@annette/core/internal';
import type { Call } from './call.ts';
import { copyOfAnswer, copyOfKey } from './copies.ts';
import { amend, isAbout } from './layers.ts';
import { ctxAtom } from './state.ts';
import { taskOf } from './task.ts';
import type { AnyAsync } from './types.ts';

/** Options of `withCache`. */
export interface CacheOptions<Args extends unknown[]> {
  /** For how many milliseconds an answer is used again. The default is five minutes. */
  staleTime?: number;
  /** How many answers are kept in a context. The least recently used goes first. The default is 100. */
  length?: number;
  /** Whether `data` shows a stale answer while a fresh one is fetched. The default is true. */
  swr?: boolean;
  /** What tells calls apart, compared by content. The default is the arguments. A resource's must read all its inputs. */
  key?: (get: Getter, ...args: Args) => unknown;
}

interface Entry {
  readonly key: unknown;
  value: unknown;
  readonly time: number;
  readonly order: number;
}

/** One context's answers, the least recently used first. */
class Answers {
  entries: Entry[] = [];
  /** Calls up to this order began before the cache was cleared. */
  clearedAt = 0;

  find(key: unknown): Entry | undefined {
    return this.entries.findLast((entry) => isEqual(entry.key, key));
  }

  keep(entry: Entry, replaced: Entry | undefined, length: number): void {
    this.entries = [...this.entries.filter((each) => each !== replaced), entry].slice(-length);
  }
}

/** An operator that answers a repeated call from memory. It adds `invalidate`, which forgets every answer and reloads a resource. */
export function withCache<A extends AnyAsync>({
  staleTime = 300_000,
  length = 100,
  swr = true,
  key,
}: CacheOptions<ExtractAtomArgs<A>> = {}): (target: A) => A & { readonly invalidate: Action<[], void> } {
  if (!(staleTime >= 0 && length >= 1))
    fail(
      'invalid-argument',
      `withCache needs a staleTime of 0 or more and a length of 1 or more, not ${staleTime} and ${length}.`,
    );
  return (target) => {
    const task = taskOf(target, 'withCache');
    if (task.isResource && !key)
      fail('invalid-argument', `The cache of resource ${task.name} needs a key: (get) => its inputs.`);
    const all = new WeakMap<Ctx, Answers>();
    const answersIn = (ctx: Ctx): Answers => all.get(ctx) ?? all.set(ctx, new Answers()).get(ctx)!;
    const isFresh = (entry: Entry | undefined): boolean => !!entry && Date.now() - entry.time < staleTime;

    task.isStale = (call) => !isFresh(answersIn(call.ctx).find(call.subject));
    task.isolate = (answer, shown) => (isEqual(answer, shown) ? shown : copyOfAnswer(answer));
    task.amendCache = (ctx, amendment) => {
      for (const entry of answersIn(ctx).entries)
        if (isAbout(amendment, entry.key)) entry.value = copyOfAnswer(amend(entry.value, amendment));
    };
    task.cache = async (call: Call, next) => {
      const answers = answersIn(call.ctx);
      // A copy, so that changing an argument afterwards does not refile the answer.
      call.subject = copyOfKey(key ? key(call.get, ...(call.args as ExtractAtomArgs<A>)) : [...call.args]);
      const found = answers.find(call.subject);
      if (found && !call.forced && isFresh(found)) {
        answers.keep(found, found, length);
        return copyOfAnswer(found.value);
      }
      // Not at once: a resource starts in the middle of a read.
      if (found && swr) void Promise.resolve().then(() => call.over || task.show(call, found.value));
      const value = await next();
      const known = answers.find(call.subject);
      if (!call.over && call.order > Math.max(answers.clearedAt, known?.order ?? 0))
        answers.keep(
          { key: call.subject, value: copyOfAnswer(value), time: Date.now(), order: call.order },
          known,
          length,
        );
      return value;
    };

    const invalidate = action((get) => {
      const ctx = get(ctxAtom);
      afterCommit(() => {
        Object.assign(answersIn(ctx), { entries: [], clearedAt: task.in(ctx).begun });
        task.outdate?.(ctx);
      });
    }, `${task.name}.invalidate`);
    return Object.assign(target, { invalidate });
  };
}
