/** What anyone moves into something that a guess made goes back where it came from, if the guess is refused. */
import type { Edit } from '../journal/journal.ts';
import { nodeOf, type ValueNode } from '../values/node.ts';
import { putAt } from './detours.ts';
import { type Journey, type Passage, passagesOf } from './passages.ts';
import { isRefusedItem } from './refused.ts';
import { insideOf } from './wrappers.ts';

export class Guests {
  /** Oldest first. */
  private readonly departures: Passage[] = [];
  private readonly hosts: ValueNode[];

  constructor(private readonly guessed: Map<ValueNode, Journey>) {
    this.hosts = [...guessed].flatMap(([item, { from }]) => (from.length ? [] : item));
  }

  /** Call it with each commit. */
  follow(edits: readonly Edit[]): void {
    for (const edit of this.hosts.length ? edits : [])
      for (const passage of passagesOf.get(edit) ?? [])
        if (!passage.made && !passage.isShared) this.departures.push(passage);
  }

  /** Calls `takeBack`, and then finds a place for each guest that it turned out. */
  outlive(takeBack: () => void): void {
    const stays = this.hosts.map(
      (host) => [host, host.edges && this.departures.length ? insideOf(host) : []] as const,
    );
    takeBack();
    const guests = new Set(stays.flatMap(([host, inside]) => (isRefusedItem(host) ? [...inside] : [])));
    for (const { list, index, items } of guests.size ? this.departures.toReversed() : [])
      items.map(nodeOf).forEach((item, at) => {
        if (item && guests.has(item) && !item.edges && !this.guessed.has(item) && !isRefusedItem(item))
          putAt(item, list, index + at);
      });
  }
}
