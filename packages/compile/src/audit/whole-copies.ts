/**
 * A slow machine that never has to judge two Dups. A Dup here waits until no wire but its own leads out of the value that
 * it faces, and then copies all of it in one step. A value that stays open is never copied.
 */
import { NetBuilder } from '../lower/builder.ts';
import {
  agentAt,
  arityOf,
  FREE,
  FIRST_OWN_KIND,
  INT,
  isDup,
  type Kind,
  type PairRule,
  portAt,
} from '../program.ts';
import type { Doubts } from '../run/doubts.ts';
import { drawing } from '../run/execution.ts';
import type { LoweredInputs } from '../run/inputs.ts';
import { type Cursor, type Loose, type Machine, WIRE } from '../run/machine.ts';
import { decide, type Replacement, type Rulebook } from '../run/rulebook.ts';

/** In agents looked at. Making one counts as `MAKING` looks, which bounds the memory too. */
const MAX_WORK = 1e7;
const MAKING = 20;

class Port {
  far: Port = this;

  constructor(
    readonly node: Node,
    readonly index: number,
  ) {}
}

interface Node {
  readonly kind: number;
  /** An integer, or a free name. */
  readonly value: number | string | undefined;
  readonly ports: Port[];
}

/** Whether a rule for `Dup` makes two of the agent and a Dup for each port, and nothing else. */
function onlyCopies({ body, ints }: PairRule, copied: number, kinds: readonly Kind[]): boolean {
  if ('test' in body || ints.length) return false;
  const made = body.agents.filter((kind) => kind !== INT);
  const dups = made.filter((kind) => isDup(kinds[kind]!)).length;
  const copies = made.filter((kind) => kind === copied).length;
  return copies === 2 && dups === arityOf(kinds[copied]!) && made.length === dups + copies;
}

export class WholeCopies implements Machine<Port> {
  interactions = 0;
  /** How many agents it has made, and how often a reader has come to an open wire. */
  made = 0;
  opened = 0;
  /** The Dups that face a value that has yet to be copied. */
  held: Node[] = [];
  private looks = 0;
  private readonly pairs: Port[] = [];
  private readonly roots = new Map<string, Port>();

  constructor(
    private readonly book: Rulebook,
    readonly cursor: Cursor,
    readonly doubts: Doubts,
  ) {}

  get busy(): boolean {
    return this.pairs.length > 0;
  }

  atomically(_name: string, run: () => void): void {
    run();
  }

  plant({ names, tape }: LoweredInputs): void {
    this.spend(tape.kinds.length + tape.runs.reduce((sum, run) => sum + MAKING * run.length, 0));
    const net = new NetBuilder();
    net.tape(tape, (kind) => arityOf(this.book.kinds[kind]!)).forEach((end, index) => net.wire(~index, end));
    this.add({ net, values: net.values as number[], waiting: false }, names);
  }

  add(replacement: Replacement, names: readonly string[]): void {
    const { roots } = this;
    this.build(replacement, (index) => {
      const name = names[index]!;
      const root = roots.get(name);
      if (root) return (roots.delete(name), root.far);
      return roots.set(name, this.make(FREE, name).ports[1]!).get(name)!;
    });
  }

  reduce(): void {
    for (let port; (port = this.pairs.pop());) this.fire(port.node, port.far.node);
  }

  settle(): boolean {
    for (let before = -1; !this.busy && before !== this.held.length;) {
      before = this.held.length;
      this.held = this.held.filter((dup) => !this.copy(dup));
    }
    return !this.busy;
  }

  names(): string[] {
    return [...this.roots.keys()];
  }

  port(name: string): Port | undefined {
    return this.roots.get(name);
  }

  kindAt({ far }: Port): number {
    return far.index ? WIRE : far.node.kind;
  }

  intAt({ far }: Port): number {
    return far.node.value as number;
  }

  inside({ far }: Port, index: number): Port {
    return far.node.ports[index]!;
  }

  wireAt(port: Port): Loose {
    this.opened++;
    return { wire: port };
  }

  free(name: string): void {
    const work = this.roots.has(name) ? [this.roots.get(name)!] : [];
    this.roots.delete(name);
    for (const { far } of work) {
      if (far.node.kind === FREE) this.roots.delete(far.node.value as string);
      else if (!far.index) work.push(...far.node.ports.slice(1));
    }
  }

  private spend(looks: number): void {
    if ((this.looks += looks) > MAX_WORK) throw new RangeError('The audit has used up its budget.');
  }

  private make(kind: number, value: Node['value']): Node {
    this.spend(MAKING);
    this.made++;
    const node: Node = { kind, value, ports: [] };
    for (const index of this.book.kinds[kind]!.ports.keys()) node.ports.push(new Port(node, index));
    return node;
  }

  private link(a: Port, b: Port): void {
    [a.far, b.far] = [b, a];
    if (!a.index && !b.index) this.pairs.push(a);
  }

  /** An outer wire is read only as it is linked, since an earlier link changes one that leads back into the pair. */
  private build({ net, values }: Replacement, outer: (index: number) => Port): void {
    const nodes = net.agents.map((kind, index) => this.make(kind, values[index]));
    const portOf = (end: number): Port => (end < 0 ? outer(~end) : nodes[agentAt(end)]!.ports[portAt(end)]!);
    for (let index = 0; index < net.wires.length; index += 2)
      this.link(portOf(net.wires[index]!), portOf(net.wires[index + 1]!));
  }

  private fire(a: Node, b: Node): void {
    const { book } = this;
    const dup = [a, b].find(({ kind }) => isDup(book.kinds[kind]!));
    const joins = a.kind === b.kind && !book.kinds[a.kind]!.role;
    if (dup && !joins && a.ports.length > 1 && b.ports.length > 1) return void this.held.push(dup);
    const rule = book.find(a.kind, b.kind) ?? book.refuse(a.kind, b.kind, undefined);
    const [left, right] = rule.left === a.kind ? [a, b] : [b, a];
    const outer = [...left.ports.slice(1), ...right.ports.slice(1)];
    const intOf = ({ kind, value }: Node): number | undefined =>
      kind === INT ? (value as number) : undefined;
    const draw = drawing(() => this.cursor, this.doubts);
    this.spend(1);
    this.interactions++;
    this.build(
      decide(rule, intOf(right), (index) => intOf(outer[index]!.far.node), draw),
      (index) => outer[index]!.far,
    );
  }

  /** Returns whether the value was closed. */
  private copy(dup: Node): boolean {
    const { book } = this;
    const { kinds } = book;
    const [main, first, second] = dup.ports as [Port, Port, Port];
    const top = main.far;
    const value = new Set([top.node]);
    const faced = top.node.kind;
    // Dups that pass an agent with a rule for two of its own are meant to meet.
    if (kinds[dup.kind]!.role || (faced >= FIRST_OWN_KIND && book.find(faced, faced))) return false;
    for (const node of value) {
      this.spend(1);
      if (node === dup || node.kind === FREE || kinds[node.kind]!.labelAt) return false;
      const rule = book.find(dup.kind, node.kind);
      if (rule?.at && !onlyCopies(rule, node.kind, kinds)) return false;
      for (const port of node.ports) if (port !== top) value.add(port.far.node);
    }
    const twins = new Map([...value].map((node) => [node, this.make(node.kind, node.value)]));
    const twinOf = ({ node, index }: Port): Port => twins.get(node)!.ports[index]!;
    for (const port of [...value].flatMap(({ ports }) => ports))
      if (port !== top && twinOf(port).far === twinOf(port)) this.link(twinOf(port), twinOf(port.far));
    this.link(first.far, top);
    this.link(second.far, twinOf(top));
    return true;
  }
}
