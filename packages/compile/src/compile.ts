import { fail } from '@annette/core/internal';
import { plural } from './error.ts';
import { checkHeapLimit, Heap } from './heap/heap.ts';
import { HeapMachine } from './heap/machine.ts';
import { buildEngine, type EngineName } from './kernel/engines.ts';
import { demandsOf } from './kernel/generate.ts';
import { dataOf, type NetStatement, type Program, type ProgramData, type SourceLocation } from './program.ts';
import { checkCount, type Execution, type ExecutionOptions, Runner, startCursor } from './run/execution.ts';
import { lowerInputs } from './run/inputs.ts';
import { Rulebook } from './run/rulebook.ts';
import type { Value } from './value.ts';

const PROGRESS_MS = 100;
/** Interactions between two looks at the clock. */
const SLICE = 1 << 18;

/** Options of `compile`. */
export interface CompileOptions {
  /** The default is WebAssembly, or JavaScript where that is not allowed. */
  engine?: EngineName;
}

/** Options of `start`. */
export interface StartOptions extends ExecutionOptions {
  /** In bytes, from 1 MiB to 2047 MiB. The default is 1 GiB. */
  heapLimit?: number;
  /** Called before each interaction, with the pair and the place of its rule. The run is then interpreted, and slow. */
  onInteraction?: (pair: string, rule: SourceLocation | undefined) => void;
}

/** How far a run has come. */
export interface RunProgress {
  readonly interactions: number;
  readonly seconds: number;
  /** The most heap that has been in use. */
  readonly heapBytes: number;
}

/** Options of `run`. */
export interface RunOptions extends StartOptions {
  /** The run throws if it needs more interactions than this. The default is no limit. */
  limit?: number;
  /** Called about ten times a second. */
  onProgress?: (progress: RunProgress) => void;
}

/** What a finished run gives. */
export interface RunResult extends RunProgress {
  /** What each name that is still free holds. */
  readonly values: Record<string, Value>;
  /** The lines that the program printed. */
  readonly output: readonly string[];
}

/** A run of a compiled program. */
export interface CompiledExecution extends Execution {
  /** The most heap that has been in use. */
  readonly heapBytes: number;
}

/** A program with its reducer. Each run has a heap of its own. */
export interface CompiledProgram {
  readonly engine: EngineName;
  /** Runs the program to its end. */
  run(options?: RunOptions): RunResult;
  /** Sets up a run that you advance with `reduce(budget)`. */
  start(options?: StartOptions): CompiledExecution;
}

class HeapRunner extends Runner<number> implements CompiledExecution {
  declare protected readonly machine: HeapMachine;

  get heapBytes(): number {
    return this.machine.heapBytes;
  }
}

/** Runs an execution to its end. */
export function finish(
  start: () => CompiledExecution,
  options: RunOptions,
): [CompiledExecution, RunProgress] {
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
      fail(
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

/** `start` takes the inputs as a net, which is how a worker gets them. */
export function prepare(
  program: ProgramData,
  wanted?: EngineName,
): { engine: EngineName; start(inputs: NetStatement | undefined, options: StartOptions): CompiledExecution } {
  const [engine, instantiate] = buildEngine(program, wanted);
  const book = new Rulebook(program);
  const demands = demandsOf(program);
  return {
    engine,
    start(inputs, { heapLimit, seed, onInteraction, onPrint }) {
      const { kernel, grow } = instantiate();
      const heap = new Heap(program.kinds.length, grow, checkHeapLimit(heapLimit));
      const machine = new HeapMachine(book, heap, { kernel, ...demands }, startCursor(seed), onInteraction);
      return new HeapRunner(program, machine, inputs, onPrint);
    },
  };
}

/** Compiles a program's rules to a reducer over a typed-array heap. */
export function compile(program: Program, options: CompileOptions = {}): CompiledProgram {
  const data = dataOf(program);
  const prepared = prepare(data, options.engine);
  const start = (given: StartOptions = {}): CompiledExecution =>
    prepared.start(lowerInputs(data, given.inputs), given);
  return {
    engine: prepared.engine,
    start,
    run(given = {}) {
      const [execution, progress] = finish(() => start(given), given);
      return { values: execution.values(), output: execution.output, ...progress };
    },
  };
}
