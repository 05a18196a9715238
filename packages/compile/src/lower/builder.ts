import { CONS, type Expression, INT, type Net, NIL, portOf, TUPLE_SIZES, tupleKind } from '../program.ts';
import { isList, type Value } from '../value.ts';

const MAX_AGENTS = 10_000_000;

/** What `value` needs to know of the program. */
export interface ValueContext {
  kind(name: string, arity: number): number;
  refuse(reason: string): never;
}

function describe(value: unknown): string {
  if (typeof value === 'number' || value == null) return String(value);
  return typeof value === 'object' ? 'another object' : `a ${typeof value}`;
}

export class NetBuilder implements Net {
  readonly lets: Expression[] = [];
  readonly agents: number[] = [];
  readonly values: Expression[] = [];
  readonly wires: number[] = [];

  /** Adds an agent with `ends` on its auxiliary ports, and returns its principal port. Port `n` is that plus `n`. */
  agent(kind: number, ends: readonly number[] = [], value: Expression = 0): number {
    const main = portOf(this.agents.push(kind) - 1);
    this.values.push(value);
    ends.forEach((end, index) => this.wire(main + index + 1, end));
    return main;
  }

  int(value: Expression): number {
    return this.agent(INT, [], value);
  }

  wire(a: number, b: number): void {
    this.wires.push(a, b);
  }

  /** Adds a JavaScript value of any depth, and returns its end. */
  value(root: Value, context: ValueContext): number {
    const open = new Set<Value>();
    // A value with the port that it goes to, or with none once its children are done.
    const work: [Value, number?][] = [];
    const fill = (kind: number, args: readonly Value[]): number => {
      const main = this.agent(kind);
      for (let index = 0; index < args.length; index++) work.push([args[index]!, main + index + 1]);
      return main;
    };
    const checkSize = (more: number): void => {
      if (this.agents.length + more > MAX_AGENTS) context.refuse('has over 10,000,000 agents');
    };
    const add = (value: Value): number => {
      checkSize(1);
      if (Number.isSafeInteger(value)) return this.int((value as number) + 0);
      if (typeof value === 'object' && value) {
        if (open.has(value)) context.refuse('contains itself');
        open.add(value);
        work.push([value]);
        if (isList(value)) {
          checkSize(2 * value.length);
          let list = this.agent(NIL);
          for (let index = value.length; index--;) {
            const cell = fill(CONS, [value[index]!]);
            this.wire(cell + 2, list);
            list = cell;
          }
          return list;
        }
        if ('tuple' in value && Array.isArray(value.tuple)) {
          const size = value.tuple.length;
          if (!TUPLE_SIZES.includes(size))
            context.refuse(`has a tuple of ${size}; a tuple has 0 or 2 to 5 items`);
          return fill(tupleKind(size), value.tuple);
        }
        if ('agent' in value && typeof value.agent === 'string' && Array.isArray(value.args))
          return fill(context.kind(value.agent, value.args.length), value.args);
      }
      return context.refuse(
        `must be made of integers, arrays, tuple() and term(), but has ${describe(value)}`,
      );
    };
    const end = add(root);
    while (work.length) {
      const [value, port] = work.pop()!;
      if (port === undefined) open.delete(value);
      else this.wire(port, add(value));
    }
    return end;
  }

  finish(wires: readonly number[] = this.wires): Net {
    return { lets: this.lets, agents: this.agents, values: this.values, wires };
  }
}

/** The outer wires from `first` on. */
export const outer = (first: number, count: number): number[] =>
  Array.from({ length: count }, (_, index) => ~(first + index));
