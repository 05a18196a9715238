import { AnnetteError } from '@annette/core';
import { fail } from '@annette/core/internal';
import type { RunOptions, RunResult } from '../compile.ts';
import type { ProgramError } from '../error.ts';
import { dataOf, type Program, type ProgramData } from '../program.ts';
import { logWarning } from '../run/doubts.ts';
import { lowerInputs } from '../run/inputs.ts';
import type { ExtraOf, Input, Scalar, Value } from '../value.ts';
import { type Job, type Reply, replyToError, unflatten } from './messages.ts';

/** What a pool needs of a worker. A browser's `Worker` is one. */
export interface WorkerLike {
  postMessage(message: unknown): void;
  addEventListener(
    type: 'message' | 'error',
    listener: (event: { data?: unknown; message?: string }) => void,
  ): void;
  terminate(): unknown;
}

/** Options of `createPool`. */
export interface PoolOptions {
  /** The most workers at once. The default is the number of processors. */
  size?: number;
}

/** Options of one run in a pool. */
export interface PoolRunOptions<Given = Value> extends Omit<RunOptions<Given>, 'onInteraction'> {
  /** Ends the run at once, and rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** Workers that run programs, one each at a time. */
export interface Pool {
  /** Runs a program in the first worker that is free. */
  run<Given = Value>(
    program: Program,
    options?: PoolRunOptions<Given & Input>,
  ): Promise<RunResult<ExtraOf<Given>>>;
  /** Ends the workers, and rejects the runs that are left. */
  dispose(): void;
}

interface Task {
  readonly program: ProgramData;
  readonly job: Omit<Job, 'program'>;
  readonly options: PoolRunOptions<Input>;
  readonly output: string[];
  resolve(result: RunResult<Scalar>): void;
  reject(error: unknown): void;
}

interface Slot {
  readonly worker: WorkerLike;
  program?: ProgramData;
  task?: Task | undefined;
}

/** Node 20 has no `navigator`, so a function that starts threads says how many processors there are. */
export type Spawn = (() => WorkerLike) & { readonly processors?: () => number };

/** Makes a pool. `spawn` starts a worker whose script calls `serveWorker`; none starts until a run needs it. */
export function createPool(spawn: () => WorkerLike, options: PoolOptions = {}): Pool {
  if (typeof spawn !== 'function')
    fail('invalid-argument', 'createPool needs a function that starts a worker.');
  const size =
    options.size ?? (spawn as Spawn).processors?.() ?? globalThis.navigator?.hardwareConcurrency ?? 1;
  if (!Number.isInteger(size) || size < 1)
    fail('invalid-argument', `A pool's size is 1 or more. Got ${size}.`);
  const slots = new Set<Slot>();
  const waiting = new Set<Task>();
  let disposed = false;

  /** A busy worker hears no message, so the way to stop it is to end it. */
  const end = (slot: Slot, error: unknown): void => {
    if (!slots.delete(slot)) return;
    slot.worker.terminate();
    slot.task?.reject(error);
    slot.task = undefined;
    assign();
  };

  const hear = (slot: Slot, reply: Reply): void => {
    const { task } = slot;
    if (!task) return;
    if ('print' in reply) {
      task.output.push(reply.print);
      return task.options.onPrint?.(reply.print);
    }
    if ('warning' in reply)
      return (task.options.onWarning ?? logWarning)(replyToError(reply.warning) as ProgramError);
    if ('progress' in reply) return task.options.onProgress?.(reply.progress);
    if ('code' in reply) task.reject(replyToError(reply));
    else {
      const values = Object.fromEntries(reply.values.map(([name, flat]) => [name, unflatten(flat)]));
      task.resolve({ values, output: task.output, ...reply.done });
    }
    slot.task = undefined;
    assign();
  };

  const hire = (): Slot => {
    const slot: Slot = { worker: spawn() };
    slot.worker.addEventListener('message', ({ data }) => {
      try {
        hear(slot, data as Reply);
      } catch (error) {
        end(slot, error);
      }
    });
    slot.worker.addEventListener('error', ({ message = 'its script did not load' }) =>
      end(slot, new AnnetteError('worker-failed', `The worker failed: ${message}`)),
    );
    slots.add(slot);
    return slot;
  };

  const assign = (): void => {
    for (const task of waiting) {
      const idle = [...slots].find((slot) => !slot.task);
      if (!idle && slots.size >= size) return;
      waiting.delete(task);
      // One signal may be ending several runs, and this one has not heard yet.
      if (task.options.signal?.aborted) continue;
      try {
        const slot = idle ?? hire();
        const program = slot.program === task.program ? undefined : { ...task.program, kernel: undefined };
        slot.worker.postMessage({ ...task.job, program } satisfies Job);
        slot.program = task.program;
        slot.task = task;
      } catch (error) {
        task.reject(error);
      }
    }
  };

  const pool = {
    async run(given: Program, runOptions: PoolRunOptions<Input> = {}) {
      const { signal, inputs, limit, heapLimit, seed, weak, strict } = runOptions;
      if (disposed) fail('disposed', 'The pool has been disposed. Make a new one.');
      signal?.throwIfAborted();
      const program = dataOf(given);
      const job = { inputs: lowerInputs(program, inputs), options: { limit, heapLimit, seed, weak, strict } };
      let abort!: () => void;
      return new Promise<RunResult<Scalar>>((resolve, reject) => {
        const task: Task = { program, job, options: runOptions, output: [], resolve, reject };
        abort = () => {
          waiting.delete(task);
          reject(signal!.reason);
          for (const slot of slots) if (slot.task === task) end(slot, signal!.reason);
        };
        signal?.addEventListener('abort', abort);
        waiting.add(task);
        assign();
      }).finally(() => signal?.removeEventListener('abort', abort));
    },
    dispose() {
      disposed = true;
      const error = new AnnetteError('disposed', 'The pool was disposed before this run finished.');
      for (const task of waiting) task.reject(error);
      waiting.clear();
      for (const slot of slots) end(slot, error);
    },
  };
  return pool as Pool;
}
