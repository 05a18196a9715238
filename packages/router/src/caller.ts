import { isThenable } from '@annette/core/internal';

let count = 0;
/** Whether this engine's stacks list the functions that wait. Unset until a loader has run. */
let listsWaiters: boolean | undefined;

function stackHas(name: string): boolean {
  const limit: unknown = Reflect.get(Error, 'stackTraceLimit');
  Reflect.set(Error, 'stackTraceLimit', Infinity);
  const { stack } = new Error();
  Reflect.set(Error, 'stackTraceLimit', limit);
  return String(stack).includes(name);
}

/** Gives a function a name at run time, out of a minifier's reach. */
function named<F>(value: string, fn: F): F {
  return Object.defineProperty(fn, 'name', { value });
}

function probe(): void {
  listsWaiters = false;
  const look = async (): Promise<void> => {
    await Promise.resolve();
    listsWaiters = stackHas('annetteProbe');
  };
  void named('annetteProbe', async () => void (await look()))();
}

/**
 * Tells whether the running code was called through `run`, even after an `await`. Browsers have no async context, and
 * a loader must be given the application's own `ctx`, so this reads the stack, where V8 lists the functions that wait.
 */
export class Caller {
  private depth = 0;
  private readonly mark = `annetteLoader${++count}_`;
  private waiting = 0;
  /** How many of those began in this very task, and so cannot be running again yet. */
  private fresh = 0;

  readonly run = named(this.mark, async <T>(fn: () => T | PromiseLike<T>): Promise<T> => {
    if (listsWaiters === undefined) probe();
    queueMicrotask(() => (this.fresh = 0));
    let result: T | PromiseLike<T>;
    this.depth++;
    try {
      result = fn();
    } finally {
      this.depth--;
    }
    if (!isThenable(result)) return result;
    this.waiting++;
    this.fresh++;
    try {
      return (await result) as T;
    } finally {
      this.waiting--;
    }
  });

  /** Where it cannot tell it says yes, since a loader that is taken for another caller would wait for itself. */
  isInside(): boolean {
    if (this.depth || this.waiting <= this.fresh) return this.depth > 0;
    return !listsWaiters || stackHas(this.mark);
  }
}
