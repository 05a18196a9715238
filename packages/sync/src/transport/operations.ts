/** Yjs updates as JSON, for transports that carry nothing else. */
import type { NetworkLike } from '@annette/core';
import { fail, Formats } from '@annette/core/internal';
import * as Y from 'yjs';
import { checkLayout, LAYOUT, Tag } from '../document/entries.ts';
import { replicaOf } from '../replica/replicate.ts';

/** One change, or several. It survives JSON, and may be applied in any order and any number of times. */
export interface SyncOperation {
  readonly version: 1;
  /** The node that it was collected from. */
  readonly nodeId: string;
  /** When that node made or received it. Pass the last one to `collectOperations` to get only what follows. */
  readonly timestamp: number;
  /** A Yjs update, in base64. */
  readonly update: string;
  readonly checksum: number;
}

/** How many updates are kept. Whoever asks for older ones gets the whole document. */
const LOG_LIMIT = 10_000;
/** Keeps the stamps of one millisecond apart, and after `Date.now()`. */
const TICK = 2 ** -10;

/** The recent updates of a document. It starts with the first call of `collect`, so it costs nothing until then. */
export class OperationLog {
  private readonly log: [timestamp: number, update: Uint8Array][] = [];
  /** The log has every update after this time. */
  private start = Infinity;
  private now = 0;

  constructor(
    private readonly doc: Y.Doc,
    private readonly nodeId: string,
  ) {}

  collect(since: number): SyncOperation[] {
    if (typeof since !== 'number' || !(since >= 0))
      fail(
        'invalid-argument',
        `collectOperations() needs 0 or an operation's timestamp, not ${String(since)}.`,
      );
    if (this.start === Infinity) {
      this.start = this.tick();
      this.doc.on('update', this.record);
    }
    if (since < this.start) return [this.pack([this.now, Y.encodeStateAsUpdate(this.doc)])];
    return this.log.slice(this.log.findLastIndex(([at]) => at <= since) + 1).map((each) => this.pack(each));
  }

  stop(): void {
    this.doc.off('update', this.record);
  }

  private readonly record = (update: Uint8Array): void => {
    if (this.log.push([this.tick(), update]) >= 2 * LOG_LIMIT)
      this.start = this.log.splice(0, LOG_LIMIT).at(-1)![0];
  };

  private tick(): number {
    return (this.now = Math.max(this.now, Date.now()) + TICK);
  }

  private pack([timestamp, bytes]: [number, Uint8Array]): SyncOperation {
    const update = Formats.toBase64(bytes);
    return { version: 1, nodeId: this.nodeId, timestamp, update, checksum: Formats.fnv(update) };
  }
}

/** Throws unless `update` is whole and of this layout. Yjs itself would apply the part before the damage. */
export function checkUpdate(update: Uint8Array, what: string): Uint8Array {
  let structs;
  try {
    ({ structs } = Y.decodeUpdate(update));
  } catch (cause) {
    return fail('malformed-operation', `${what} is not a Yjs update. Nothing was applied.`, { cause });
  }
  for (const struct of structs) {
    const key =
      struct instanceof Y.Item && (struct.parent as unknown) === LAYOUT ? struct.parentSub : undefined;
    if (key?.startsWith(`${Tag.Format}/`)) checkLayout(key, what);
  }
  return update;
}

function unpack(operation: SyncOperation, index: number): Uint8Array {
  const what = `Operation ${index}`;
  const refuse = (reason: string): never =>
    fail('malformed-operation', `${what} ${reason}. Nothing was applied.`);
  if (typeof operation?.version !== 'number') refuse('did not come from collectOperations()');
  if (operation.version !== 1)
    fail(
      'unsupported-version',
      `${what} has version ${operation.version}, and this @annette/sync reads 1. Upgrade it.`,
    );
  if (typeof operation.update !== 'string') refuse('has no update');
  if (Formats.fnv(operation.update) !== operation.checksum) refuse('is damaged: its checksum does not match');
  if (!/^[A-Za-z0-9+/]*={0,2}$/.test(operation.update) || operation.update.length % 4)
    refuse('is not in base64');
  return checkUpdate(Formats.fromBase64(operation.update), what);
}

/** Applies operations to a replicated network, as one change. If any is malformed, none is applied. */
export function applyRemoteOperations(target: NetworkLike, operations: readonly SyncOperation[]): void {
  const { doc } = replicaOf(target);
  if (!Array.isArray(operations))
    fail(
      'malformed-operation',
      'Expected the array that collectOperations() returned. If it is JSON text, parse it.',
    );
  const updates = Array.from(operations, unpack);
  Y.transact(
    doc,
    () => updates.forEach((update) => Y.applyUpdate(doc, update)),
    applyRemoteOperations,
    false,
  );
}
