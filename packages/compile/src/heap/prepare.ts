/** Joins an engine, a heap and a machine into a run. */
import { joiningFails } from '../audit/audit.ts';
import { buildEngine, type EngineName } from '../kernel/engines.ts';
import type { Kernel, ProgramData, SourceLocation } from '../program.ts';
import { Doubts } from '../run/doubts.ts';
import { type ExecutionOptions, startCursor } from '../run/execution.ts';
import type { LoweredInputs } from '../run/inputs.ts';
import { Rulebook } from '../run/rulebook.ts';
import type { Value } from '../value.ts';
import { checkHeapLimit, Heap } from './heap.ts';
import { tablesAt } from './layout.ts';
import { HeapMachine, type Setup } from './machine.ts';
import { nameTableOf } from './names.ts';
import { HeapRunner } from './runner.ts';
import { WeakMachine } from './weak-machine.ts';
import { WeakHeap } from './weak.ts';

/** Options of `start`. */
export interface StartOptions<Given = Value> extends ExecutionOptions<Given> {
  /** In bytes, from 1 MiB to 2047 MiB. The default is 1 GiB. */
  heapLimit?: number;
  /** Reduces only until each free name holds an agent, so a net may be endless. */
  weak?: boolean;
  /** Called before each interaction, with the pair and the place of its rule. The run is then interpreted, and slow. */
  onInteraction?: (pair: string, rule: SourceLocation | undefined) => void;
}

/** Where a run's work went. */
export interface Profile {
  kernelSeconds: number;
  /** How many rules the interpreter fired. */
  interpreted: number;
  /** How often each rule fired. */
  counts(): number[];
}

export interface Prepared {
  readonly engine: EngineName;
  start(inputs: LoweredInputs, options: Omit<StartOptions, 'inputs'>): HeapRunner;
}

/** With a `profile`, the kernel counts each rule, and the run fills it in. */
export function prepare(program: ProgramData, wanted?: EngineName, profile?: Profile): Prepared {
  const { kinds, rules } = program;
  const book = new Rulebook(program);
  const constant = program.statements.map(
    (each) => each.type === 'net' && !each.net.lets.length && each.net.values.every(Number.isInteger),
  );
  const table = nameTableOf(program.statements);
  // Only such a run keeps its inputs, for an audit.
  const copies = kinds.some(({ role }) => role === 'copier');
  let engine = buildEngine(program, wanted, !!profile);
  const instantiate: typeof engine.instantiate = () => {
    try {
      return engine.instantiate();
    } catch (error) {
      if (wanted || engine.name === 'js') throw error;
      try {
        engine = buildEngine(program, 'js', !!profile);
      } catch {
        throw error;
      }
      return engine.instantiate();
    }
  };
  // Erasing always ends, and without it a stream would fill the heap with what it has dropped.
  const erases = (a: number, b: number): boolean => {
    const rule = book.find(a, b);
    return !!rule && !rule.at && kinds[rule.left]!.name === 'Eraser';
  };

  return {
    get engine() {
      return engine.name;
    },
    start(inputs, { heapLimit, seed, weak, onInteraction, onPrint, onWarning, strict }) {
      const limit = checkHeapLimit(heapLimit);
      const cursor = startCursor(seed, inputs.scalars);
      const { kernel, grow } = instantiate();
      const { needs, stamps } = engine;
      const counters = profile ? 8 * rules.length : 0;
      const tables = counters + 4 * needs.routes.length;
      const heap = weak
        ? new WeakHeap(kinds.length, tables, grow, limit, erases)
        : new Heap(kinds.length, tables, grow, limit);
      const first = tablesAt(kinds.length);
      heap.words.set(needs.routes, (first + counters) >> 2);

      let setup: Setup = {
        book,
        cursor,
        doubts: new Doubts(
          program,
          { onWarning, strict },
          copies ? joiningFails.bind(undefined, book, inputs, seed) : undefined,
        ),
        constant,
        table,
        needs,
        stamps,
        onInteraction,
        kernel: weak || onInteraction ? undefined : kernel,
      };
      if (profile) setup = profiled(setup, heap, profile);
      const machine = heap instanceof WeakHeap ? new WeakMachine(heap, setup) : new HeapMachine(heap, setup);
      return new HeapRunner(program, machine, inputs, onPrint);
    },
  };
}

function profiled(setup: Setup, heap: Heap, profile: Profile): Setup {
  const { kernel, book } = setup;
  const first = tablesAt(book.kinds.length) >> 3;
  profile.counts = () => [...heap.floats.subarray(first, first + book.program.rules.length)];
  const timed: Kernel = (words, floats) => {
    const began = performance.now();
    kernel!(words, floats);
    profile.kernelSeconds += (performance.now() - began) / 1000;
  };
  const onInterpreted = (rule: number): void => {
    heap.floats[first + rule]!++;
    profile.interpreted++;
  };
  return { ...setup, kernel: kernel && timed, onInterpreted };
}
