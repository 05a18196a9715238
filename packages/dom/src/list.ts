/** The one list algorithm: of `For`, of dynamic children, of blocks and of element agents. */
import { longestRun } from '@annette/core/internal';
import { mend } from './mend.ts';
import { moveNode } from './move.ts';
import { each } from './phase.ts';

/** What a view became. It has at least one node, so that there is always something to insert before. */
export type Piece = Node | Region | Piece[];

export interface Row {
  readonly key: unknown;
  readonly piece: Piece;
  dispose?(): void;
}

const NO_ROWS: never[] = [];

/** Rows that come and go among the children of one node, or a text. */
export class Region<R extends Row = Row> {
  rows: readonly R[] = NO_ROWS;
  /** The node that it was put in, and all that was put there with it, from which `mend` finds its place again. */
  parent: Node | undefined = undefined;
  top: Piece | undefined = undefined;

  constructor(
    /** Follows the rows, and holds the text if the content is text. A region with a `container` has none, nor has a slot that has yet to need it. */
    public marker: Text | undefined,
    /** What the marker should hold. */
    public text = '',
    private readonly container?: Node,
  ) {}

  /**
   * Gives the region a row for each key, with the fewest moves. Equal keys are paired in order.
   * If `make` throws, the region is as it was.
   */
  update(keys: readonly unknown[], make: (index: number) => R): void {
    mend(this);
    const old = this.rows;
    const rows = new Array<R>(keys.length);
    let start = 0;
    let oldEnd = old.length;
    let end = keys.length;
    for (; start < oldEnd && start < end && old[start]!.key === keys[start]; start++)
      rows[start] = old[start]!;
    while (start < oldEnd && start < end && old[oldEnd - 1]!.key === keys[end - 1])
      rows[--end] = old[--oldEnd]!;

    const { sources, gone } = pair(old, keys, start, oldEnd, end);
    const made: R[] = [];
    try {
      for (let at = start; at < end; at++) {
        const source = sources[at - start]!;
        if (source >= 0) rows[at] = old[source]!;
        else {
          const row = (rows[at] = make(at));
          made.push(row);
          house(row.piece, this.parent, this.top);
        }
      }
    } catch (error) {
      each(made, disposeRow);
      throw error;
    }

    this.rows = rows;
    try {
      // First, so that a cleanup still finds its nodes in the page.
      each(gone, disposeRow);
    } finally {
      const parent = this.container ?? this.marker!.parentNode;
      if (parent) {
        const next = end < rows.length ? firstNode(rows[end]!.piece) : (this.marker ?? after(old, parent));
        this.remove(gone, old, parent);
        place(rows, start, sources, made.length === sources.length, parent, next);
      }
    }
  }

  /** Ends the rows, and leaves their nodes to go with whatever holds them. */
  dispose(): void {
    each(this.rows, disposeRow);
  }

  private remove(gone: R[], old: readonly R[], parent: Node): void {
    const { marker } = this;
    const whole = gone.length > 1 && gone.length === old.length && marker && parent.lastChild === marker;
    if (whole && parent.firstChild === firstNode(old[0]!.piece)) (parent as Element).replaceChildren(marker);
    else for (const row of gone) removePiece(row.piece, parent);
  }
}

function disposeRow(row: Row): void {
  row.dispose?.();
}

/** The node that follows rows which share a container with other content. */
function after(rows: readonly Row[], parent: Node): Node | null {
  const last = rows.findLast(({ piece }) => firstNode(piece).parentNode === parent);
  return last ? firstNode(last.piece).nextSibling : null;
}

/** For each new key in the range, the index of its old row or -1; and the old rows that no key claims. */
function pair<R extends Row>(
  old: readonly R[],
  keys: readonly unknown[],
  start: number,
  oldEnd: number,
  end: number,
): { sources: Int32Array; gone: R[] } {
  const sources = new Int32Array(end - start).fill(-1);
  if (start === end || start === oldEnd) return { sources, gone: old.slice(start, oldEnd) };
  const wanted = new Map<unknown, number>();
  const twins = new Int32Array(end - start);
  // Rows that have kept their index need no look-up, which is nearly all of them after a swap.
  const settled = (at: number): boolean => at < oldEnd && at < end && old[at]!.key === keys[at];
  for (let at = end - 1; at >= start; at--) {
    if (settled(at)) sources[at - start] = at;
    else {
      twins[at - start] = wanted.get(keys[at]) ?? -1;
      wanted.set(keys[at], at);
    }
  }
  const gone: R[] = [];
  for (let from = start; from < oldEnd; from++) {
    if (settled(from)) continue;
    const row = old[from]!;
    const at = wanted.get(row.key) ?? -1;
    if (at < 0) gone.push(row);
    else {
      sources[at - start] = from;
      wanted.set(row.key, twins[at - start]!);
    }
  }
  return { sources, gone };
}

function place(
  rows: Row[],
  start: number,
  sources: Int32Array,
  allNew: boolean,
  parent: Node,
  next: Node | null,
): void {
  if (allNew) {
    for (let at = 0; at < sources.length; at++) insertPiece(rows[start + at]!.piece, parent, next);
    return;
  }
  const stays = longestRun(sources);
  const move = (node: Node): void => moveNode(node, parent, next);
  for (let at = sources.length - 1; at >= 0; at--) {
    const { piece } = rows[start + at]!;
    if (!stays[at]) eachNode(piece, move);
    if (at && !stays[at - 1]) next = firstNode(piece);
  }
}

function eachNode(piece: Piece, visit: (node: Node) => unknown): void {
  if (piece instanceof Region) {
    for (const row of piece.rows) eachNode(row.piece, visit);
    visit(piece.marker!);
  } else if (Array.isArray(piece)) for (const part of piece) eachNode(part, visit);
  else visit(piece);
}

function firstNode(piece: Piece): Node {
  if (piece instanceof Region) return piece.rows.length ? firstNode(piece.rows[0]!.piece) : piece.marker!;
  return Array.isArray(piece) ? firstNode(piece[0]!) : piece;
}

/** Tells the regions of a piece where they are. */
export function house(piece: Piece, parent: Node | undefined, top: Piece | undefined): void {
  if (piece instanceof Region) {
    piece.parent = parent;
    piece.top = top;
    for (const row of piece.rows) house(row.piece, parent, top);
  } else if (Array.isArray(piece)) for (const part of piece) house(part, parent, top);
}

export function insertPiece(piece: Piece, parent: Node, before: Node | null): void {
  if (piece instanceof Region) {
    for (const row of piece.rows) insertPiece(row.piece, parent, before);
    parent.insertBefore(piece.marker!, before);
  } else if (Array.isArray(piece)) for (const part of piece) insertPiece(part, parent, before);
  else parent.insertBefore(piece, before);
}

/** A node that has since been put elsewhere stays there. */
export function removePiece(piece: Piece, parent: Node): void {
  eachNode(piece, (node) => node.parentNode === parent && parent.removeChild(node));
}
