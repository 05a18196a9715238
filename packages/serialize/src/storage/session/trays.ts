/**
 * A tab that may be about to close leaves its entries under a key of their own, which takes no read and no lock.
 * Whoever opens the data next stores them.
 */
import { ITEM_LIMIT } from '../log/parts.ts';
import { randomName } from '../log/identities.ts';
import { type LogRecord, readRecord, writeRecord } from '../log/record.ts';
import type { Tray } from '../shelves/shelf.ts';
import { attempt, put, type Steps, wait } from '../steps.ts';
import type { Context } from './context.ts';
import { GRACE } from './scribe.ts';

export interface Left {
  tray: Tray;
  key: string;
  text: string;
  /** Unset if it is damaged. */
  record: LogRecord | undefined;
}

export class Trays {
  /** What this tab has left, and what it has found. */
  private left: Left[] = [];
  private readonly trays: Tray[];
  private readonly prefix: string;
  private readonly key: string;

  constructor(private readonly context: Context) {
    const { shelf, options } = context;
    this.prefix = `${options.key}.unsaved`;
    // Where keys cannot be listed, all tabs have one.
    this.key = shelf.keys ? `${this.prefix}.${randomName()}` : this.prefix;
    const own: Tray = {
      get: (key) => shelf.get(key),
      put: (key, text) => shelf.put(key, text),
      keys: shelf.keys ?? (() => [this.prefix]),
    };
    this.trays = shelf.tray ? [shelf.tray, own] : [own];
  }

  get isEmpty(): boolean {
    return !this.left.length;
  }

  /** Leaves the entries that may not be stored. It starts its write before it returns. */
  *leave(): Steps {
    const { scribe, shelf, version } = this.context;
    const entries = shelf.racy ? scribe.pending : scribe.unstored;
    if (!entries.length) return;
    const text = writeRecord(entries, version);
    if (shelf.slow && !shelf.keys && text.length > ITEM_LIMIT) return;
    for (const tray of this.trays) {
      const { key } = this;
      const record = { version, time: Date.now(), entries: entries.map(({ entry }) => entry) };
      this.left = [
        ...this.left.filter((each) => each.tray !== tray || each.key !== key),
        { tray, key, text, record },
      ];
      if (yield* attempt(put(tray, key, text))) return;
    }
  }

  /** What other tabs have left, oldest first. */
  *find(): Steps<Left[]> {
    const found: Left[] = [];
    for (const tray of this.trays) {
      for (const key of yield* wait(tray.keys(this.prefix))) {
        const text = /^(\.[a-z0-9]+)?$/.test(key.slice(this.prefix.length))
          ? yield* wait(tray.get(key))
          : null;
        if (text !== null) found.push({ tray, key, text, record: tryRecord(text) });
      }
    }
    this.left = found;
    return found.toSorted((a, b) => (a.record?.time ?? 0) - (b.record?.time ?? 0));
  }

  /** Removes what is stored by now, or else all. */
  *tidy(all = false): Steps {
    const { writers, shelf } = this.context;
    for (const each of all ? yield* this.find() : this.left) {
      const { tray, key, text, record } = each;
      const isStored = record?.entries.every(({ writer, number }) => number <= (writers.get(writer) ?? 0));
      const isSettled = !shelf.racy || Math.abs(Date.now() - (record?.time ?? 0)) >= GRACE;
      if (!all && !(isStored && isSettled)) continue;
      if (all || (yield* wait(tray.get(key))) === text) yield* wait(tray.put(key, null));
      this.left = this.left.filter((other) => other !== each);
    }
  }

  /** For entries that can never be replayed. */
  *setAside(each: Left): Steps {
    const { archive, shelf } = this.context;
    yield* wait(shelf.put(yield* archive.aside.freeKey(), each.text));
    yield* wait(each.tray.put(each.key, null));
    this.left = this.left.filter((other) => other !== each);
  }
}

function tryRecord(text: string): LogRecord | undefined {
  try {
    return readRecord(text);
  } catch {
    return undefined;
  }
}
