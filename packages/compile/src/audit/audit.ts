/**
 * Two Dups in doubt often give the right result if they join, and released programs count on that. So at the first doubt
 * the program is run twice on the side: once with them joining, and once with whole copies, which leave no doubt.
 */
import { formatValue } from '../format.ts';
import { checkHeapLimit, growingArray, Heap } from '../heap/heap.ts';
import { HeapMachine } from '../heap/machine.ts';
import { nameTableOf } from '../heap/names.ts';
import { drawsRandom, type ProgramData } from '../program.ts';
import { Doubts } from '../run/doubts.ts';
import { Runner, startCursor } from '../run/execution.ts';
import type { LoweredInputs } from '../run/inputs.ts';
import type { Cursor } from '../run/machine.ts';
import type { Rulebook } from '../run/rulebook.ts';
import { WholeCopies } from './whole-copies.ts';

/** A run that joins shares more work than one that copies whole values. Needing this many times more, it will never end. */
const SLACK = 30;
const MAX_INTERACTIONS = 3e6;
const STEADY_SEEDS = [1, 2, 3];

/** The lines and the values that have no open wire. Others may rightly differ in shape. */
interface Truth {
  readonly lines: (string | undefined)[];
  readonly values: Map<string, string>;
  /** The work that the run took, if it finished every value. */
  readonly work: number | undefined;
}

const quiet = (program: ProgramData): Doubts => new Doubts(program, { onWarning() {} });

function truthOf(book: Rulebook, inputs: LoweredInputs, cursor: Cursor): Truth {
  const { program } = book;
  const machine = new WholeCopies(book, cursor, quiet(program));
  const lines: Truth['lines'] = [];
  let [statement, before, isOpen] = [0, 0, false];
  const runner = new Runner(program, machine, inputs, (line) => {
    if (statement !== machine.cursor.next) isOpen = before !== machine.opened;
    [statement, before] = [machine.cursor.next, machine.opened];
    lines.push(isOpen ? undefined : line);
  });
  runner.reduce();
  const values = new Map<string, string>();
  for (const name of machine.names()) {
    const { opened } = machine;
    const text = formatValue(runner.read(name)!);
    if (opened === machine.opened) values.set(name, text);
  }
  const finished = !machine.held.length || values.size === machine.names().length;
  return { lines, values, work: finished ? machine.interactions + machine.made : undefined };
}

function joining(book: Rulebook, inputs: LoweredInputs, cursor: Cursor): Runner<number> {
  const { program, kinds } = book;
  const machine = new HeapMachine(new Heap(kinds.length, 0, growingArray(), checkHeapLimit()), {
    book,
    cursor,
    doubts: quiet(program),
    kernel: undefined,
    needs: { heapBytes: 1, stackBytes: 1, routes: [] },
    constant: [],
    table: nameTableOf(program.statements),
    stamps: false,
  });
  return new Runner(program, machine, inputs, undefined);
}

function differs(book: Rulebook, inputs: LoweredInputs, start: () => Cursor): boolean {
  try {
    const { lines, values, work } = truthOf(book, inputs, start());
    if (work === undefined && !values.size && lines.every((line) => line === undefined)) return false;
    const budget = SLACK * (1000 + (work ?? Infinity));
    const run = joining(book, inputs, start());
    run.reduce(Math.min(budget, MAX_INTERACTIONS));
    if (!run.done) return budget <= MAX_INTERACTIONS;
    const { output } = run;
    return (
      lines.some((line, index) => line !== undefined && line !== output[index]) ||
      [...values].some(([name, text]) => text !== formatValue(run.read(name) ?? { name }))
    );
  } catch {
    // It is too large to audit, or it has an error, which the run itself will meet.
    return false;
  }
}

/** A cursor on which `rand` draws the same number every time. */
function steady(cursor: Cursor): Cursor {
  const { seed } = cursor;
  return Object.defineProperty(cursor, 'seed', { get: () => seed, set() {} });
}

/** Whether joining is shown to give a wrong result, or none. It is false too if the audit cannot tell. */
export function joiningFails(book: Rulebook, inputs: LoweredInputs, seed: number | undefined): boolean {
  if (!book.program.rules.some(drawsRandom))
    return differs(book, inputs, () => startCursor(seed, inputs.scalars));
  // What a rule draws depends on the order of firing. So joining must be wrong whichever of these it always draws.
  return STEADY_SEEDS.every((each) => differs(book, inputs, () => steady(startCursor(each, inputs.scalars))));
}
