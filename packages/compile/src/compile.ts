import { failAt, plural } from './error.ts';
import { prepare, type StartOptions } from './heap/prepare.ts';
import type { HeapRunner } from './heap/runner.ts';
import type { EngineName } from './kernel/engines.ts';
import { defineLazily, shownPlain } from './lazily.ts';
import { dataOf, type Program } from './program.ts';
import { checkCount, type Execution } from './run/execution.ts';
import { lowerInputs } from './run/inputs.ts';
import type { ExtraOf, Input, Scalar, Value } from './value.ts';

const PROGRESS_MS = 100;
/** Interactions between two looks at the clock. */
const SLICE = 1 << 18;

/** Options of `compile`. */
export interface CompileOptions {
  /** The default is WebAssembly, or JavaScript where that is not allowed. */
  engine?: EngineName;
}

/** How far a run has come. */
export interface RunProgress {
  readonly interactions: number;
  readonly seconds: number;
  /** The most heap that has been in use. */
  readonly heapBytes: number;
}

/** Options of `run`. */
export interface RunOptions<Given = Value> extends StartOptions<Given> {
  /** The run throws if it needs more interactions than this. The default is no limit. */
  limit?: number;
  /** Called about ten times a second. */
  onProgress?: (progress: RunProgress) => void;
}

/** What a finished run gives. */
export interface RunResult<Extra = never> extends RunProgress {
  /** What each name that is still free holds. A large value is read when you first ask for it. */
  readonly values: Record<string, Value<Extra>>;
  /** The lines that the program printed. */
  readonly output: readonly string[];
}

/** A run of a compiled program. */
export interface CompiledExecution<Extra = never> extends Execution<Extra> {
  /** The most heap that has been in use. */
  readonly heapBytes: number;
  /** Reduces as far as it must, then removes and returns the first `count` items of a list, or as many as there are. */
  take(name: string, count: number): Value<Extra>[];
}

/** A program with its reducer. Each run has a heap of its own. */
export interface CompiledProgram {
  readonly engine: EngineName;
  /** Runs the program to its end. */
  run<Given = Value>(options?: RunOptions<Given & Input>): RunResult<ExtraOf<Given>>;
  /** Sets up a run that you advance with `reduce(budget)`. */
  start<Given = Value>(options?: StartOptions<Given & Input>): CompiledExecution<ExtraOf<Given>>;
}

/** Runs an execution to its end. */
export function finish(
  start: () => HeapRunner,
  options: Omit<RunOptions, 'inputs'>,
): [HeapRunner, RunProgress] {
  const limit = checkCount(options.limit ?? Infinity, 'The limit');
  const began = performance.now();
  const execution = start();
  const progress = (): RunProgress => ({
    interactions: execution.interactions,
    seconds: (performance.now() - began) / 1000,
    heapBytes: execution.heapBytes,
  });
  for (let reported = began; !execution.done;) {
    if (execution.interactions >= limit)
      failAt(
        execution.place,
        'reduction-limit',
        `The program is still busy after its limit of ${plural(limit, 'interaction')}.`,
      );
    execution.reduce(Math.min(SLICE, limit - execution.interactions));
    if (performance.now() - reported < PROGRESS_MS || execution.done) continue;
    reported = performance.now();
    options.onProgress?.(progress());
  }
  return [execution, progress()];
}

/** Compiles a program's rules to a reducer over a typed-array heap. */
export function compile(program: Program, options: CompileOptions = {}): CompiledProgram {
  const data = dataOf(program);
  const prepared = prepare(data, options.engine);
  const start = (given: StartOptions<Input> = {}): HeapRunner =>
    prepared.start(lowerInputs(data, given.inputs), given);
  const compiled = {
    // It changes if a run finds that WebAssembly can have no memory.
    get engine() {
      return prepared.engine;
    },
    start: start satisfies () => CompiledExecution<Scalar>,
    run(given: RunOptions<Input> = {}): RunResult<Scalar> {
      const [execution, progress] = finish(() => start(given), given);
      const { listsLater } = execution;
      const result = { values: listsLater ? {} : execution.results(), output: execution.output, ...progress };
      if (!listsLater) return result;
      defineLazily(result, 'values', () => execution.results());
      return shownPlain(result);
    },
  };
  // Strings and booleans come out only if they went in, which the checker cannot see.
  return compiled as unknown as CompiledProgram;
}
