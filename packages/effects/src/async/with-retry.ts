import { fail } from '@annette/core/internal';
import { isAbort } from './call.ts';
import { taskOf } from './task.ts';
import type { AnyAsync } from './types.ts';

/** Options of `withRetry`. `retries` counts the attempts made again so far, from 0. */
export interface RetryOptions {
  /** How many times a call is tried again. The default is 3. */
  limit?: number;
  /** Milliseconds to wait; a negative number gives up. The default doubles from 250 to 30,000, less up to half at random. */
  delay?: number | ((retries: number, error: unknown) => number);
  /** Whether an error is worth another attempt. The default is all. */
  when?: (error: unknown) => boolean;
}

/** Random in part, so that clients which failed together do not come back together. */
function backoff(retries: number): number {
  return Math.min(250 * 2 ** retries, 30_000) * (1 - Math.random() / 2);
}

/** Resolves after `ms`, or rejects as soon as `signal` aborts. At the top of a call that the last wins, it debounces. */
export function sleep(ms: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const abort = (): void => {
      clearTimeout(timer);
      reject(signal!.reason);
    };
    const wake = (): void => {
      signal?.removeEventListener('abort', abort);
      resolve();
    };
    // A longer delay would overflow, and fire at once.
    const timer = setTimeout(wake, Math.min(ms, 2 ** 31 - 1));
    signal?.addEventListener('abort', abort, { once: true });
  });
}

/** An operator that tries a failed call again. The call stays pending, and only its last error is reported. */
export function withRetry({ limit = 3, delay = backoff, when }: RetryOptions = {}): <A extends AnyAsync>(
  target: A,
) => A {
  if (!(limit >= 0)) fail('invalid-argument', `withRetry needs a limit of 0 or more, not ${limit}.`);
  return (target) => {
    const task = taskOf(target, 'withRetry');
    task.retry = async (call, attempt) => {
      for (;;) {
        try {
          return await attempt();
        } catch (error) {
          if (call.over || isAbort(error) || call.retries >= limit || (when && !when(error))) throw error;
          const ms = typeof delay === 'function' ? delay(call.retries, error) : delay;
          if (!(ms >= 0)) throw error;
          call.retries++;
          task.in(call.ctx).changed();
          await sleep(ms, call.signal);
          call.signal.throwIfAborted();
        }
      }
    };
    return target;
  };
}
