/**
 * This tab's edits inside something that another tab deleted at the same time. The deletion wins, but its undo brings
 * back only what that tab knew. So these are made again if their container returns.
 */
import { Arrival, type Entry, type Inserted, isOnContainer, type Op } from '../log/entry.ts';
import type { Identities } from '../log/identities.ts';
import type { Image } from '../log/image.ts';

/** So many entries are remembered. */
const MEMORY = 1000;

export interface Orphan extends Entry {
  /** This tab's containers at the time, if the entry moved one of them into what was deleted. */
  known: Identities | undefined;
}

const movedIn = (ops: Op[]): number[] =>
  ops
    .flatMap((op) => (op[0] === 'insert' ? op[5] : []))
    .flatMap(([slot, , arrival]) => (arrival === Arrival.Moved ? slot : []));

export class Orphans {
  private entries: Orphan[] = [];

  /** Call it when one of this tab's entries has been replayed on an image. `live` is what the network has. */
  note(entry: Entry, { identities: { byId } }: Image, live: Identities): void {
    const lost = entry.ops.filter((op) => isOnContainer(op) && !byId.has(op[1]));
    if (
      !lost.length ||
      this.entries.some(({ writer, number }) => writer === entry.writer && number === entry.number)
    )
      return;
    const cut = new Set(lost.flatMap((op) => (op[0] === 'cut' ? op[2] : [])));
    const arrived = new Set(movedIn(lost));
    const left = new Set(movedIn(entry.ops).filter((slot) => !arrived.has(slot)));
    const ops = lost.map((op): Op => {
      // What was moved out never arrived, so it stays. What was moved in has left its old list, so it returns.
      if (op[0] === 'cut') return ['cut', op[1], op[2].filter((slot) => !left.has(slot))];
      if (op[0] !== 'insert') return op;
      const items = op[5].map(([slot, value, arrival]): Inserted => [
        slot,
        value,
        arrived.has(slot) && !cut.has(slot) ? Arrival.Returned : arrival,
      ]);
      return ['insert', op[1], op[2], op[3], op[4], items];
    });
    const known = [...arrived].some((slot) => !cut.has(slot)) ? live : undefined;
    this.entries = [...this.entries.slice(1 - MEMORY), { ...entry, ops, known }];
  }

  /** Whether the network has a container that edits wait for. */
  areDue({ byId }: Identities): boolean {
    return this.entries.some(({ ops }) => ops.some((op) => byId.get(op[1] as number)?.loose === false));
  }

  /** Returns the edits whose containers a stored image has, and forgets them. */
  take({ identities: { byId }, writers }: Image): Orphan[] {
    const isBack = (op: Op): boolean => byId.has(op[1] as number);
    // A new item may have come back with its list, and have been moved since.
    let slots: Set<number> | undefined;
    const isListed = (slot: number): boolean =>
      (slots ??= new Set([...byId.values()].flatMap((known) => known.slots ?? []))).has(slot);
    const isNews = (op: Op): boolean =>
      op[0] !== 'insert' || op[5].every(([slot, , arrival]) => arrival || !isListed(slot));
    // Any other is still to be replayed as it is.
    const stored = this.entries.filter(({ writer, number }) => number <= (writers.get(writer) ?? 0));
    const due = stored.map((entry) => ({
      ...entry,
      ops: entry.ops.filter((op) => isBack(op) && isNews(op)),
    }));
    this.forget((id) => byId.has(id));
    return due.filter(({ ops }) => ops.length);
  }

  forget(test: (container: number) => boolean): void {
    if (!this.entries.length) return;
    this.entries = this.entries
      .map((entry) => ({ ...entry, ops: entry.ops.filter((op) => !test(op[1] as number)) }))
      .filter(({ ops }) => ops.length);
  }
}
