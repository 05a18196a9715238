/// <reference types="node" />
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Reply } from './messages.ts';
import type { WorkerLike } from './pool.ts';

function spawn(): WorkerLike {
  // Flags such as --input-type are for the main script, and would stop the thread from starting.
  const thread = new Worker(new URL('./thread.js', import.meta.url), { execArgv: [] });
  return {
    postMessage(message) {
      thread.ref();
      thread.postMessage(message);
    },
    addEventListener(type, listener) {
      if (type === 'error') thread.on('error', listener);
      else {
        thread.on('message', (data: Reply) => {
          // An idle thread does not keep the process alive.
          if ('done' in data || 'code' in data) thread.unref();
          listener({ data });
        });
      }
    },
    terminate: () => thread.terminate(),
  };
}

/** Starts a worker thread, for `createPool(spawnThread)`. */
export const spawnThread: () => WorkerLike = /* @__PURE__ */ Object.assign(spawn, {
  processors: availableParallelism,
});
