/** A change that may have to be withdrawn, whatever has happened since. */
import { ABSENT } from '../absent.ts';
import { type AtomCell, AtomEdit, writeCell } from '../atoms/cell.ts';
import { asAtom } from '../atoms/node.ts';
import type { Atom } from '../contexts/atom.ts';
import { storeOf } from '../contexts/ctx.ts';
import type { Edit } from '../journal/journal.ts';
import { currentChange, onRollback } from '../journal/transaction.ts';
import type { Net } from '../net/net.ts';
import type { NetworkLike } from '../net/network.ts';
import { netOf } from '../net/structure.ts';
import { shapeOf } from '../values/shape.ts';
import { isWrite, rewritten, siteOf, type Write } from './coalesce.ts';
import { Merge, type Merger } from './merge.ts';
import { editsOf } from './reversibly.ts';
import { PlainItems } from './plain-items.ts';
import { refusePlain } from './revert-items.ts';
import { breaks } from './revert.ts';
import { Step } from './step.ts';

export interface Refusal {
  readonly step: Step;
  /** Takes the guess's values out of later steps, or undoing one would bring them back. */
  strip(later: readonly Step[]): void;
}

const guesses = /* @__PURE__ */ new WeakMap<Edit, Guess>();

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
function strip(guessed: Write, before: unknown, after: unknown, later: readonly Step[]): void {
  const [holder, key] = siteOf(guessed);
  const without = (state: unknown): unknown => {
    if (Object.is(state, after)) return before;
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
      // A copy of a container carries the guess on, and any other value ends it.
      isCarried = !!shapeOf(to);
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
    const edits = editsOf(this.net, this.name, fn);
    this.step.replace(edits);
    this.step.since = currentChange()!.id;
    for (const edit of edits) guesses.set(edit, this);
    this.confirm();
    const plain = (this.plain = new PlainItems(edits));
    if (plain.isEmpty) return;
    this.stopFollowing = this.net.journal.record((all) =>
      plain.follow(all.flatMap(({ edit }) => edit ?? [])),
    );
    onRollback(this.stopFollowing);
  }

  /** Says that it will not be refused. */
  confirm(): void {
    this.stopFollowing?.();
  }

  /** Takes it back, to be made again. It does nothing, and returns false, if any part has been overwritten. */
  lift(): boolean {
    const { step, net, name } = this;
    if (step.undone || this.plain?.moved.length) return false;
    const copy = new Step(step.parts);
    const cross = (): void => void copy.cross(net, { exact: true, force: true });
    const isWhole = editsOf(net, name, cross).length >= step.parts.length;
    if (isWhole) step.replace([]);
    else editsOf(net, name, cross);
    return isWhole;
  }

  /** Takes it back for good, and out of every history. */
  refuse(): void {
    const { step } = this;
    const writes = step.edits.filter(isWrite).map((write) => {
      const [before, after] = step.undone ? [write.after, write.before] : [write.before, write.after];
      return [write, before, after] as const;
    });
    editsOf(this.net, this.name, () => {
      if (!step.undone) step.cross(this.net, { force: true });
      for (const item of this.plain?.moved ?? []) refusePlain(item);
      this.confirm();
      step.replace([]);
      for (const history of this.histories)
        history({ step, strip: (later) => writes.toReversed().forEach((write) => strip(...write, later)) });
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

  private cellOf(atom: Atom<unknown>): AtomCell {
    return storeOf(this.target).cellOf(asAtom(atom));
  }

  private writesTo(cell: AtomCell): AtomEdit[] {
    return this.step.edits.filter((edit): edit is AtomEdit => edit instanceof AtomEdit && edit.cell === cell);
  }
}
