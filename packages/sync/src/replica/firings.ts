/**
 * Two runs may both fire a wire that was stored while it waited. They name what that writes after the wire's stem, and
 * not after themselves, so it counts once.
 */
import { digest } from '../document/hash.ts';

/** The firings of such wires among the edits that are yet to be pushed. */
export class Firings {
  /** The stem of each edit. `undefined` stands for the edits of no such firing. */
  private readonly sources = new Set<string | undefined>();
  private readonly inserted = new Map<unknown, string[]>();
  private readonly counts = new Map<string, number>();

  get stems(): string[] {
    return [...this.sources].filter((stem) => stem !== undefined);
  }

  /** The stem of all the edits, if they have just one. Only then can a difference between values be put down to it. */
  get sole(): string | undefined {
    return this.sources.size === 1 ? this.sources.values().next().value : undefined;
  }

  note(stem: string | undefined, inserted: readonly unknown[] = []): void {
    this.sources.add(stem);
    if (stem)
      for (const value of inserted)
        if (!this.inserted.get(value)?.push(stem)) this.inserted.set(value, [stem]);
  }

  /** The name of the item that a value is about to become, if such a firing inserted it. */
  itemName(value: unknown, listPath: string): string | undefined {
    const stem = this.inserted.get(value)?.shift() ?? this.sole;
    return stem && this.name(stem, listPath);
  }

  /** A name for the next thing that a firing makes at a path. */
  name(stem: string, path: string): string {
    const name = digest(stem + path);
    return `${name}~${this.counts.set(name, (this.counts.get(name) ?? 0) + 1).get(name)}`;
  }

  clear(): void {
    this.sources.clear();
    if (this.inserted.size) this.inserted.clear();
    if (this.counts.size) this.counts.clear();
  }
}
