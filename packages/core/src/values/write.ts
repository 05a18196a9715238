/** The two primitive writes to tracked values. Both must be called inside a transaction. */
import { type Edit, EditKind, type Journal } from '../journal/journal.ts';
import { afterCommit, frame, log, record } from '../journal/transaction.ts';
import type { Operation, Patch } from '../journal/types.ts';
import { tick } from '../signals/cells.ts';
import { write } from '../signals/graph.ts';
import { ABSENT, getItem, putItem } from './container.ts';
import { dropCell, findCell, indexesWithCells } from './key-cells.ts';
import { link, unlink } from './links.ts';
import { Kind, type ValueNode } from './node.ts';
import { giveRank, takeRank } from './key-order.ts';
import { agentAt, pathOf, touch } from './places.ts';
import { takeSnapshot } from './snapshot.ts';

let slots = 0;

export class WriteEdit implements Edit {
  readonly kind = EditKind.Write;

  constructor(
    readonly node: ValueNode,
    readonly key: unknown,
    readonly before: unknown,
    readonly after: unknown,
    /** Of a deleted key, its rank. Of an array index, its slot. */
    readonly position: number | undefined,
  ) {}

  undo(): void {
    writeKey(this.node, this.key, this.before, this.position);
  }

  describe(): Operation {
    const value = takeSnapshot(this.after);
    const previous = takeSnapshot(this.before);
    if (previous === ABSENT) return { op: 'add', value };
    return value === ABSENT ? { op: 'remove', previous } : { op: 'replace', value, previous };
  }
}

export class SpliceEdit implements Edit {
  readonly kind = EditKind.Splice;
  declare removedSlots?: number[];
  declare insertedSlots?: number[];
  /** The slots on either side, which locate the gap after other edits have moved it. */
  declare neighbours?: (number | undefined)[];

  constructor(
    readonly node: ValueNode,
    readonly index: number,
    readonly removed: unknown[],
    readonly inserted: unknown[],
  ) {}

  undo(): void {
    splice(this.node, this.index, this.inserted.length, this.removed, this.removedSlots);
  }

  describe(): Operation {
    const [removed, inserted] = [this.removed, this.inserted].map((items) =>
      items.map((item) => takeSnapshot(item)),
    );
    return { op: 'splice', index: this.index, removed: removed!, inserted: inserted! };
  }
}

/** Logs an edit, and journals it in each network that holds the container. Returns one such journal. */
function publish(edit: WriteEdit | SpliceEdit): Journal | undefined {
  const { node } = edit;
  let home: Journal | undefined;
  let operation: Operation | undefined;
  let seen: Map<Journal, [Patch['target'][], Patch[]]> | undefined;
  tick(node.itemsCell);
  for (const place of touch(node)) {
    const target = agentAt(place);
    const journal = target.net?.journal;
    target.changed();
    if (!frame || !journal?.active) continue;
    seen ??= new Map();
    let lists = seen.get((home = journal));
    if (!lists) {
      seen.set(journal, (lists = [[], []]));
      record(journal, edit, lists[0], lists[1]);
    }
    lists[0].push(target);
    if (!journal.listeners.size) continue;
    const path = pathOf(place);
    if (edit.kind === EditKind.Write && !node.agent) path.push(edit.key);
    lists[1].push({ target, path, ...(operation ??= edit.describe()) });
  }
  if (!home && (home = node.home)?.active) record(home, edit, []);
  log(edit);
  return home;
}

function syncCell(node: ValueNode, key: unknown, value: unknown): void {
  const cell = findCell(node, key);
  if (!cell || Object.is(cell.current, value)) return;
  write(cell, value);
  if (value !== ABSENT || !frame) return;
  // Keys that come and go must not leave cells behind. Whoever still holds this one reads again and gets a new one.
  afterCommit(() => {
    if (cell.current !== ABSENT) return;
    dropCell(node, cell);
    tick(cell);
  });
}

/** Sets a key to an adopted value, or deletes it given `ABSENT`. An array index must be within the length. */
export function writeKey(node: ValueNode, key: unknown, value: unknown, rank?: number): void {
  const { raw, kind } = node;
  const before = getItem(raw, kind, key);
  if (Object.is(before, value)) return;
  let position: number | undefined;
  if (kind === Kind.Array)
    position = node.slots?.[key as number] ?? (typeof key === 'number' ? ~key : undefined);
  else if (value === ABSENT) position = takeRank(node, key);
  putItem(raw, kind, key, value);
  if (before === ABSENT && node.ranks) giveRank(node, key, rank);
  link(node, key, value);
  syncCell(node, key, value);
  if (before === ABSENT || value === ABSENT) tick(node.keysCell);
  unlink(node, key, before, publish(new WriteEdit(node, key, before, value, position)));
}

/** `Array.prototype.splice` with no limit on the number of items, and keeping holes. */
function spliceArray<T>(array: T[], index: number, count: number, items: T[]): T[] {
  if (items.length === 1 && 0 in items) return array.splice(index, count, items[0]!);
  const removed = array.splice(index, count);
  if (!items.length) return removed;
  const tail = array.splice(index);
  array.length = index + items.length + tail.length;
  items.forEach((item, at) => (array[index + at] = item));
  tail.forEach((item, at) => (array[index + items.length + at] = item));
  return removed;
}

/** Replaces `count` items with adopted ones. The range must be within the length. */
export function splice(
  node: ValueNode,
  index: number,
  count: number,
  items: unknown[],
  oldSlots?: number[],
): void {
  if (!count && !items.length) return;
  const array = node.raw as unknown[];
  const length = array.length;
  const edit = new SpliceEdit(node, index, spliceArray(array, index, count, items), items);
  items.forEach((item, at) => link(node, index + at, item));
  if (node.cells) {
    const end = count === items.length ? index + count : Math.max(length, array.length);
    for (const key of indexesWithCells(node, index, end))
      syncCell(node, key, getItem(array, Kind.Array, key));
    syncCell(node, 'length', array.length);
  }
  tick(node.keysCell);
  const home = publish(edit);
  if (node.slots || home?.recorders.size) {
    // Until now each item's slot was implied by its index.
    const all = (node.slots ??= Array.from({ length }, (_, at) => ~at));
    edit.neighbours = [all[index - 1], all[index + count]];
    edit.insertedSlots = oldSlots ?? Array.from(items, () => ++slots);
    edit.removedSlots = spliceArray(all, index, count, edit.insertedSlots);
  }
  edit.removed.forEach((item) => unlink(node, 0, item, home));
}
