/** The cells of a container's keys. There is no end to absent keys, so the cell of one is kept only while watched. */
import { ABSENT } from '../absent.ts';
import { Flag, type LooseSource, Source } from '../signals/node.ts';
import { mark } from '../signals/graph.ts';
import { outsider } from '../signals/outsider.ts';
import { fieldOf, getItem } from './container.ts';
import { Kind, type ListedCell, type ValueNode } from './node.ts';

const LIST_LIMIT = 8;
const LOOSE = Flag.Loose | Flag.Check;

/** What is at a key, with no getter called: the getter itself stands for its result. */
export function peekItem({ raw, kind, plain }: ValueNode, key: unknown): unknown {
  if (plain || kind !== Kind.Object) return getItem(raw, kind, key);
  const field = fieldOf(raw, key);
  return field ? (field.get ?? field.value) : ABSENT;
}

export class KeyCell extends Source implements LooseSource, ListedCell {
  next: ListedCell | undefined = undefined;

  constructor(
    private readonly node: ValueNode,
    readonly key: unknown,
  ) {
    super(ABSENT);
    this.flags = LOOSE;
    this.onWatch = this.release;
  }

  catchUp(watched: boolean): Source {
    const listed = findCell(this.node, this.key);
    if (listed) return listed;
    this.current = peekItem(this.node, this.key);
    if (watched || this.current !== ABSENT) {
      this.flags &= ~LOOSE;
      addCell(this.node, this);
    }
    return this;
  }

  release(): void {
    if (this.current !== ABSENT || this.firstSub) return;
    this.flags |= LOOSE;
    dropCell(this.node, this);
  }
}

function listed(first: ListedCell | undefined): ListedCell[] {
  const all: ListedCell[] = [];
  for (let cell = first; cell; cell = cell.next) all.push(cell);
  return all;
}

function findCell({ cells }: ValueNode, key: unknown): ListedCell | undefined {
  if (cells instanceof Map) return cells.get(key);
  while (cells !== undefined && cells.key !== key) cells = (cells as ListedCell).next;
  return cells;
}

function addCell(node: ValueNode, cell: ListedCell): void {
  const { cells } = node;
  if (cells instanceof Map) return void cells.set(cell.key, cell);
  cell.next = cells;
  node.cells = cell;
  let length = 0;
  for (let each = cells; each !== undefined; each = each.next) length++;
  // NaN is a key to a Map, and to nothing that uses `===`.
  if (length >= LIST_LIMIT || cell.key !== cell.key)
    node.cells = new Map(listed(cell).map((each) => [each.key, Object.assign(each, { next: undefined })]));
}

function dropCell(node: ValueNode, cell: ListedCell): void {
  const { cells } = node;
  if (cells instanceof Map) cells.delete(cell.key);
  else if (cells === cell) node.cells = cell.next;
  else for (const other of listed(cells)) if (other.next === cell) other.next = cell.next;
  cell.next = undefined;
}

export function cellOf(node: ValueNode, key: unknown): Source {
  return findCell(node, key) ?? new KeyCell(node, key).catchUp(false);
}

/** Reports a write that left a key as it was. */
export function noteRewrite(node: ValueNode, key: unknown): void {
  outsider?.rewrote?.(cellOf(node, key));
}

/** Brings the cell of a key, if there is one, into line with what is there. */
export function syncCell(node: ValueNode, key: unknown, value: unknown): void {
  const cell = findCell(node, key);
  if (cell === undefined) return;
  if (!Object.is(cell.current, value)) mark(cell, value);
  if (value === ABSENT) (cell as KeyCell).release();
}

/** Keys that include every index from `from` up to `to` that has a cell, and are no more than the range or the cells. */
export function indexesWithCells({ cells }: ValueNode, from: number, to: number): Iterable<unknown> {
  if (!(cells instanceof Map)) return listed(cells).map((cell) => cell.key);
  return to - from < cells.size ? Array.from({ length: to - from }, (_, at) => from + at) : cells.keys();
}
