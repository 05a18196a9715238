import { isThenable } from '@annette/core/internal';

let count = 0;

/**
 * Tells whether the running code was called through `run`, even after an `await`. Browsers have no async context, and
 * a loader must be given the application's own `ctx`, so this reads the stack, where V8 lists the functions that wait.
 */
export class Caller {
  private depth = 0;
  private waiting = 0;
  private readonly mark = `annetteLoader${++count}_`;

  // Named at run time, out of a minifier's reach.
  readonly run: <T>(fn: () => T | PromiseLike<T>) => Promise<T> = Object.defineProperty(
    async <T>(fn: () => T | PromiseLike<T>): Promise<T> => {
      let result: T | PromiseLike<T>;
      this.depth++;
      try {
        result = fn();
      } finally {
        this.depth--;
      }
      if (!isThenable(result)) return result;
      this.waiting++;
      try {
        return (await result) as T;
      } finally {
        this.waiting--;
      }
    },
    'name',
    { value: this.mark },
  );

  isInside(): boolean {
    if (this.depth || !this.waiting) return this.depth > 0;
    const limit: unknown = Reflect.get(Error, 'stackTraceLimit');
    Reflect.set(Error, 'stackTraceLimit', Infinity);
    const { stack } = new Error();
    Reflect.set(Error, 'stackTraceLimit', limit);
    return String(stack).includes(this.mark);
  }
}
