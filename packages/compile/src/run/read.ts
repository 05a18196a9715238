import { CONS, isTuple, type Kind, NIL } from '../program.ts';
import type { Value } from '../value.ts';
import type { Far, Machine } from './machine.ts';

type Part<Port> = Far<Port> | { done: Value };

/** Reads values of any depth. Wires between auxiliary ports are named in the order met. */
export class Reader<Port> {
  private readonly wires = new Map<unknown, string>();

  constructor(
    private readonly machine: Pick<Machine<Port>, 'across'>,
    private readonly kinds: readonly Kind[],
  ) {}

  /** After `limit` agents, the rest is written as `…`. */
  read(root: Far<Port>, limit = Infinity): Value {
    const { machine } = this;
    const result: Value[] = [];
    // Each part still to be read, with the array that it joins. The next is last.
    const parts: Part<Port>[] = [root];
    const homes = [result];
    const later = (found: Part<Port>[], home: Value[]): Value[] => {
      for (let index = found.length; index--; homes.push(home)) parts.push(found[index]!);
      return home;
    };
    const kindOf = (far: Far<Port>): number => (typeof far === 'object' && 'kind' in far ? far.kind : -1);

    const list = (start: Far<Port>): Value => {
      const heads: Far<Port>[] = [];
      let rest = start;
      for (; kindOf(rest) === CONS && limit > 0; limit--) {
        const [head, tail] = (rest as { ports: readonly Port[] }).ports;
        heads.push(machine.across(head!));
        rest = machine.across(tail!);
      }
      if (kindOf(rest) === NIL) return later(heads, []);
      // It does not end in [], so it is a chain of agents.
      const cells = heads.map(() => ({ agent: 'Cons', args: [] as Value[] }));
      later([rest], cells.at(-1)!.args);
      for (let index = cells.length; index--;) {
        later([heads[index]!], cells[index]!.args);
        if (index) later([{ done: cells[index]! }], cells[index - 1]!.args);
      }
      return cells[0]!;
    };

    const convert = (far: Part<Port>): Value => {
      if (typeof far === 'number') return far;
      if ('done' in far) return far.done;
      if ('name' in far) return { name: far.name };
      if ('wire' in far) return { name: this.label(far.wire) };
      if (far.kind === NIL) return [];
      if (limit <= 0) return { name: '…' };
      if (far.kind === CONS) return list(far);
      limit--;
      const args = later(
        far.ports.map((port) => machine.across(port)),
        [],
      );
      return isTuple(far.kind) ? { tuple: args } : { agent: this.kinds[far.kind]!.name, args };
    };

    while (parts.length) homes.pop()!.push(convert(parts.pop()!));
    return result[0]!;
  }

  private label(wire: unknown): string {
    const { wires } = this;
    const { size } = wires;
    if (!wires.has(wire))
      wires.set(wire, `<${String.fromCharCode(97 + (size % 26))}${Math.floor(size / 26) + 1}>`);
    return wires.get(wire)!;
  }
}
