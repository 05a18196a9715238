/** Runs a program's statements in order, on either back end. */
import { fail } from '@annette/core/internal';
import { failAt, placed, type ProgramError } from '../error.ts';
import { format } from '../format.ts';
import { stillFree } from '../lower/statements.ts';
import { INT, type NetStatement, type ProgramData, type Statement } from '../program.ts';
import type { NumberArray, Output, Scalar, Value } from '../value.ts';
import { type Draw, nextSeed } from './arithmetic.ts';
import type { Doubts } from './doubts.ts';
import type { Inputs, LoweredInputs } from './inputs.ts';
import { currentNet, type Cursor, type Machine, WIRE } from './machine.ts';
import { DOUBT, JOIN } from './meetings.ts';
import { type Reader, readerOf } from './read.ts';
import { instantiate } from './rulebook.ts';

/** Options that every way of running a program takes. */
export interface ExecutionOptions<Given = Value> {
  inputs?: Inputs<Given>;
  /** Where `rand` starts. The default is 1. */
  seed?: number;
  /** Called with each line that the program prints. */
  onPrint?: (line: string) => void;
  /** Called once if two `Dup`s join where that may be wrong. The default is `console.warn`. */
  onWarning?: (warning: ProgramError) => void;
  /** Such `Dup`s do not join, and reading a result that depends on them throws `nested-copy`. */
  strict?: boolean;
}

/** A run of a program, which can be stopped and resumed. */
export interface Execution<Extra = never> {
  /** Whether every net is in normal form and every statement has run. */
  readonly done: boolean;
  readonly interactions: number;
  /** The lines printed so far. */
  readonly output: readonly string[];
  /** Runs until the program is done or `budget` pairs have interacted, and returns how many did. */
  reduce(budget?: number): number;
  /** What a free name holds now, or `undefined` if there is no such name. */
  read(name: string): Value<Extra> | undefined;
  /** A list of numbers as a typed array: `readArray('sorted', Int32Array)`. It throws if an item does not fit. */
  readArray<T extends NumberArray>(name: string, Type: new (length: number) => T): T;
  /** What every free name holds now. */
  values(): Record<string, Value<Extra>>;
}

export function startCursor(seed = 1, scalars: readonly Scalar[] = []): Cursor {
  if (!Number.isSafeInteger(seed)) fail('invalid-argument', `The seed must be an integer. Got ${seed}.`);
  // Small seeds are spread over all the bits, and zero would stay zero.
  return { next: 0, seed: Math.imul(seed, 0x9e3779b1) || 0x6d2b79f5, output: [], labels: 0, scalars };
}

export const drawing =
  (cursor: () => Cursor, doubts: Doubts, verdict = JOIN): Draw =>
  (what) => {
    if (what === 'verdict') return verdict === DOUBT && !doubts.refuses(cursor()) ? JOIN : verdict;
    const own = cursor();
    if (what === 'doubt') return +doubts.refuses(own);
    if (what === 'rand') return (own.seed = nextSeed(own.seed));
    return own.labels === undefined ? 0 : ++own.labels;
  };

export function checkCount(count: number, what: string): number {
  return count >= 0 && (Number.isInteger(count) || count === Infinity)
    ? count
    : fail('invalid-argument', `${what} must be a whole number of 0 or more, or Infinity. Got ${count}.`);
}

export class Runner<Port> implements Execution<Scalar> {
  constructor(
    protected readonly program: ProgramData,
    protected readonly machine: Machine<Port>,
    inputs: LoweredInputs | undefined,
    private readonly onPrint: ExecutionOptions['onPrint'],
  ) {
    if (inputs?.names.length) machine.plant(inputs);
    this.advance(false);
  }

  /** The cursor goes one past the end, once the last net has been found to have no pair left. */
  get done(): boolean {
    return this.machine.cursor.next > this.program.statements.length && !this.machine.busy;
  }

  get interactions(): number {
    return this.machine.interactions;
  }

  get output(): readonly string[] {
    const { cursor, doubts } = this.machine;
    doubts.recall(cursor);
    return [...cursor.output];
  }

  reduce(budget = Infinity): number {
    const { machine } = this;
    const start = machine.interactions;
    const end = start + checkCount(budget, 'The budget');
    machine.forget?.();
    this.advance();
    while (machine.busy && machine.interactions < end) {
      machine.reduce(end - machine.interactions, currentNet(this.program, machine.cursor));
      this.advance();
    }
    return machine.interactions - start;
  }

  read(name: string): Output | undefined {
    return this.readWith(this.reader(), name);
  }

  readArray<T extends NumberArray>(name: string, Type: new (length: number) => T): T {
    return this.reader().readArray(name, this.machine.port(name), Type);
  }

  values(): Record<string, Output> {
    const reader = this.reader();
    const values: Record<string, Output> = {};
    // A name starts with a letter, so none is `__proto__`.
    this.machine
      .names()
      .sort()
      .forEach((name) => (values[name] = this.readWith(reader, name)!));
    return values;
  }

  /** A name that leads to an auxiliary port holds nothing yet. */
  protected readWith(reader: Reader<Port>, name: string): Output | undefined {
    const { machine } = this;
    const port = machine.port(name);
    if (port === undefined) return undefined;
    const kind = machine.kindAt(port);
    if (kind === INT) return machine.intAt(port);
    return kind === WIRE && 'wire' in machine.wireAt(port) ? { name: '<EMPTY>' } : reader.read(port);
  }

  protected reader(): Reader<Port> {
    this.machine.forget?.();
    this.machine.doubts.recall(this.machine.cursor);
    return readerOf(this.machine, this.program);
  }

  /** Runs statements until one leaves an active pair. */
  protected advance(takeOver = true): void {
    const { machine } = this;
    const { statements } = this.program;
    for (;;) {
      machine.addNets?.(statements);
      if (machine.busy || machine.cursor.next > statements.length) return;
      const { cursor } = machine;
      if (cursor.next && !machine.settle(currentNet(this.program, cursor), takeOver)) return;
      const statement = statements[cursor.next];
      let lines: string[] = [];
      machine.atomically(statement?.type ?? 'end', () => {
        try {
          if (statement) lines = this.perform(statement);
        } catch (error) {
          throw placed(error, () => statement?.at);
        }
        for (const line of lines) cursor.output.push(line);
        cursor.next++;
      });
      for (const line of lines) this.onPrint?.(line);
    }
  }

  private add({ net, names, inner, at }: NetStatement): void {
    const { machine } = this;
    for (const name of inner)
      if (machine.port(name) !== undefined) failAt(at, 'name-misuse', stillFree(name));
    machine.add(
      instantiate(
        net,
        [],
        at,
        drawing(() => machine.cursor, machine.doubts),
      ),
      names,
    );
  }

  private perform(statement: Statement): string[] {
    const { machine } = this;
    const { type, names, at } = statement;
    if (type === 'net') this.add(statement);
    else if (type === 'free' || type === 'free-all')
      for (const name of type === 'free' ? names : machine.names()) machine.free(name);
    else {
      machine.doubts.recall(machine.cursor);
      const reader = readerOf(machine, this.program);
      const show = (name: string): string => {
        const port = machine.port(name);
        if (port === undefined) return '<NON-DEFINED>';
        if (type !== 'prnat') return format(this.readWith(reader, name)!, reader.allowance);
        const reason = `prnat needs a number made of S and Z, and "${name}" holds something else.`;
        return String(reader.natural(port) ?? failAt(at, 'not-an-integer', reason));
      };
      if (type !== 'print-all') return [names.map(show).join(' ')];
      const lines = machine
        .names()
        .sort()
        .map((name) => `${name} -> ${show(name)}`);
      return lines.length ? lines : ['<NO-INTERFACE>'];
    }
    return [];
  }
}
