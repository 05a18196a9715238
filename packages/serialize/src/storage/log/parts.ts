/** The pieces of a checkpoint that is too large for one item. They are a draft until a head names them. */
import { Formats } from '@annette/core/internal';
import type { Item, Shelf } from '../shelves/shelf.ts';
import { all, attempt, type Steps, wait } from '../steps.ts';
import { damaged } from '../../codec/message.ts';
import type { Aside } from './aside.ts';
import { compressed, inflated } from './envelope.ts';
import { type Belongings, belongingsOf, type Keys } from './head.ts';
import { randomName } from './identities.ts';

/** Android reads no item of more than about 2 MB, and a character takes up to three bytes. */
export const ITEM_LIMIT = 500_000;
/** So many tabs may write parts at once. The oldest draft then gives way, since its tab has most likely died. */
const DRAFTS = 4;

export function joinParts(texts: (string | null)[]): string {
  return texts.map((text) => inflated(text ?? damaged('a part of it is missing'))).join('');
}

export class Parts {
  constructor(
    private readonly shelf: Shelf,
    private readonly keys: Keys,
    private readonly aside: Aside,
    private readonly compress: boolean | undefined,
  ) {}

  keysOf([name, count]: Belongings['parts'] = ['', 0]): string[] {
    return Array.from({ length: count }, (_, at) => this.keys.part(name, at));
  }

  read(parts: Belongings['parts']): Steps<(string | null)[]> {
    return all(this.keysOf(parts).map((key) => this.shelf.get(key)));
  }

  /** Writes the parts of the checkpoint that is to follow `head`. Nothing if that is no longer the head. */
  *write(pieces: string[], head: string | null): Steps<Belongings['parts']> {
    const name = randomName();
    if (!(yield* this.begin(name, head))) return undefined;
    let [count, text] = [0, ''];
    for (const [at, piece] of pieces.entries()) {
      text += piece;
      while (text.length > (at < pieces.length - 1 ? ITEM_LIMIT : 0)) {
        // Not between the halves of a character.
        const end = ITEM_LIMIT - Number(/[\ud800-\udbff]/.test(text[ITEM_LIMIT - 1] ?? ''));
        const part = compressed(text.slice(0, end), this.compress);
        yield* wait(this.shelf.put(this.keys.part(name, count++), part));
        text = text.slice(end);
      }
    }
    return [name, count];
  }

  /** Writes the head that names a draft, which must be listed still. If it does not, the draft is removed. */
  *publish(name: string, guards: Item[], head: string): Steps<boolean> {
    const { shelf, keys } = this;
    for (let tried: string | undefined; ;) {
      const listed = yield* wait(shelf.get(keys.draft));
      if (listed === tried || !listed?.includes(name)) break;
      if (yield* wait(shelf.swap([...guards, [keys.draft, (tried = listed)]], [keys.head, head])))
        return true;
    }
    yield* attempt(this.remove(name));
    return false;
  }

  /** Removes every draft. */
  *clear(): Steps {
    const listed = yield* wait(this.shelf.get(this.keys.draft));
    if (!listed) return;
    for (const name of listed.split(' ').slice(1)) yield* this.remove(name);
    yield* wait(this.shelf.put(this.keys.draft, null));
  }

  /** Drafts are listed, so that one which was broken off can be found. Those begun on another head are of no use. */
  private *begin(name: string, head: string | null): Steps<boolean> {
    const { shelf, keys } = this;
    const stamp = String(Formats.fnv(head ?? ''));
    const inUse = head && belongingsOf(head).parts?.[0];
    do {
      const last = yield* wait(shelf.get(keys.draft));
      const [began, ...names] = last?.split(' ') ?? [];
      const dead = names.splice(0, began === stamp ? names.length + 1 - DRAFTS : Infinity);
      const guards: Item[] = [
        [keys.head, head],
        [keys.draft, last],
      ];
      if (!(yield* wait(shelf.swap(guards, [keys.draft, [stamp, ...names, name].join(' ')])))) continue;
      for (const each of dead)
        if (each !== inUse && !(yield* this.aside.needs(each))) yield* this.remove(each);
      return true;
    } while ((yield* wait(shelf.get(keys.head))) === head);
    return false;
  }

  private *remove(name: string): Steps {
    let count = 0;
    while ((yield* wait(this.shelf.get(this.keys.part(name, count)))) !== null) count++;
    while (count--) yield* wait(this.shelf.put(this.keys.part(name, count), null));
  }
}
