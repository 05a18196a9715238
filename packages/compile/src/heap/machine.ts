/** The compiled back end. The kernel fires the usual pairs, and the interpreter here fires all the rest. */
import { agentAt, arityOf, FREE, INT, type Kernel, portAt, type SourceLocation } from '../program.ts';
import { draw } from '../run/execution.ts';
import type { Cursor, Far, Machine } from '../run/machine.ts';
import { Reader } from '../run/read.ts';
import { decide, type Replacement, type Rulebook } from '../run/rulebook.ts';
import { formatValue } from '../value.ts';
import type { Heap } from './heap.ts';
import { cellSize, FUEL, isAuxiliary, isSmall, SEED, sharedCell, STACK, TOP } from './layout.ts';

/** Short enough that the kernel is soon entered again, which is when its optimised code takes over. */
const MAX_FUEL = 1 << 16;
/** How many agents of a pair a trace shows. */
const TRACED = 6;

/** A kernel, with the most bytes of heap and of stack that one of its interactions takes. */
export interface Engine {
  readonly kernel: Kernel;
  readonly heapBytes: number;
  readonly stackBytes: number;
}

/** A port is the address of its word. */
export class HeapMachine implements Machine<number> {
  interactions = 0;
  private readonly arities: number[];
  private readonly ports = new Map<string, number>();
  /** The name of each port that is a loose end. One that `free` cut has none. */
  private readonly ends = new Map<number, string | undefined>();

  constructor(
    private readonly book: Rulebook,
    private readonly heap: Heap,
    private readonly engine: Engine,
    readonly cursor: Cursor,
    private readonly onInteraction?: (pair: string, at: SourceLocation | undefined) => void,
  ) {
    this.arities = book.kinds.map(arityOf);
  }

  get busy(): boolean {
    return this.heap.busy;
  }

  get heapBytes(): number {
    return this.heap.get(TOP);
  }

  atomically(_name: string, run: () => void): void {
    run();
  }

  /** A pair with no rule stays on the stack, so there is nothing to look for. */
  settle(): void {}

  add(replacement: Replacement, names: readonly string[]): void {
    this.reserve(replacement, names.length);
    const joined = names.map((name) => this.ports.get(name));
    const made = names.map((name, index) => joined[index] ?? this.makeEnd(name));
    this.build(replacement, (index) => (joined[index] ? this.heap.get(made[index]!) : made[index]! - 2));
    for (const port of joined) if (port) this.dropEnd(port);
  }

  reduce(budget: number, at: SourceLocation | undefined): void {
    const { heap, cursor } = this;
    const { kernel, heapBytes, stackBytes } = this.engine;
    const end = this.interactions + budget;
    while (heap.busy && this.interactions < end) {
      const fuel = this.onInteraction
        ? 0
        : Math.min(end - this.interactions, MAX_FUEL, heap.room(heapBytes, stackBytes));
      if (fuel) {
        heap.set(FUEL, fuel);
        heap.set(SEED, cursor.seed);
        kernel(heap.words);
        cursor.seed = heap.get(SEED);
        this.interactions += fuel - heap.get(FUEL);
        if (!heap.get(FUEL) || !heap.busy) continue;
      }
      this.interpret(at);
    }
  }

  names(): string[] {
    return [...this.ports.keys()];
  }

  port(name: string): number | undefined {
    return this.ports.get(name);
  }

  across(port: number): Far<number> {
    const word = this.heap.get(port);
    if (!isAuxiliary(word)) return this.agent(word);
    const name = this.ends.get(word + 2);
    return name === undefined ? { wire: Math.min(port, word + 2) } : { name };
  }

  free(name: string): void {
    const { heap } = this;
    const root = this.ports.get(name);
    if (!root) return;
    const work = [root];
    const agents: number[] = [];
    // Each port in the tree that leads to an auxiliary port.
    const leaves = new Set<number>();
    while (work.length) {
      const port = work.pop()!;
      const word = heap.get(port);
      if (isAuxiliary(word)) leaves.add(port);
      else if (agents.push(word)) work.push(...this.portsOf(word));
    }
    const outside = [...leaves].map((port) => heap.get(port) + 2).filter((port) => !leaves.has(port));
    heap.reserve(
      outside.map(() => 16),
      0,
    );
    for (const port of outside) {
      if (this.ends.has(port)) this.dropEnd(port);
      else heap.link(port - 2, this.makeEnd(undefined) - 2);
    }
    for (const word of agents) this.release(word);
    this.dropEnd(root);
  }

  /** Fires the pair on top of the stack. If that throws, the net is as it was. */
  private interpret(net: SourceLocation | undefined): void {
    const { heap, book } = this;
    const top = heap.get(STACK);
    let left = heap.get(top - 8);
    let right = heap.get(top - 4);
    const kind = heap.kindOf(left);
    const rule = book.find(kind, heap.kindOf(right)) ?? book.refuse(kind, heap.kindOf(right), net);
    if (rule.left !== kind) [left, right] = [right, left];
    const split = this.arities[rule.left]!;
    const outer = (index: number): number =>
      heap.get(index < split ? left + 4 + 4 * index : right + 4 + 4 * (index - split));
    const intAt = (index: number): number | undefined => heap.intOf(outer(index));
    const replacement = decide(rule, heap.intOf(right), intAt, rule.at ?? net, () => draw(this.cursor));
    this.reserve(replacement, 0);

    const counts = !replacement.waiting && !book.kinds[rule.left]!.awaits;
    if (counts && this.onInteraction) {
      const reader = new Reader(this, book.kinds);
      const pair = [left, right].map((word) => formatValue(reader.read(this.agent(word), TRACED)));
      this.onInteraction(pair.join(' >< '), rule.at);
    }
    heap.set(STACK, heap.get(STACK) - 8);
    this.build(replacement, outer);
    if (!replacement.waiting) for (const index of rule.ints) this.release(outer(index));
    this.release(left);
    this.release(right);
    if (counts) this.interactions++;
  }

  private reserve({ net, values }: Replacement, ends: number): void {
    const sizes: number[] = [];
    while (sizes.length < ends) sizes.push(16);
    net.agents.forEach((kind, index) => {
      if (this.arities[kind] || !isSmall(values[index]!)) sizes.push(cellSize(this.arities[kind]!));
    });
    let pairs = 0;
    const inert = (end: number): boolean => end >= 0 && portAt(end) > 0;
    for (let index = 0; index < net.wires.length; index += 2)
      if (!inert(net.wires[index]!) && !inert(net.wires[index + 1]!)) pairs++;
    this.heap.reserve(sizes, pairs);
  }

  /** An outer wire is read only when it is linked, since an earlier link changes it if it leads back into the pair. */
  private build({ net, values }: Replacement, outer: (index: number) => number): void {
    const { heap, arities } = this;
    const cells = net.agents.map((kind, index) => {
      if (kind === INT) return heap.makeInt(values[index]!);
      return arities[kind] ? heap.allocate(cellSize(arities[kind]), kind) : sharedCell(kind);
    });
    const wordOf = (end: number): number =>
      end < 0 ? outer(~end) : cells[agentAt(end)]! + (portAt(end) && 4 * portAt(end) - 2);
    for (let index = 0; index < net.wires.length; index += 2)
      heap.link(wordOf(net.wires[index]!), wordOf(net.wires[index + 1]!));
  }

  private portsOf(word: number): number[] {
    const ports: number[] = [];
    for (let port = 1; port <= this.arities[this.heap.kindOf(word)]!; port++) ports.push(word + 4 * port);
    return ports;
  }

  private agent(word: number): Far<number> {
    return this.heap.intOf(word) ?? { kind: this.heap.kindOf(word), ports: this.portsOf(word) };
  }

  private release(word: number): void {
    if (word & 1) return;
    const kind = this.heap.get(word);
    if (word !== sharedCell(kind)) this.heap.release(word, cellSize(this.arities[kind]!));
  }

  private makeEnd(name: string | undefined): number {
    const port = this.heap.allocate(16, FREE) + 4;
    this.ends.set(port, name);
    if (name !== undefined) this.ports.set(name, port);
    return port;
  }

  private dropEnd(port: number): void {
    this.ports.delete(this.ends.get(port)!);
    this.ends.delete(port);
    this.heap.release(port - 4, 16);
  }
}
