/** The copies of what could not be used. Nothing stored is replaced until one has been made. */
import type { Shelf } from '../shelves/shelf.ts';
import { all, attempt, put, type Steps, wait } from '../steps.ts';
import type { Keys } from './head.ts';

export class Aside {
  constructor(
    private readonly shelf: Shelf,
    private readonly keys: Keys,
  ) {}

  /** Their keys, oldest first. */
  *list(): Steps<string[]> {
    const found: string[] = [];
    while ((yield* wait(this.shelf.get(this.keys.aside(found.length)))) !== null)
      found.push(this.keys.aside(found.length));
    return found;
  }

  *freeKey(): Steps<string> {
    return this.keys.aside((yield* this.list()).length);
  }

  /** Whether one of them needs the parts with this name. */
  *needs(parts: string): Steps<boolean> {
    return (yield* this.texts()).some((head) => head?.slice(0, 1000).includes(parts));
  }

  /** Copies the head, unless that has been done. With no room for two it moves it, and then returns true. */
  *keep(head: string): Steps<boolean> {
    const { shelf, keys } = this;
    const texts = yield* this.texts();
    if (texts.includes(head)) return false;
    const spare = keys.aside(texts.length);
    try {
      yield* wait(shelf.copy(keys.head, spare));
      return false;
    } catch (error) {
      // A storage that is down, and not full, would take the head away and refuse to take it back.
      if (shelf.editable || !(yield* attempt(put(shelf, keys.head, head)))) throw error;
      yield* put(shelf, keys.head, null);
      if (yield* attempt(put(shelf, spare, head))) return true;
      yield* put(shelf, keys.head, head);
      throw error;
    }
  }

  private *texts(): Steps<(string | null)[]> {
    return yield* all((yield* this.list()).map((key) => this.shelf.get(key)));
  }
}
