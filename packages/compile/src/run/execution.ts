/** Runs a program's statements in order, on either back end. */
import { fail } from '@annette/core/internal';
import { failAt } from '../error.ts';
import { stillFree } from '../lower/statements.ts';
import type { NetStatement, ProgramData, SourceLocation, Statement } from '../program.ts';
import { formatValue, type Term, type Value } from '../value.ts';
import { nextSeed } from './arithmetic.ts';
import type { Inputs } from './inputs.ts';
import type { Cursor, Machine } from './machine.ts';
import { Reader } from './read.ts';
import { instantiate } from './rulebook.ts';

/** Options that every way of running a program takes. */
export interface ExecutionOptions {
  inputs?: Inputs;
  /** Where `rand` starts. The default is 1. */
  seed?: number;
  /** Called with each line that the program prints. */
  onPrint?: (line: string) => void;
}

/** A run of a program, which can be stopped and resumed. */
export interface Execution {
  /** Whether every net is in normal form and every statement has run. */
  readonly done: boolean;
  readonly interactions: number;
  /** The lines printed so far. */
  readonly output: readonly string[];
  /** Runs until the program is done or `budget` pairs have interacted, and returns how many did. */
  reduce(budget?: number): number;
  /** What a free name holds now, or `undefined` if there is no such name. */
  read(name: string): Value | undefined;
  /** What every free name holds now. */
  values(): Record<string, Value>;
}

export function startCursor(seed = 1): Cursor {
  if (!Number.isSafeInteger(seed)) fail('invalid-argument', `The seed must be an integer. Got ${seed}.`);
  // Small seeds are spread over all the bits, and zero would stay zero.
  return { next: 0, seed: Math.imul(seed, 0x9e3779b1) || 0x6d2b79f5, output: [] };
}

export const draw = (cursor: Cursor): number => (cursor.seed = nextSeed(cursor.seed));

export function checkCount(count: number, what: string): number {
  return count >= 0 && (Number.isInteger(count) || count === Infinity)
    ? count
    : fail('invalid-argument', `${what} must be a whole number of 0 or more, or Infinity. Got ${count}.`);
}

/** The place of the net that is being reduced. */
export const currentNet = ({ statements }: ProgramData, { next }: Cursor): SourceLocation | undefined =>
  statements[next - 1]?.at;

export class Runner<Port> implements Execution {
  constructor(
    private readonly program: ProgramData,
    protected readonly machine: Machine<Port>,
    inputs: NetStatement | undefined,
    private readonly onPrint: ExecutionOptions['onPrint'],
  ) {
    if (inputs?.names.length) this.add(inputs);
    this.advance();
  }

  /** The cursor goes one past the end, once the last net has been found to have no pair left. */
  get done(): boolean {
    return this.machine.cursor.next > this.program.statements.length && !this.machine.busy;
  }

  get interactions(): number {
    return this.machine.interactions;
  }

  get output(): readonly string[] {
    return [...this.machine.cursor.output];
  }

  reduce(budget = Infinity): number {
    const { machine } = this;
    const start = machine.interactions;
    const end = start + checkCount(budget, 'The budget');
    this.advance();
    while (machine.busy && machine.interactions < end) {
      machine.reduce(end - machine.interactions, currentNet(this.program, machine.cursor));
      this.advance();
    }
    return machine.interactions - start;
  }

  read(name: string): Value | undefined {
    return this.readAll([name])[0];
  }

  values(): Record<string, Value> {
    const names = this.machine.names().sort();
    return Object.fromEntries(this.readAll(names).map((value, index) => [names[index]!, value!]));
  }

  /** A name that leads to an auxiliary port holds nothing yet. */
  private readAll(names: readonly string[]): (Value | undefined)[] {
    const { machine } = this;
    const reader = new Reader(machine, this.program.kinds);
    return names.map((name) => {
      const port = machine.port(name);
      if (port === undefined) return undefined;
      const far = machine.across(port);
      return typeof far === 'object' && 'wire' in far ? { name: '<EMPTY>' } : reader.read(far);
    });
  }

  /** Runs statements until one leaves an active pair. */
  private advance(): void {
    const { machine } = this;
    const { statements } = this.program;
    while (!machine.busy && machine.cursor.next <= statements.length) {
      const { cursor } = machine;
      const last = statements[cursor.next - 1];
      if (last?.type === 'net') machine.settle(last.at);
      const statement = statements[cursor.next];
      let lines: string[] = [];
      machine.atomically(statement?.type ?? 'end', () => {
        if (statement) lines = this.perform(statement);
        for (const line of lines) cursor.output.push(line);
        cursor.next++;
      });
      for (const line of lines) this.onPrint?.(line);
    }
  }

  private add({ net, names, inner, at }: NetStatement): void {
    const { machine } = this;
    const free = new Set(machine.names());
    for (const name of inner) if (free.has(name)) failAt(at, 'name-misuse', stillFree(name));
    machine.add(
      instantiate(net, [], at, () => draw(machine.cursor)),
      names,
    );
  }

  private perform(statement: Statement): string[] {
    const { machine } = this;
    const { type, names, at } = statement;
    if (type === 'net') this.add(statement);
    else if (type === 'free' || type === 'free-all')
      for (const name of type === 'free' ? names : machine.names()) machine.free(name);
    else if (type === 'print-all') {
      const lines = Object.entries(this.values()).map(([name, value]) => `${name} -> ${formatValue(value)}`);
      return lines.length ? lines : ['<NO-INTERFACE>'];
    } else {
      const show = (value: Value | undefined, index: number): string => {
        if (value === undefined) return '<NON-DEFINED>';
        return type === 'print' ? formatValue(value) : natural(value, names[index]!, at);
      };
      return [this.readAll(names).map(show).join(' ')];
    }
    return [];
  }
}

function natural(value: Value, name: string, at: SourceLocation | undefined): string {
  let count = 0;
  let rest = value as Term;
  for (; rest.agent === 'S' && rest.args.length === 1; count++) rest = rest.args[0] as Term;
  return rest.agent === 'Z' && !rest.args.length
    ? String(count)
    : failAt(
        at,
        'not-an-integer',
        `prnat needs a number made of S and Z, and "${name}" holds something else.`,
      );
}
