/**
 * `(node.children ??= []).push(child)` pushes to the plain array, since that is what an assignment gives. So an empty
 * container that has just been assigned is watched until the task ends, and what turns up in it is written again.
 */
import { catchUp, frame, setLag, transact } from '../journal/transaction.ts';
import { ABSENT } from '../absent.ts';
import { adopt } from './adopt.ts';
import { fieldOf, getItem, isOrdinary, keysOf, putItem } from './container.ts';
import { unlink } from './links.ts';
import { Kind, nodeOf, type ValueNode } from './node.ts';
import { watched } from './publish.ts';
import { splice, writeKey } from './write.ts';

let isBooked = false;

function isEmpty({ raw, kind }: ValueNode): boolean {
  return !(kind === Kind.Object
    ? keysOf(raw, kind).length
    : ((raw as Set<unknown>).size ?? (raw as unknown[]).length));
}

function stopWatching(): void {
  setLag((watched.node = undefined));
}

function writeAgain(): void {
  const { node } = watched;
  if (!node || isEmpty(node)) return;
  stopWatching();
  const { raw, kind } = node;
  const keys = keysOf(raw, kind);
  if (
    !node.edges ||
    !Object.isExtensible(raw) ||
    (kind === Kind.Object && !keys.every((key) => isOrdinary(fieldOf(raw, key)!)))
  )
    return;
  const values =
    kind === Kind.Array ? (raw as unknown[]).splice(0) : keys.map((key) => getItem(raw, kind, key));
  if (kind !== Kind.Array) for (const key of keys) putItem(raw, kind, key, ABSENT);
  // Reading one may have linked it.
  unlink(node, values, undefined);
  const stored = values.map((value) => nodeOf(value)?.raw ?? adopt(value));
  transact(() => {
    if (kind === Kind.Array) return splice(node, 0, 0, stored);
    keys.forEach((key, at) =>
      writeKey(node, kind === Kind.Set ? stored[at] : (nodeOf(key)?.raw ?? key), stored[at]),
    );
  }, 'write');
}

/** For a plain container that has just been assigned. */
export function watchIfEmpty(node: ValueNode | undefined): void {
  if (!node || (frame && frame.change.origin !== 'local') || !isEmpty(node)) return;
  watched.node = node;
  setLag(writeAgain);
  if (isBooked) return;
  isBooked = true;
  queueMicrotask(() => {
    isBooked = false;
    catchUp();
    stopWatching();
  });
}
