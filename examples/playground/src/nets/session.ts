/** The two ways to run a program: step by step in a network, and compiled in a worker. */
import {
  createPool,
  load,
  type NetworkExecution,
  parse,
  type Program,
  type RunProgress,
} from '@annette/compile';
import { batch, signal } from '@annette/core';
import { resolve } from './examples.ts';

export interface Race extends RunProgress {
  state: 'running' | 'finished' | 'stopped';
  output: readonly string[];
}

export const watched = signal<{ program: Program; execution: NetworkExecution } | undefined>(undefined);
export const race = signal<Race | undefined>(undefined);
export const problem = signal<Error | undefined>(undefined);

const pool = createPool(() => new Worker('/nets/worker.js', { type: 'module' }), { size: 1 });
let running: AbortController | undefined;

export function report(error: unknown): void {
  // A network wraps what a rule threw, and the inner error knows its line.
  const { code, cause } = error as Error & { code?: string };
  problem.value = (code === 'rule-failed' ? cause : error) as Error;
}

/** Loads a program for the inspector. If it has a fault, the last good one stays. */
export function watch(source: string): void {
  stop();
  batch(() => {
    problem.value = race.value = undefined;
    try {
      const program = parse(source, { resolve });
      const execution = load(program);
      // The inspector fires only wires. Whenever they run out, the program moves on to its next statement.
      execution.network.subscribe(({ interactions }) => {
        if (interactions.length && !execution.network.pending) execution.reduce(0);
      });
      watched.value = { program, execution };
    } catch (error) {
      report(error);
    }
  });
}

export async function run(source: string): Promise<void> {
  stop();
  const { signal } = (running = new AbortController());
  const update = (change: Partial<Race>) => (race.value = { ...race.value!, ...change });
  problem.value = undefined;
  race.value = { state: 'running', interactions: 0, seconds: 0, heapBytes: 0, output: [] };
  try {
    const result = await pool.run(parse(source, { resolve }), { signal, onProgress: update });
    update({ ...result, state: 'finished' });
  } catch (error) {
    if (signal.aborted) return;
    race.value = undefined;
    report(error);
  }
}

export function stop(): void {
  running?.abort();
  if (race.value?.state === 'running') race.value = { ...race.value, state: 'stopped' };
}
