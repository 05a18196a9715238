import { fail } from '@annette/core/internal';
import { failAt } from '../error.ts';
import {
  arityOf,
  CONS,
  INT,
  isTuple,
  type Kind,
  NIL,
  type ProgramData,
  type SourceLocation,
} from '../program.ts';
import type { NumberArray, Output, Scalar } from '../value.ts';
import { Allowance } from './allowance.ts';
import { ADVICE } from './doubts.ts';
import { currentNet, type Machine, type View, WIRE } from './machine.ts';

/** Roughly, with the room for arrays to grow. */
const ITEM_BYTES = 40;
const AGENT_BYTES = 100;
/** A longer array would be made as a dictionary. */
const MAX_PRESIZED = 2 ** 25;

/** What to do at a port: read a value, go on with a list, or go on with a list that does not end in `[]`. */
const [VALUE, ITEMS, CHAIN] = [0, 1, 2];

/** Reads values of any depth. Wires between auxiliary ports are named in the order met. */
export class Reader<Port> {
  readonly allowance = new Allowance();
  private readonly wires = new Map<unknown, string>();

  constructor(
    private readonly view: View<Port>,
    private readonly kinds: readonly Kind[],
    private readonly scalar: (index: number) => Scalar,
    private readonly at: SourceLocation | undefined,
  ) {}

  /** After `limit` agents, the rest is written as `…`. */
  read(root: Port, limit = Infinity): Output {
    return this.simple(root, this.view.kindAt(root)) ?? this.readTree(root, limit);
  }

  private readTree(root: Port, limit: number): Output {
    const { view, kinds, allowance } = this;
    const result: Output[] = [];
    // What is still to be read, with the place that it fills. The next is last.
    const ports = [root];
    const homes = [result];
    const tasks = [VALUE];
    const later = (port: Port, home: Output[], slot: number, task: number): void => {
      ports.push(port);
      homes.push(home);
      tasks.push(4 * slot + task);
    };

    const convert = (port: Port, chained: boolean): Output => {
      const kind = view.kindAt(port);
      const simple = this.simple(port, kind);
      if (simple !== undefined) return simple;
      allowance.charge(AGENT_BYTES);
      if (kind === WIRE) return { name: this.label(port) };
      if (kind === NIL) return [];
      if (limit === Infinity) this.checkKnown(kind);
      if (limit <= 0) return { name: '…' };
      const list = kind === CONS && !chained;
      const integers = list && limit === Infinity ? view.countIntegers?.(port) : undefined;
      const length = integers ?? (list ? this.lengthOf(port, limit) : undefined);
      if (length) {
        limit -= length;
        allowance.charge(length * ITEM_BYTES);
        const items = length > MAX_PRESIZED ? [] : Array<Output>(length);
        if (integers) view.copyIntegers!(port, items as number[]);
        else later(port, items, 0, ITEMS);
        return items;
      }
      limit--;
      const { name, shown = name, labelAt = Infinity } = kinds[kind]!;
      const args = Array<Output>(arityOf(kinds[kind]!) - +(labelAt < Infinity));
      allowance.charge(8 * args.length);
      for (let slot = args.length; slot--;)
        later(
          view.inside(port, slot + (slot + 1 < labelAt ? 1 : 2)),
          args,
          slot,
          kind === CONS && slot ? CHAIN : VALUE,
        );
      return isTuple(kind) ? { tuple: args } : { agent: shown, args };
    };

    while (tasks.length) {
      const task = tasks.pop()!;
      const home = homes.pop()!;
      let port: Port = ports.pop()!;
      let slot = task >> 2;
      if ((task & 3) !== ITEMS) home[slot] = convert(port, (task & 3) === CHAIN);
      else {
        for (; view.kindAt(port) === CONS; slot++) {
          const head = view.inside(port, 1);
          const simple = this.simple(head, view.kindAt(head));
          port = view.inside(port, 2);
          if (simple === undefined) {
            later(port, home, slot + 1, ITEMS);
            later(head, home, slot, VALUE);
            break;
          }
          home[slot] = simple;
        }
      }
    }
    return result[0]!;
  }

  readArray<T extends NumberArray>(name: string, root: Port | undefined, Type: new (length: number) => T): T {
    const { view } = this;
    const refuse = (reason: string): never => fail('invalid-value', `"${name}" ${reason}.`);
    const port = root ?? refuse('is not a free name');
    const integers = view.countIntegers?.(port);
    const array = new Type(integers ?? this.lengthOf(port, Infinity) ?? refuse('does not hold a whole list'));
    const items: Record<number, number> = array;
    if (integers && view.copyIntegers!(port, items)) return array;
    for (let index = 0, rest: Port = port; index < array.length; index++, rest = view.inside(rest, 2)) {
      const head = view.inside(rest, 1);
      this.checkKnown(view.kindAt(head));
      const item = this.simple(head, view.kindAt(head));
      items[index] = typeof item === 'number' ? item : refuse(`holds no number at index ${index}`);
      if (!Object.is(items[index], item))
        refuse(`holds ${item} at index ${index}, which does not fit ${Type.name}`);
    }
    return array;
  }

  /** Throws at what stands for a copy that could not be made. */
  checkKnown(kind: number): void {
    if (this.kinds[kind]?.role !== 'unknown') return;
    const reason =
      'The result depends on two Dups that met while copying, and may or may not be part of one copy.';
    failAt(this.at, 'nested-copy', `${reason} ${ADVICE}`);
  }

  /** The number that `S` and `Z` spell, if they do. */
  natural(port: Port): number | undefined {
    const { view, kinds } = this;
    const [S, Z] = ['S', 'Z'].map((name, arity) => {
      const kind = kinds.findIndex((each) => each.name === name && arityOf(each) === 1 - arity);
      return kind < 0 ? undefined : kind;
    });
    let count = 0;
    for (; view.kindAt(port) === S; count++) port = view.inside(port, 1);
    this.checkKnown(view.kindAt(port));
    return view.kindAt(port) === Z ? count : undefined;
  }

  private simple(port: Port, kind: number): Scalar | undefined {
    const { view } = this;
    if (kind === INT) return view.intAt(port);
    return kind > CONS && this.kinds[kind]!.role === 'scalar'
      ? this.scalar(view.intAt(view.inside(port, 1)))
      : undefined;
  }

  /** The length of a list that ends in `[]` within `limit` items. */
  private lengthOf(port: Port, limit: number): number | undefined {
    const { view } = this;
    let length = 0;
    for (; view.kindAt(port) === CONS && length < limit; length++) port = view.inside(port, 2);
    return view.kindAt(port) === NIL ? length : undefined;
  }

  private label(port: Port): string {
    const far = this.view.wireAt(port);
    if ('name' in far) return far.name;
    const { wires } = this;
    const { size } = wires;
    if (!wires.has(far.wire))
      wires.set(far.wire, `<${String.fromCharCode(97 + (size % 26))}${Math.floor(size / 26) + 1}>`);
    return wires.get(far.wire)!;
  }
}

export function readerOf<Port>(machine: Machine<Port>, program: ProgramData): Reader<Port> {
  const { kinds, scalars = [] } = program;
  const given = machine.cursor.scalars ?? [];
  return new Reader(
    machine,
    kinds,
    (index) => (index < scalars.length ? scalars[index] : given[index - scalars.length])!,
    currentNet(program, machine.cursor),
  );
}
