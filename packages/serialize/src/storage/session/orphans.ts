/**
 * This tab's edits inside something that another tab deleted at the same time. The deletion wins, but its undo brings
 * back only what that tab knew. So these are made again if their container returns.
 */
import { type Entry, isOnContainer, type Op } from '../log/entry.ts';
import { type Identities, slotsOf } from '../log/identities.ts';
import type { Image } from '../log/image.ts';

/** So many entries are remembered. */
const MEMORY = 1000;

export class Orphans {
  private entries: Entry[] = [];

  /** Call it when one of this tab's entries has been replayed on these containers. */
  note(entry: Entry, { byId }: Identities): void {
    const ops = entry.ops.filter((op) => isOnContainer(op) && !byId.has(op[1]));
    const isNoted = this.entries.some(
      ({ writer, number }) => writer === entry.writer && number === entry.number,
    );
    if (ops.length && !isNoted) this.entries = [...this.entries.slice(1 - MEMORY), { ...entry, ops }];
  }

  /** Whether the network has a container that edits wait for. */
  areDue({ byId }: Identities): boolean {
    return this.entries.some(({ ops }) => ops.some((op) => byId.get(op[1] as number)?.loose === false));
  }

  /** Returns the edits whose containers a stored image has, and forgets them. */
  take({ identities: { byId }, writers }: Image): Entry[] {
    const isBack = (op: Op): boolean => byId.has(op[1] as number);
    // Moves, and insertions that came back with the list, would take items from elsewhere.
    const isNew = (op: Op): boolean =>
      op[0] !== 'insert' ||
      op[5].every(([slot, , arrival]) => !arrival && !slotsOf(byId.get(op[1])!).includes(slot));
    const isMove = ({ ops }: Entry): boolean => ops.some((op) => op[0] === 'cut');
    // Any other is still to be replayed as it is.
    const isStored = ({ writer, number }: Entry): boolean => number <= (writers.get(writer) ?? 0);
    const due = this.entries.map((entry) => ({
      ...entry,
      ops: entry.ops.filter((op) => isBack(op) && isNew(op)),
    }));
    this.forget((id) => byId.has(id));
    return due.filter((entry) => entry.ops.length && isStored(entry) && !isMove(entry));
  }

  forget(test: (container: number) => boolean): void {
    if (!this.entries.length) return;
    this.entries = this.entries
      .map((entry) => ({ ...entry, ops: entry.ops.filter((op) => !test(op[1] as number)) }))
      .filter(({ ops }) => ops.length);
  }
}
