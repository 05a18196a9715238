/**
 * Yjs cannot undelete, so undo inserts a copy. Each copy is recorded, so that an older step finds its characters in
 * it, and so that what two replicas both bring back is there once.
 */
import type * as Y from 'yjs';
import { type AnyType, erase, liveParts, overlap, type Range } from './ranges.ts';

export interface Restoration {
  readonly original: Range;
  readonly copy: Range;
}

/** A range that stands for part of another, from `offset` on. */
interface Heir {
  readonly range: Range;
  readonly offset: number;
}

function partOf([client, clock]: Range, offset: number, length: number): Range {
  return [client, clock + offset, length];
}

export class Restorations {
  private readonly all: Restoration[] = [];
  /** From a copy that was dropped to its twin. Only this replica's undo needs them. */
  private readonly redirections: Restoration[] = [];
  private unchecked = new Set<Restoration>();

  get isUnchecked(): boolean {
    return this.unchecked.size > 0;
  }

  add(restoration: Restoration): void {
    this.all.push(restoration);
    this.unchecked.add(restoration);
  }

  /** A range, and every copy of any part of it. */
  follow(range: Range): Range[] {
    return this.heirsOf(range, [...this.all, ...this.redirections]).map((heir) => heir.range);
  }

  /** Deletes all but one live copy of each character. Every replica keeps the same one, unless `own` has just been made. */
  dropTwins(transaction: Y.Transaction, text: AnyType, own: boolean): void {
    const { unchecked } = this;
    this.unchecked = new Set();
    const sorted = this.all.toSorted(({ original: a }, { original: b }) => a[0] - b[0] || a[1] - b[1]);
    const made = [...unchecked].map(({ copy }) => copy);
    const isNew = (range: Range): number => +(own && made.some((copy) => overlap(copy, range)));
    sorted.forEach((first, at) => {
      for (
        let next = at + 1, shared;
        (shared = sorted[next] && overlap(first.original, sorted[next]!.original));
        next++
      ) {
        const heirs = this.heirsOf(shared, this.all).flatMap(({ range, offset }) =>
          liveParts(transaction.doc, range).map((part) => ({
            range: part,
            offset: offset + part[1] - range[1],
          })),
        );
        heirs.sort(({ range: a }, { range: b }) => isNew(a) - isNew(b) || a[0] - b[0] || a[1] - b[1]);
        erase(transaction, text, this.losersAmong(heirs));
      }
    });
  }

  private losersAmong(heirs: Heir[]): Range[] {
    return heirs.flatMap((loser, rank) =>
      heirs.slice(0, rank).flatMap((winner) => {
        const shared = overlap([0, loser.offset, loser.range[2]], [0, winner.offset, winner.range[2]]);
        if (!shared) return [];
        const [original, copy] = [loser, winner].map(({ range, offset }) =>
          partOf(range, shared[1] - offset, shared[2]),
        ) as [Range, Range];
        this.redirections.push({ original, copy });
        return [original];
      }),
    );
  }

  private heirsOf(top: Range, restorations: Restoration[]): Heir[] {
    const heirs = new Map([[String(top), { range: top, offset: 0 }]]);
    for (const { range, offset } of heirs.values()) {
      for (const { original, copy } of restorations) {
        const shared = overlap(range, original);
        const heir = shared && partOf(copy, shared[1] - original[1], shared[2]);
        if (heir && !heirs.has(String(heir)))
          heirs.set(String(heir), { range: heir, offset: offset + shared[1] - range[1] });
      }
    }
    return [...heirs.values()];
  }
}
