/**
 * Two Dups that meet join, unless a partner of one is waiting for a copy from the other. That one has then come in by a
 * function's variable while its partner came in by the result, so the other is part of the function, and is copied.
 *
 * What waits for an agent is the tree on its auxiliary ports. That tree only grows until the agent fires, so a verdict to copy
 * holds whenever it is reached. Any other is given only once nothing else can fire, when the net is the same for every order
 * of firing. And a run in which every verdict is to join makes just the interactions that it would with no labels.
 */
import { arityOf, drawsRandom, isDup, type Kind, type PairRule, type ProgramData } from '../program.ts';
import { Effort } from './effort.ts';
import { heldUpNear, type Tree } from './held-up.ts';
import { familyOf } from './labels.ts';
import type { Machine } from './machine.ts';

export const JOIN = 0;
export const COPY = 1;
export const DOUBT = 2;
export type Verdict = typeof JOIN | typeof COPY | typeof DOUBT;

/** How many ports to look at before a meeting is put off. */
const GLANCE = 32;

/** The auxiliary ports of each Dup: its two copies, and its label if it has one. */
export type Meeting<Port> = readonly [readonly Port[], readonly Port[]];

export const isMeeting = ({ left, right }: PairRule, kinds: readonly Kind[]): boolean =>
  kinds[left]!.role === 'copier' && isDup(kinds[right]!);

export class Judge<Port> {
  /** For each name, the last net that uses it. */
  private lastUses: Map<string, number> | undefined;
  /** The last statement that verdicts were due for. Asking again in each round would read its values again. */
  private dueAt: number | undefined;
  private isRandom: boolean | undefined;
  private readonly effort: Effort;

  constructor(
    private readonly view: Machine<Port>,
    private readonly program: ProgramData,
  ) {
    this.effort = new Effort(view);
  }

  /**
   * Whether verdicts must come before the statement at `next`. They are put off while they cannot be seen, since a later net
   * may bring what a partner is held up by. A value with no open wire is finished, whatever they are.
   */
  isDue(next: number): boolean {
    if (this.dueAt !== next && this.wouldShow(next)) this.dueAt = next;
    return this.dueAt === next;
  }

  private wouldShow(next: number): boolean {
    const { view, program } = this;
    const statement = program.statements[next];
    if (!statement || statement.type === 'net') return !statement;
    const names = statement.type.endsWith('-all') ? view.names() : statement.names;
    const work = names.flatMap((name) => view.port(name) ?? []) as Port[];
    for (let port; (port = work.pop()) !== undefined;) {
      const kind = program.kinds[view.kindAt(port)];
      if (!kind) return true;
      for (let index = arityOf(kind); index; index--) work.push(view.inside(port, index));
    }
    return false;
  }

  /** Those of one family need no verdict. */
  areStrangers([a, b]: Meeting<Port>): boolean {
    return this.familyIn(a) !== this.familyIn(b);
  }

  /** The verdict as the trees stand. It searches both by turns, nearest first, since either may be large. */
  search([a, b]: Meeting<Port>, limit = this.effort.limit(1)): Verdict {
    const { view, effort } = this;
    const work: [Port, number][] = [];
    const [first, second] = [this.familyIn(a), this.familyIn(b)];
    if (second) work.push([a[0]!, second], [a[1]!, second]);
    if (first) work.push([b[0]!, first], [b[1]!, first]);
    let looks = 0;
    for (const [port, family] of work) {
      if (++looks > limit) return DOUBT;
      const kind = this.program.kinds[view.kindAt(port)];
      if (!kind) continue;
      if (kind.labelAt && this.familyAt(view.inside(port, kind.labelAt)) === family) return COPY;
      for (let index = arityOf(kind); index; index--) work.push([view.inside(port, index), family]);
    }
    effort.spend(looks, 1);
    return JOIN;
  }

  /** A verdict to copy, if a partner is close by. A program that calls `rand` gets none, since its order of firing shows. */
  glance(meeting: Meeting<Port>): Verdict | undefined {
    this.isRandom ??= this.program.rules.some(drawsRandom);
    return !this.isRandom && this.search(meeting, GLANCE) === COPY ? COPY : undefined;
  }

  /** Call it when nothing else can fire. It removes one or more from `waiting`, and returns their verdicts. */
  decide<Item>(waiting: Item[], meetingOf: (item: Item) => Meeting<Port>, next: number): [Item, Verdict][] {
    const verdicts: [Item, Verdict][] = [];
    const passed: Item[] = [];
    let thorough = true;
    // The newest are the likeliest. Going on while half are found keeps many rounds from each searching them all.
    while (waiting.length && (!verdicts.length || passed.length <= 2 * verdicts.length)) {
      const item = waiting.pop()!;
      const verdict = this.search(meetingOf(item));
      thorough &&= verdict !== DOUBT;
      if (verdict === COPY) verdicts.push([item, COPY]);
      else passed.push(item);
    }
    passed.reverse();
    if (verdicts.length) {
      for (const item of passed) waiting.push(item);
      return verdicts;
    }
    const meetings = passed.map(meetingOf);
    const sides = meetings.flat().map((roots): Tree<Port> => ({ roots, live: true }));
    const held =
      thorough &&
      heldUpNear(
        [...sides, ...this.namedTrees(next)],
        this.view,
        this.program.kinds,
        this.effort,
        meetings.length,
      );
    if (!held) return passed.map((item) => [item, DOUBT]);
    meetings.forEach(([a, b], index) => {
      const tooEarly = held[2 * index]!.has(this.familyIn(b)) || held[2 * index + 1]!.has(this.familyIn(a));
      if (tooEarly) waiting.push(passed[index]!);
      else verdicts.push([passed[index]!, JOIN]);
    });
    return verdicts.length ? verdicts : waiting.splice(0).map((item) => [item, DOUBT]);
  }

  private namedTrees(next: number): Tree<Port>[] {
    const { view, program } = this;
    const lastUses = (this.lastUses ??= new Map(
      program.statements.flatMap(({ type, names }, index) =>
        type === 'net' ? names.map((name) => [name, index] as const) : [],
      ),
    ));
    return view
      .names()
      .map((name) => ({ roots: [view.port(name)!], name, live: (lastUses.get(name) ?? -1) >= next }));
  }

  private familyAt(label: Port): number {
    return familyOf(this.view.intAt(label));
  }

  /** 0 for a Dup with no label. */
  private familyIn(ports: readonly Port[]): number {
    return ports.length > 2 ? this.familyAt(ports[2]!) : 0;
  }
}
