/**
 * How a text that several replicas may start gets its first characters. Each string that it begins with is inserted
 * under a client id made from that string, so every replica makes the very same Yjs operation, and it counts once.
 */
import { Formats } from '@annette/core/internal';
import * as Y from 'yjs';
import { fill } from './plain.ts';
import { erase } from './ranges.ts';
import type { SharedText } from './shared-text.ts';

/** The tags of a text's entries. Each but the first is followed by an id. */
export const TextTag = { Type: 't', Piece: 'b', Origin: 'o', Retired: 'z', Copy: 'u' } as const;

/** As a retired origin, it says that the text has its content from elsewhere, and needs none. */
export const CLOSED = 0;

/** Above every random client id, and 52 bits wide, so that no two collide. */
export function clientFor(...parts: (string | number)[]): number {
  const text = parts.join('\n');
  const low = Formats.fnv(text);
  return (1 + (Formats.fnv(text, ~low) >>> 12)) * 2 ** 32 + low;
}

export class Beginnings {
  /** The strings that replicas have made the text with. All of them count. */
  readonly pieces = new Map<number, string>();
  /** The plain strings that it has been started from. Only the one that its place now has counts. */
  readonly origins = new Set<number>();
  readonly retired = new Set<number>();

  constructor(private readonly text: SharedText) {}

  /** The pieces, in the order that Yjs will give them. */
  get string(): string {
    return [...this.pieces]
      .sort(([a], [b]) => a - b)
      .map(([, piece]) => piece)
      .join('');
  }

  /** Makes the text anew with one piece, in place of those that this replica has seen. */
  restart(piece: string): void {
    const { text, pieces } = this;
    for (const client of pieces.keys()) text.post(TextTag.Piece + client.toString(36), undefined);
    pieces.clear();
    if (!piece) return;
    const client = clientFor(text.name, 'piece', piece);
    pieces.set(client, piece);
    text.post(TextTag.Piece + client.toString(36), piece);
  }

  /** What it takes for the text to begin with `form` and its pieces, and with no other plain string. */
  plan(form: string, opening: boolean): ((transaction: Y.Transaction) => void)[] {
    const { text, origins, retired } = this;
    const { doc, name } = text;
    const has = (client: number): boolean => doc.store.clients.has(client);
    const tasks: ((transaction: Y.Transaction) => void)[] = [];
    // Layout 1 made the client id from 32 bits.
    const hasContent = retired.has(CLOSED) || (!!form && has(Formats.fnv(`${text.rootName}\n${form}`)));
    let wanted: number | undefined;
    if ((opening || origins.size) && !hasContent) {
      // Deleted characters do not come back, so a string that does needs another id.
      for (let turn = 0; retired.has((wanted = clientFor(name, turn, form)));) turn++;
      const client = wanted;
      if (!origins.has(client)) tasks.push(() => this.note(TextTag.Origin, origins, client));
      if (form && !has(client)) tasks.push((transaction) => this.sow(transaction, client, form));
    }
    for (const client of origins) {
      if (client === wanted || retired.has(client)) continue;
      tasks.push((transaction) => {
        this.note(TextTag.Retired, retired, client);
        erase(transaction, text.type, [[client, 0, Y.getState(doc.store, client)]]);
      });
    }
    for (const [client, piece] of this.pieces)
      if (!has(client)) tasks.push((transaction) => this.sow(transaction, client, piece));
    return tasks;
  }

  private note(tag: string, clients: Set<number>, client: number): void {
    clients.add(client);
    this.text.post(tag + client.toString(36), true);
  }

  private sow(transaction: Y.Transaction, client: number, string: string): void {
    const { rootName, isRich } = this.text;
    const origin = new Y.Doc();
    origin.clientID = client;
    fill(isRich ? origin.getXmlFragment(rootName) : origin.getText(rootName), string);
    const { local } = transaction;
    Y.applyUpdate(transaction.doc, Y.encodeStateAsUpdate(origin));
    // Applying an update marks the transaction as remote, and Yjs would then take our own writes for a clash.
    transaction.local = local;
  }
}
