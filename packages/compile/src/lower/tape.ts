/** JavaScript values in a form that is quick to write, to send to a worker and to build in a heap. */
import { CONS, INT, NIL, TUPLE_SIZES, tupleKind } from '../program.ts';
import { type Input, isNumberArray, type Scalar } from '../value.ts';

const MAX_AGENTS = 10_000_000;
/** A value that contains itself is endlessly deep, so shallow ones need no watching. */
const WATCHED_DEPTH = 32;

/** A shorter list gains nothing from being a run. */
const LEAST_RUN = 64;

/** In place of a kind: a whole list of integers. Its value is its index in `runs`. */
export const RUN = 0xffff;

export type Run = Int32Array | Float64Array;

/** Agents, each followed by what is on its ports. */
export interface Tape {
  readonly kinds: Uint16Array;
  /** For each agent, its value if it is an integer. */
  readonly values: Float64Array;
  readonly runs: readonly Run[];
}

/** What a tape needs to know of the program. */
export interface ValueContext {
  kind(name: string, arity: number): number;
  /** The kind that holds a scalar. */
  scalarKind(): number;
  /** Keeps a scalar, and returns its index. */
  keep(scalar: Scalar): number;
  refuse(reason: string): never;
}

interface Open {
  readonly value: object;
  readonly items: ArrayLike<Input>;
  readonly list: boolean;
  next: number;
}

const describe = (value: unknown): string =>
  value == null ? String(value) : typeof value === 'object' ? 'another object' : `a ${typeof value}`;

function toRun(items: ArrayLike<unknown>): Run | undefined {
  if (items instanceof Int32Array) return items.slice();
  if (items.length < LEAST_RUN || !Number.isSafeInteger(items[0])) return undefined;
  const run = new Float64Array(items.length);
  for (let index = 0; index < run.length; index++) {
    const item = items[index];
    if (!Number.isSafeInteger(item)) return undefined;
    run[index] = (item as number) + 0;
  }
  return run;
}

export class TapeWriter {
  private readonly runs: Run[] = [];
  /** How many more agents there may be, less those on the tape itself. */
  private room = MAX_AGENTS;
  private kinds = new Uint16Array(16);
  private values = new Float64Array(16);
  private length = 0;

  /** Adds a value of any depth. */
  write(root: Input, context: ValueContext): void {
    const path: Open[] = [];
    const watched = new Set<object>();
    const open = (value: object, items: ArrayLike<Input>, kind: number): void => {
      if (path.length >= WATCHED_DEPTH && watched.size === watched.add(value).size)
        context.refuse('contains itself');
      if (kind !== NIL) this.put(kind, 0, context);
      path.push({ value, items, list: kind === NIL, next: 0 });
    };
    const add = (value: Input): void => {
      // Adding zero turns -0 into 0.
      if (typeof value === 'number' && Number.isSafeInteger(value)) return this.put(INT, value + 0, context);
      if (typeof value === 'number' || typeof value === 'string' || typeof value === 'boolean') {
        this.put(context.scalarKind(), 0, context);
        return this.put(INT, context.keep(value), context);
      }
      if (Array.isArray(value) || isNumberArray(value)) {
        this.checkRoom(2 * value.length, context);
        const run = toRun(value);
        if (!run) return open(value, value, NIL);
        this.room -= 2 * run.length;
        return this.put(RUN, this.runs.push(run) - 1, context);
      }
      if (typeof value === 'object' && value) {
        if ('tuple' in value && Array.isArray(value.tuple)) {
          const size = value.tuple.length;
          if (!TUPLE_SIZES.includes(size))
            context.refuse(`has a tuple of ${size}; a tuple has 0 or 2 to 5 items`);
          return open(value, value.tuple, tupleKind(size));
        }
        if ('agent' in value && typeof value.agent === 'string' && Array.isArray(value.args)) {
          const kind = context.kind(value.agent, value.args.length);
          return value.args.length ? open(value, value.args, kind) : this.put(kind, 0, context);
        }
      }
      context.refuse(
        `must be made of numbers, strings, booleans, arrays, tuple() and term(), but has ${describe(value)}`,
      );
    };
    add(root);
    for (let top; (top = path[path.length - 1]);) {
      if (top.next < top.items.length) {
        if (top.list) this.put(CONS, 0, context);
        add(top.items[top.next++]!);
        continue;
      }
      if (top.list) this.put(NIL, 0, context);
      path.pop();
      if (path.length >= WATCHED_DEPTH) watched.delete(top.value);
    }
  }

  finish(): Tape {
    const { kinds, values, runs, length } = this;
    return { kinds: kinds.subarray(0, length), values: values.subarray(0, length), runs };
  }

  private checkRoom(more: number, context: ValueContext): void {
    if (this.length + more > this.room) context.refuse('has over 10,000,000 agents');
  }

  private put(kind: number, value: number, context: ValueContext): void {
    const { kinds, values, length } = this;
    this.checkRoom(1, context);
    if (length === kinds.length) {
      (this.kinds = new Uint16Array(4 * length)).set(kinds);
      (this.values = new Float64Array(4 * length)).set(values);
    }
    this.kinds[length] = kind;
    this.values[this.length++] = value;
  }
}
