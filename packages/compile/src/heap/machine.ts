/** The compiled back end. The kernel fires the pairs, but for errors, huge rules and traces, which the interpreter here takes. */
import { failAt, placed } from '../error.ts';
import { formatValue } from '../format.ts';
import {
  agentAt,
  arityOf,
  FIRST_OWN_KIND,
  INT,
  type Kernel,
  type Needs,
  type Net,
  ownerOf,
  type PairRule,
  portAt,
  type SourceLocation,
  type Statement,
} from '../program.ts';
import type { Doubts } from '../run/doubts.ts';
import { drawing } from '../run/execution.ts';
import type { LoweredInputs } from '../run/inputs.ts';
import { FAMILIES } from '../run/labels.ts';
import { type Cursor, type Loose, type Machine, WIRE } from '../run/machine.ts';
import { isMeeting, Judge, type Meeting, type Verdict } from '../run/meetings.ts';
import { readerOf } from '../run/read.ts';
import { decide, type Replacement, type Rulebook } from '../run/rulebook.ts';
import { copyIntegers, countIntegers, plant } from './bulk.ts';
import type { Heap } from './heap.ts';
import {
  cellSize,
  FUEL,
  isAuxiliary,
  isSmall,
  KIND_MASK,
  LABEL,
  SEED,
  sharedCell,
  STACK,
  stampOf,
  WAITED,
} from './layout.ts';
import { Names, type NameTable } from './names.ts';

/** Short enough that the kernel is soon entered again, which is when its optimised code takes over. */
const MAX_FUEL = 1 << 16;
/** With room for what one turn of the kernel takes. */
const MAX_LABEL = FAMILIES - 2 ** 28;
/** How many agents of a pair a trace shows. */
const TRACED = 6;

export type Pair = readonly [left: number, right: number];

export interface Setup {
  readonly book: Rulebook;
  readonly cursor: Cursor;
  readonly doubts: Doubts;
  /** With none, every pair is interpreted. */
  readonly kernel: Kernel | undefined;
  readonly needs: Needs;
  /** For each statement, whether it is a net with nothing to compute. */
  readonly constant: readonly boolean[];
  readonly table: NameTable;
  /** Whether cells hold their origins. */
  readonly stamps: boolean;
  readonly onInteraction?: ((pair: string, at: SourceLocation | undefined) => void) | undefined;
  /** Called with the index of each rule that the interpreter fires. */
  readonly onInterpreted?: ((rule: number) => void) | undefined;
}

/** A port is the address of its word. */
export class HeapMachine<H extends Heap = Heap> implements Machine<number> {
  interactions = 0;
  readonly cursor: Cursor;
  readonly doubts: Doubts;
  protected readonly arities: number[];
  readonly loose: Names;
  protected readonly judge: Judge<number>;
  /** The pairs of Dups that are off the stack until they have a verdict, and the verdicts by the lower cell. */
  private readonly waiting: Pair[] = [];
  private readonly verdicts = new Map<number, Verdict>();
  /** Scratch space. A program may have a great many small nets, and arrays for each would cost more than its cells. */
  private readonly cells: number[] = [];
  private readonly ends: number[] = [];

  constructor(
    readonly heap: H,
    private readonly setup: Setup,
  ) {
    this.cursor = setup.cursor;
    this.doubts = setup.doubts;
    this.arities = setup.book.kinds.map(arityOf);
    this.loose = new Names(heap, this.arities, setup.table);
    this.judge = new Judge(this, setup.book.program);
  }

  get busy(): boolean {
    return this.heap.busy || (this.waiting.length > 0 && this.judge.isDue(this.cursor.next));
  }

  atomically(_name: string, run: () => void): void {
    run();
  }

  /** A pair with no rule stays on the stack, so there is nothing to look for. */
  settle(): boolean {
    return true;
  }

  plant({ names, tape }: LoweredInputs): void {
    this.heap.reserve(
      names.map(() => 16),
      0,
    );
    plant(
      this.heap,
      tape,
      names.map((name) => this.loose.make(name)),
      this.arities,
    );
  }

  add(replacement: Replacement, names: readonly string[]): void {
    this.reserve(replacement, names.length);
    this.build(replacement.net, replacement.values, 0, this.ends, names);
  }

  addNets(statements: readonly Statement[]): void {
    const { heap, cursor } = this;
    const { constant } = this.setup;
    cursor.next ||= this.loose.open();
    for (; !heap.busy; cursor.next++) {
      const each = statements[cursor.next];
      if (each?.type !== 'net' || !constant[cursor.next]) return;
      const { net, names, inner } = each;
      if (inner.length && inner.some(this.isFree)) return;
      if (!heap.surelyFits(net.agents.length + names.length, net.wires.length / 2)) return;
      this.build(net, net.values as number[], 0, this.ends, names);
    }
  }

  reduce(budget: number, at: SourceLocation | undefined): void {
    const { heap, cursor } = this;
    const { kernel, needs } = this.setup;
    const end = this.interactions + budget;
    while (this.interactions < end && this.busy) {
      if (!heap.busy) this.resume();
      if (cursor.labels! >= MAX_LABEL)
        failAt(at, 'nested-copy', 'The run has used up its labels for copies.');
      const fuel = kernel ? Math.min(end - this.interactions, MAX_FUEL, heap.room(needs)) : 0;
      if (kernel && fuel) {
        heap.set(FUEL, fuel);
        heap.set(WAITED, 0);
        heap.set(SEED, cursor.seed);
        heap.floats[LABEL >> 3] = cursor.labels!;
        kernel(heap.words, heap.floats);
        cursor.seed = heap.get(SEED);
        cursor.labels = heap.floats[LABEL >> 3];
        this.interactions += fuel - heap.get(FUEL) - heap.get(WAITED);
        if (!heap.get(FUEL) || !heap.busy) continue;
      }
      try {
        this.interpret();
      } catch (error) {
        throw this.tracing ? error : placed(error, () => this.place(at));
      }
    }
  }

  names(): string[] {
    const { loose } = this;
    return Array.from(loose.numbers(), (number) => loose.table.names[number]!);
  }

  port(name: string): number | undefined {
    return this.loose.portOf(name);
  }

  kindAt(port: number): number {
    const word = this.heap.get(port);
    return isAuxiliary(word) ? WIRE : this.heap.kindOf(word);
  }

  intAt(port: number): number {
    return this.heap.intOf(this.heap.get(port))!;
  }

  inside(port: number, index: number): number {
    return this.heap.get(port) + 4 * index;
  }

  countIntegers(port: number): number | undefined {
    return countIntegers(this.heap, this.heap.get(port));
  }

  copyIntegers(port: number, into: Record<number, number>): boolean {
    return copyIntegers(this.heap, this.heap.get(port), into);
  }

  wireAt(port: number): Loose {
    const far = this.heap.get(port) + 2;
    const name = this.loose.nameAt(far);
    return name === undefined ? { wire: Math.min(port, far) } : { name };
  }

  free(name: string): void {
    const root = this.port(name);
    if (root) this.loose.free(root);
  }

  /** Reduces until `port` holds an agent or, if `whole`, a finished value. Here a net that is not busy has them all. */
  force(_port: number, _whole: boolean, _at: SourceLocation | undefined): void {}

  /** Moves a name on to the part of its list that is at `rest`, and removes what came before. */
  skip(root: number, rest: number): void {
    const { heap, loose } = this;
    heap.reserve([16], 0);
    const taken = loose.make(undefined);
    heap.link(taken - 2, heap.get(root));
    heap.link(root - 2, heap.get(rest));
    heap.link(rest - 2, heap.makeInt(0));
    loose.free(taken);
  }

  /** The written rule that is to blame for the next pair, or else `net`. */
  place(net: SourceLocation | undefined): SourceLocation | undefined {
    const { heap } = this;
    const { book, stamps } = this.setup;
    if (!heap.busy) return net;
    const top = heap.get(STACK);
    const [a, b] = [heap.get(top - 8), heap.get(top - 4)].map((word) => {
      const kind = heap.kindOf(word);
      return { kind, origin: stamps && this.arities[kind] ? heap.get(word) >>> 16 : undefined };
    });
    return book.blame(a!, b!, net);
  }

  protected verdictOn(pair: Pair): Verdict | undefined {
    return this.verdicts.size ? this.verdicts.get(Math.min(...pair)) : undefined;
  }

  protected meetingOf(pair: Pair): Meeting<number> {
    const portsOf = (cell: number): number[] =>
      this.arities[this.heap.kindOf(cell)] === 3 ? [cell + 4, cell + 8, cell + 12] : [cell + 4, cell + 8];
    return [portsOf(pair[0]), portsOf(pair[1])];
  }

  /** Stacks the meetings that can now be decided. */
  private resume(): void {
    const { heap, waiting } = this;
    heap.reserve([], waiting.length);
    for (const [pair, verdict] of this.judge.decide(
      waiting,
      (each) => this.meetingOf(each),
      this.cursor.next,
    )) {
      this.verdicts.set(Math.min(...pair), verdict);
      heap.link(...pair);
    }
  }

  private readonly isFree = (name: string): boolean => !!this.loose.portOf(name);

  /** Whether the user's callback is running, whose errors are its own. */
  private tracing = false;

  /** Fires the pair on top of the stack. If that throws, the net is as it was. */
  private interpret(): void {
    const { heap, arities } = this;
    const { book, onInteraction, onInterpreted } = this.setup;
    const top = heap.get(STACK);
    const [a, b] = [this.kindAt(top - 8), this.kindAt(top - 4)];
    const rule = book.find(a, b) ?? book.refuse(a, b, undefined);
    const ports = rule.left === a ? [top - 8, top - 4] : [top - 4, top - 8];
    const [left, right] = [heap.get(ports[0]!), heap.get(ports[1]!)];
    let verdict: Verdict | undefined;
    const meeting = isMeeting(rule, book.kinds) && this.meetingOf([left, right]);
    if (meeting && this.judge.areStrangers(meeting)) {
      verdict = this.verdictOn([left, right]) ?? this.judge.glance(meeting);
      if (verdict === undefined) {
        this.waiting.push([left, right]);
        return heap.set(STACK, top - 8);
      }
    }
    const split = arities[rule.left]!;
    const outer: number[] = [];
    for (let port = 1; port <= split; port++) outer.push(left + 4 * port);
    for (let port = 1; port <= arities[rule.right]!; port++) outer.push(right + 4 * port);
    const intAt = (index: number): number | undefined => heap.intOf(heap.get(outer[index]!));
    const replacement = decide(
      rule,
      heap.intOf(right),
      intAt,
      drawing(() => this.cursor, this.doubts, verdict),
    );

    const counts = !replacement.waiting && !book.kinds[rule.left]!.awaits;
    const reader = counts && onInteraction && readerOf(this, book.program);
    const pair = reader && ports.map((port) => formatValue(reader.read(port, TRACED))).join(' >< ');
    this.reserve(replacement, 0);
    if (pair) {
      this.tracing = true;
      onInteraction(pair, rule.at);
      this.tracing = false;
    }
    heap.set(STACK, heap.get(STACK) - 8);
    this.build(replacement.net, replacement.values, this.stampFor(rule, left, right), outer, []);
    if (!replacement.waiting) for (const index of rule.ints) heap.discard(heap.get(outer[index]!), arities);
    heap.discard(left, arities);
    heap.discard(right, arities);
    if (verdict !== undefined) this.verdicts.delete(Math.min(left, right));
    if (counts) this.interactions++;
    if (!replacement.waiting) onInterpreted?.(book.indexOf(rule));
  }

  private stampFor(rule: PairRule, left: number, right: number): number {
    const { book, stamps } = this.setup;
    if (!stamps) return 0;
    if (rule.at) return stampOf(book.indexOf(rule));
    return this.heap.get(ownerOf(rule, book.kinds) === rule.left ? left : right) & ~KIND_MASK;
  }

  private reserve({ net, values }: Replacement, ends: number): void {
    if (this.heap.surelyFits(net.agents.length + ends, net.wires.length / 2)) return;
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

  /**
   * `outer` has, for each outer wire, the port that holds it, or else an auxiliary pointer to link to. A port is read only
   * when it is linked, since an earlier link changes it if it leads back into the pair. A statement's outer wires
   * are its `names`, from which `outer` is filled.
   */
  private build(
    { agents, wires }: Net,
    values: readonly number[],
    stamp: number,
    outer: number[],
    names: readonly string[],
  ): void {
    const { heap, arities, cells, loose } = this;
    for (let index = 0; index < names.length; index++)
      outer[index] = loose.portOf(names[index]!) ?? loose.make(names[index]) - 2;
    for (let index = 0; index < agents.length; index++) {
      const kind = agents[index]!;
      const arity = arities[kind]!;
      if (kind === INT) cells[index] = heap.makeInt(values[index]!);
      else if (!arity) cells[index] = sharedCell(kind);
      else cells[index] = heap.allocate(cellSize(arity), kind < FIRST_OWN_KIND ? kind : kind | stamp);
    }
    for (let index = 0, first = 0; index < wires.length; index++) {
      const end = wires[index]!;
      let word = end < 0 ? outer[~end]! : cells[agentAt(end)]! + (portAt(end) && 4 * portAt(end) - 2);
      if (end < 0 && !isAuxiliary(word)) word = heap.get(word);
      if (index & 1) heap.link(first, word);
      else first = word;
    }
    for (let index = 0; index < names.length; index++)
      if (!isAuxiliary(outer[index]!)) loose.drop(outer[index]!);
  }
}
