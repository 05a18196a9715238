/** The cells of a container's keys. Most objects have a few, and a short list is smaller and quicker than a Map. */
import { Source } from '../signals/graph.ts';
import type { ValueNode } from './node.ts';

const LIST_LIMIT = 8;

export class KeyCell extends Source {
  constructor(
    value: unknown,
    readonly key: unknown,
    public next: KeyCell | undefined,
  ) {
    super(value);
  }
}

function listed(first: KeyCell | undefined): KeyCell[] {
  const all: KeyCell[] = [];
  for (let cell = first; cell; cell = cell.next) all.push(cell);
  return all;
}

export function findCell({ cells }: ValueNode, key: unknown): KeyCell | undefined {
  if (cells instanceof Map) return cells.get(key);
  while (cells !== undefined && cells.key !== key) cells = (cells as KeyCell).next;
  return cells;
}

export function addCell(node: ValueNode, key: unknown, value: unknown): KeyCell {
  let { cells } = node;
  if (!(cells instanceof Map)) {
    let length = 0;
    for (let cell = cells; cell !== undefined; cell = cell.next) length++;
    // NaN is a key to a Map, and to nothing that uses `===`.
    if (length < LIST_LIMIT && key === key) return (node.cells = new KeyCell(value, key, cells));
    node.cells = cells = new Map(
      listed(cells).map((cell) => [cell.key, Object.assign(cell, { next: undefined })]),
    );
  }
  const cell = new KeyCell(value, key, undefined);
  cells.set(key, cell);
  return cell;
}

export function dropCell(node: ValueNode, cell: KeyCell): void {
  const { cells } = node;
  if (cells instanceof Map) cells.delete(cell.key);
  else if (cells === cell) node.cells = cell.next;
  else for (const other of listed(cells)) if (other.next === cell) other.next = cell.next;
  cell.next = undefined;
}

/** Keys that include every index from `from` up to `to` that has a cell, and are no more than the range or the cells. */
export function indexesWithCells({ cells }: ValueNode, from: number, to: number): Iterable<unknown> {
  if (!(cells instanceof Map)) return listed(cells).map((cell) => cell.key);
  return to - from < cells.size ? Array.from({ length: to - from }, (_, at) => from + at) : cells.keys();
}
