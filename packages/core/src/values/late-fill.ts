/**
 * `(node.children ??= []).push(child)` pushes to the plain array, since that is what an assignment gives. So what has
 * just been assigned in that way is watched until the task ends, and what changes in it is written again.
 */
import { catchUp, frame, setLag, transact } from '../journal/transaction.ts';
import { observer, run } from '../signals/graph.ts';
import { adopt, scan } from './adopt.ts';
import { fieldOf, getItem, hasSameParts, isOrdinary, keysOf, putItem, shallowCopy } from './container.ts';
import { unlink } from './links.ts';
import { Kind, nodeOf, type ValueNode } from './node.ts';
import { watched } from './publish.ts';
import { splice, writeKey } from './write.ts';

/** A value with more members than this, at all depths, is data and no default. Each write compares what is watched. */
const SMALL = 32;

/** The containers that were assigned in that way, or empty, and those inside them. */
export const begun = /* @__PURE__ */ new WeakSet<ValueNode>();

/** The key of the last read that found nothing, as `??=` makes one, and the run of the effect that made it. */
let missedKey: unknown;
let missedIn = 0;

let isBooked = false;

export function isBegun(value: unknown): boolean {
  return begun.has(nodeOf(value)!);
}

export function noteMiss(key: unknown): void {
  missedKey = key;
  missedIn = observer ? run : 0;
}

/** Whether a write to a key follows such a read of it. Ask before the write, whose effects read too. */
export function followsMiss(key: unknown): boolean {
  const follows = key === missedKey && missedIn === (observer ? run : 0);
  missedKey = undefined;
  return follows;
}

function sizeOf({ raw, kind }: ValueNode): number {
  return kind === Kind.Object
    ? keysOf(raw, kind).length
    : ((raw as Set<unknown>).size ?? (raw as unknown[]).length);
}

function isSimple({ raw, kind }: ValueNode): boolean {
  return (
    Object.isExtensible(raw) &&
    (kind !== Kind.Object || keysOf(raw, kind).every((key) => isOrdinary(fieldOf(raw, key)!)))
  );
}

function stopWatching(): void {
  setLag((watched.images = undefined));
}

/** Returns a container to its image. Returns a function that makes the same changes through the journal. */
function takeBack(node: ValueNode, image: object): () => void {
  const { raw, kind } = node;
  const store = (values: unknown[], old: unknown[]): unknown[] => {
    // Reading one may have linked it.
    unlink(
      node,
      values.filter((value) => !old.includes(value)),
      undefined,
    );
    return values.map((value) => nodeOf(value)?.raw ?? adopt(value));
  };
  if (kind === Kind.Array) {
    const [items, old] = [raw, image] as [unknown[], unknown[]];
    let start = 0;
    while (start < old.length && Object.is(items[start], old[start])) start++;
    const values = store(items.splice(start, Infinity, ...old.slice(start)), old.slice(start));
    return () => splice(node, start, old.length - start, values);
  }
  const keys = [...new Set([image, raw].flatMap((each) => keysOf(each, kind)))].filter(
    (key) => !Object.is(getItem(raw, kind, key), getItem(image, kind, key)),
  );
  const [now, old] = [raw, image].map((each) => keys.map((key) => getItem(each, kind, key))) as [
    unknown[],
    unknown[],
  ];
  keys.forEach((key, at) => putItem(raw, kind, key, old[at]));
  const values = store(now, old);
  // As by `((weeks ??= {})[week] ??= []).push(day)`.
  for (const child of values.map(nodeOf)) if (child && child.kind !== Kind.Object) begun.add(child);
  return () =>
    keys.forEach((key, at) =>
      writeKey(node, nodeOf(kind === Kind.Set ? values[at] : key)?.raw ?? key, values[at]),
    );
}

function writeAgain(): void {
  const changed = [...(watched.images ?? [])].filter(([node, image]) => !hasSameParts(node.raw, image));
  if (!changed.length) return;
  stopWatching();
  const writes = changed.flatMap(([node, image]) =>
    node.edges && isSimple(node) ? takeBack(node, image) : [],
  );
  transact(() => writes.forEach((write) => write()), 'write');
}

/** For a plain container that has just been assigned. */
export function watch(top: ValueNode | undefined, isDefault: boolean): void {
  if (!top || (frame && frame.change.origin !== 'local')) return;
  let room = isDefault ? SMALL : 0;
  const nodes = new Set([top]);
  for (const node of nodes) {
    if ((room -= sizeOf(node)) < 0 || !isSimple(node)) return;
    scan(node, (child) => child.edges?.parent === node && nodes.add(child));
  }
  watched.images = new Map(Array.from(nodes, (node) => [node, shallowCopy(node.raw, node.kind)]));
  for (const node of nodes) begun.add(node);
  setLag(writeAgain);
  if (isBooked) return;
  isBooked = true;
  queueMicrotask(() => {
    isBooked = false;
    catchUp();
    stopWatching();
  });
}
