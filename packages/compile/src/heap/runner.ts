import { fail } from '@annette/core/internal';
import { defineLazily, shownPlain } from '../lazily.ts';
import { CONS, NIL, type SourceLocation } from '../program.ts';
import { checkCount, Runner } from '../run/execution.ts';
import { currentNet, WIRE } from '../run/machine.ts';
import { readerOf } from '../run/read.ts';
import type { Output } from '../value.ts';
import { TOP } from './layout.ts';
import type { HeapMachine } from './machine.ts';

/** Results in a heap of up to this size cost little, and are read at once. */
const EAGER_BYTES = 8 * 2 ** 20;
const FEW_NAMES = 64;

export class HeapRunner extends Runner<number> {
  declare readonly machine: HeapMachine;

  get heapBytes(): number {
    return this.machine.heap.get(TOP);
  }

  /** The written rule, or else the net, that is being reduced. */
  get place(): SourceLocation | undefined {
    return this.machine.place(this.net);
  }

  take(name: string, count: number): Output[] {
    const { machine } = this;
    checkCount(count, 'The count');
    this.reduce();
    const root = machine.port(name) ?? fail('invalid-value', `"${name}" is not a free name.`);
    const reader = readerOf(machine, this.program);
    const items: Output[] = [];
    let rest = root;
    // Nothing is removed until all is read, so an error loses no item.
    for (; items.length < count; rest = machine.inside(rest, 2)) {
      machine.force(rest, false, this.net);
      const kind = machine.kindAt(rest);
      if (kind === NIL || kind === WIRE) break;
      reader.checkKnown(kind);
      if (kind !== CONS) fail('invalid-value', `"${name}" does not hold a list.`);
      machine.force(machine.inside(rest, 1), true, this.net);
      reader.allowance.charge(40);
      items.push(reader.read(machine.inside(rest, 1)));
    }
    if (items.length) machine.skip(root, rest);
    return items;
  }

  override values(): Record<string, Output> {
    const { heap, loose } = this.machine;
    const [{ words }, { base, offsets }, { names }] = [heap, loose, loose.table];
    const reader = this.reader();
    const numbers = loose.numbers();
    // With no prototype it is a dictionary from the start, and gets no hidden class for each of its first names.
    const values: Record<string, Output> = numbers.length > FEW_NAMES ? Object.create(null) : {};
    // A first run pays for optimising this. A small callback costs a fraction of what a loop in this method would.
    numbers.forEach((number) => {
      const word = words[(base + offsets[number]!) >> 2]!;
      values[names[number]!] = word & 1 ? word >> 1 : this.readWith(reader, names[number]!)!;
    });
    return Object.setPrototypeOf(values, Object.prototype);
  }

  /** As `values`, but if the heap is large each is read when it is first asked for. */
  results(): Record<string, Output> {
    if (this.heapBytes <= EAGER_BYTES) return this.values();
    const reader = readerOf(this.machine, this.program);
    const values: Record<string, Output> = {};
    for (const name of this.machine.names()) defineLazily(values, name, () => this.readWith(reader, name));
    return shownPlain(values);
  }

  /** Whether there are many names to list, and no copy in doubt whose error `run` should throw. */
  get listsLater(): boolean {
    return this.machine.loose.count > FEW_NAMES && !this.program.kinds.some(({ role }) => role === 'unknown');
  }

  private get net(): SourceLocation | undefined {
    return currentNet(this.program, this.machine.cursor);
  }
}
