import { CONS, type Expression, INT, type Net, NIL, portOf } from '../program.ts';
import { RUN, type Tape } from './tape.ts';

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

  /** Adds the values on a tape, and returns the end of each. */
  tape({ kinds, values, runs }: Tape, arityOf: (kind: number) => number): number[] {
    const roots: number[] = [];
    const open: number[] = [];
    kinds.forEach((kind, index) => {
      const main =
        kind === RUN
          ? [...runs[values[index]!]!].reduceRight(
              (tail, item) => this.agent(CONS, [this.int(item), tail]),
              this.agent(NIL),
            )
          : this.agent(kind, [], values[index]);
      const port = open.pop();
      if (port === undefined) roots.push(main);
      else this.wire(port, main);
      for (let each = kind === RUN ? 0 : arityOf(kind); each; each--) open.push(main + each);
    });
    return roots;
  }

  finish(wires: readonly number[] = this.wires): Net {
    return { lets: this.lets, agents: this.agents, values: this.values, wires };
  }
}

/** The outer wires from `first` on. */
export const outer = (first: number, count: number): number[] =>
  Array.from({ length: count }, (_, index) => ~(first + index));
