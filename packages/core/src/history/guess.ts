/** A change that may have to be withdrawn, whatever has happened since. */
import { ABSENT } from '../absent.ts';
import { type AtomCell, AtomEdit, writeCell } from '../atoms/cell.ts';
import { asAtom } from '../atoms/node.ts';
import type { Atom } from '../contexts/atom.ts';
import { storeOf } from '../contexts/ctx.ts';
import type { Edit } from '../journal/journal.ts';
import { currentChange, onRollback, transact } from '../journal/transaction.ts';
import type { Net } from '../net/net.ts';
import type { NetworkLike } from '../net/network.ts';
import { netOf } from '../net/structure.ts';
import { isObject } from '../values/node.ts';
import { SpliceEdit } from '../values/write.ts';
import { Copies } from './copies.ts';
import { noteDetours } from './detours.ts';
import { Sites } from './fields.ts';
import { Guests } from './guests.ts';
import { annotators } from './notes.ts';
import { shapeOf } from '../values/shape.ts';
import { isWrite, rewritten, siteOf, type Write } from './coalesce.ts';
import { Merge, type Merger } from './merge.ts';
import { editsOf } from './reversibly.ts';
import { journeysOf } from './passages.ts';
import { PlainItems } from './plain-items.ts';
import { unsettled } from './provenance.ts';
import { keepOut, refuse, refuseValue } from './refused.ts';
import { refusePlain } from './revert-items.ts';
import { Revisions } from './revisions.ts';
import { breaks } from './revert.ts';
import { Step } from './step.ts';

export interface Refusal {
  readonly step: Step;
  /** Takes the guess's values out of later steps, or undoing one would bring them back. */
  strip(later: readonly Step[]): void;
}

const guesses = /* @__PURE__ */ new WeakMap<Edit, Guess>();
const retractions = /* @__PURE__ */ new WeakSet<Edit>();

/** The step of the guess that made an edit, if one did. `onRefusal` is told if it is refused. */
export function guessOf(edit: Edit, onRefusal: (refusal: Refusal) => void): Step | undefined {
  const guess = guesses.get(edit);
  guess?.histories.add(onRefusal);
  return guess?.step;
}

/** Where a guess and another write disagree, the guess shows. */
const ON_TOP: Merger = { whole: false, child: () => ON_TOP, leaf: (guessed) => guessed };

function valueOf(write: Write, state: unknown): unknown {
  return state === ABSENT && write instanceof AtomEdit ? write.cell.init : state;
}

/** `before` and `after` are in the order made, whichever way the guess has been crossed. */
function strip(net: Net, guessed: Write, before: unknown, after: unknown, later: readonly Step[]): void {
  const [holder, key] = siteOf(guessed);
  const without = (state: unknown): unknown => {
    if (Object.is(state, after)) return before;
    if (typeof state === 'number')
      return annotators.get(net)?.mergerOf(guessed)?.leaf(before, after, state) ?? state;
    if (!(guessed instanceof AtomEdit) || state === ABSENT) return state;
    return new Merge({ since: 0, force: true }).run(valueOf(guessed, before), valueOf(guessed, after), state);
  };
  let isCarried = true;
  const visit = (step: Step): void => {
    const turned = <T>(list: T[]): T[] => (step.undone ? list.toReversed() : list);
    const parts = turned(step.parts).map((part) => {
      if (part instanceof Step) return (visit(part), part);
      if (!isCarried || !isWrite(part) || siteOf(part)[0] !== holder || siteOf(part)[1] !== key) return part;
      const [from, to] = turned([part.before, part.after]);
      if (Object.is(without(from), from)) return part;
      // A counter or a copy of a container carries the guess on, and any other value ends it.
      isCarried = !!shapeOf(to) || (typeof to === 'number' && !Object.is(to, after) && without(to) !== to);
      const [first, second] = turned([without(from), isCarried ? without(to) : to]);
      return rewritten(part, first, second);
    });
    step.replace(turned(parts));
  };
  later.forEach(visit);
}

export class Guess {
  readonly step = new Step();
  readonly histories = new Set<(refusal: Refusal) => void>();
  private readonly net: Net;
  private plain: PlainItems | undefined;
  private guests: Guests | undefined;
  private revisions: Revisions | undefined;
  /** Its own step, and those of later guesses. */
  private readonly followers = new Set<Step>();
  private copies: Copies | undefined;
  /** Whether anything but guesses has been written to what it wrote to. */
  private isBuiltOn = false;
  private stopFollowing: (() => void) | undefined;

  constructor(
    private readonly target: NetworkLike,
    private readonly name: string,
  ) {
    this.net = netOf(target);
  }

  /** Whether undo has taken it back. */
  get isUndone(): boolean {
    return this.step.undone;
  }

  /** The value `onto` with the change from `before` to `after` made to it. */
  static overlay(before: unknown, after: unknown, onto: unknown): unknown {
    return new Merge({ since: 0, force: true }).run(after, before, onto, ON_TOP);
  }

  /** Says that an atom's value is now about something else, so that no earlier edit is merged into it. */
  static supersede(target: NetworkLike, atom: Atom<unknown>): void {
    breaks.set(storeOf(target).cellOf(asAtom(atom)), currentChange()!.id);
  }

  /** The atoms that it wrote to. */
  get atoms(): Atom<unknown>[] {
    return [
      ...new Set(
        this.step.edits.flatMap((edit) =>
          edit instanceof AtomEdit ? (edit.cell.atom as Atom<unknown>) : [],
        ),
      ),
    ];
  }

  /** What `fn` does to this network is the guess, in place of any earlier one. A transaction must be open. */
  make(fn: () => void): void {
    // One that found nothing to do the first time has yet to become a step.
    const origin = this.plain && !this.histories.size ? 'local' : undefined;
    const edits = transact(() => editsOf(this.net, this.name, fn), this.name, origin);
    this.step.replace(edits);
    this.step.since = currentChange()!.id;
    for (const edit of edits) guesses.set(edit, this);
    this.release();
    const [plain, copies] = [(this.plain = new PlainItems(edits)), (this.copies = new Copies(edits))];
    const targets = new Set<unknown>();
    this.isBuiltOn = false;
    const journeys = journeysOf(edits);
    const [guests, revisions] = [
      (this.guests = new Guests(journeys)),
      (this.revisions = new Revisions(edits, journeys)),
    ];
    this.followers.clear();
    const stop = this.net.journal.record((entries) => {
      const later = entries.flatMap(({ edit }) => edit ?? []);
      plain.follow(later);
      guests.follow(later);
      revisions.follow(later);
      for (const edit of later) this.followers.add((guesses.get(edit) ?? this).step);
      copies.follow();
      for (const { edit, targets: own } of entries) {
        if (edit && guesses.get(edit) === this) own.forEach((target) => targets.add(target));
        else if (edit && !guesses.has(edit) && !retractions.has(edit))
          this.isBuiltOn ||= own.some((target) => targets.has(target));
      }
    });
    const { journal } = this.net;
    const [token, tokens] = [Symbol(), unsettled.get(journal) ?? new Set<symbol>()];
    unsettled.set(journal, tokens.add(token));
    this.stopFollowing = () => {
      tokens.delete(token);
      stop();
    };
    onRollback(this.stopFollowing);
  }

  /**
   * Whether it is worth making again once these have been taken out from under it. That makes its objects anew, and
   * finds items by indexes that may have shifted.
   */
  needsRemaking(below: readonly Guess[]): boolean {
    const tracked = this.step.edits.filter((edit) => !(edit instanceof AtomEdit));
    const sites = new Sites(below.flatMap(({ step }) => step.edits.filter(isWrite)));
    const overlaps = this.step.edits.some((edit) => isWrite(edit) && sites.covers(new Sites([edit])));
    const isScalar = (edit: Edit): boolean => isWrite(edit) && !isObject(edit.after);
    const makesNothing = (edit: Edit): boolean =>
      edit instanceof SpliceEdit ? !edit.inserted.some(isObject) : isScalar(edit);
    if (!tracked.length || (overlaps && tracked.every(isScalar))) return true;
    return !this.isBuiltOn && (overlaps || tracked.every(makesNothing));
  }

  /** Says that it will be neither refused nor made again. */
  release(): void {
    this.stopFollowing?.();
  }

  /** Takes it back, to be made again. It does nothing, and returns false, if any part has been overwritten. */
  lift(): boolean {
    const { step, net } = this;
    if (step.undone || this.plain?.moved.length) return false;
    const copy = new Step(step.parts);
    const cross = (): void => void copy.cross(net, { exact: true, force: true });
    const isWhole = this.retract(cross).length >= step.parts.length;
    if (isWhole) step.replace([]);
    else this.retract(cross);
    return isWhole;
  }

  /** Takes it back for good, and out of every history. */
  refuse(): void {
    const { step } = this;
    const writes = step.edits.filter(isWrite).map((write) => {
      const [before, after] = step.undone ? [write.after, write.before] : [write.before, write.after];
      return [write, before, after] as const;
    });
    const inserted = step.edits.flatMap((edit) => (edit instanceof SpliceEdit ? edit.inserted : []));
    const journeys = journeysOf(step.undone ? [] : step.edits);
    this.retract(() => {
      const cross = (): void => this.copies!.alongWith(() => step.cross(this.net, { force: true }));
      if (!step.undone) {
        this.guests!.outlive(cross);
        this.revisions!.withdraw();
      }
      for (const item of this.plain?.moved ?? []) refusePlain(item);
      for (const { list, slot, image } of this.plain?.added ?? []) if (image) refuse(list, slot!);
      if (this.plain) [...this.plain.added, ...this.plain.moved].forEach(refuseValue);
      keepOut(this.net.journal, inserted, this.name);
      this.release();
      step.replace([]);
      if (!this.histories.size) noteDetours(journeys, [...this.followers]);
      for (const history of this.histories)
        history({
          step,
          strip: (later) => {
            for (const write of writes.toReversed()) strip(this.net, ...write, later);
            noteDetours(journeys, later);
          },
        });
    });
  }

  /** The values of an atom before and after it, if it wrote to that. */
  changeTo(atom: Atom<unknown>): [before: unknown, after: unknown] | undefined {
    const writes = this.writesTo(this.cellOf(atom));
    const [first, last] = [writes[0], writes.at(-1)];
    return first && last && [valueOf(first, first.before), valueOf(last, last.after)];
  }

  /** Has it stand for a write of `value` to an atom, made now, in place of its earlier writes to that. */
  rebase(atom: Atom<unknown>, value: unknown): void {
    const cell = this.cellOf(atom);
    const old = new Set<unknown>(this.writesTo(cell));
    const edit = new AtomEdit(cell, cell.state, value);
    const isChange = !Object.is(cell.current, value);
    if (isChange) writeCell(cell, value);
    this.step.replace([...this.step.parts.filter((part) => !old.has(part)), ...(isChange ? [edit] : [])]);
    this.step.since = currentChange()!.id;
  }

  private retract(fn: () => void): Edit[] {
    const edits = editsOf(this.net, this.name, fn);
    for (const edit of edits) retractions.add(edit);
    return edits;
  }

  private cellOf(atom: Atom<unknown>): AtomCell {
    return storeOf(this.target).cellOf(asAtom(atom));
  }

  private writesTo(cell: AtomCell): AtomEdit[] {
    return this.step.edits.filter((edit): edit is AtomEdit => edit instanceof AtomEdit && edit.cell === cell);
  }
}
