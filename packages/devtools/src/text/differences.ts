import type { Patch } from '@annette/core';
import { diff } from '@annette/core/internal';
import { labelOf, show, showPath } from './show.ts';

/** One line of a patch, as text. A side is unset where there was, or is, nothing. */
export interface Difference {
  path: string;
  before?: string;
  after?: string;
}

const WIDTH = 80;
const CONTEXT = 10;
const MAX_LINES = 20;
const MAX_DEPTH = 6;

/** Two long texts are shown from just before where they part. */
function sides(before: unknown, after: unknown): Omit<Difference, 'path'> {
  if (typeof before === 'string' && typeof after === 'string' && before !== after) {
    let same = 0;
    while (before[same] === after[same]) same++;
    const tail = (text: string): string => `…${text.slice(same - CONTEXT).replace(/^[\udc00-\udfff]/, '')}`;
    if (same > 2 * CONTEXT) [before, after] = [tail(before), tail(after)];
  }
  return { before: show(before, WIDTH), after: show(after, WIDTH) };
}

/** Describes a patch. An object that replaces another, as an atom's does, is narrowed to the fields that differ. */
export function differencesOf(patch: Patch, root = labelOf(patch.target)): Difference[] {
  const path = showPath(root, patch.path);
  if (patch.op === 'add') return [{ path, after: show(patch.value, WIDTH) }];
  if (patch.op === 'remove') return [{ path, before: show(patch.previous, WIDTH) }];
  if (patch.op === 'splice') {
    const list = (items: readonly unknown[]): string | undefined =>
      items.length ? show(items.length > 1 ? items : items[0], WIDTH) : undefined;
    return [{ path: `${path}[${patch.index}]`, before: list(patch.removed), after: list(patch.inserted) }];
  }
  const lines: Difference[] = [];
  for (const change of diff(
    patch.previous,
    patch.value,
    (shape, depth) => shape === 'object' && depth < MAX_DEPTH,
  )) {
    if (lines.length === MAX_LINES) return [...lines, { path: '…' }];
    const before = change.op === 'add' ? undefined : change.previous;
    const after = change.op === 'remove' ? undefined : change.value;
    lines.push({ path: showPath(path, change.path), ...sides(before, after) });
  }
  return lines.length ? lines : [{ path, ...sides(patch.previous, patch.value) }];
}

export function showDifference({ path, before, after }: Difference): string {
  if (before === undefined) return after === undefined ? path : `+ ${path}: ${after}`;
  return after === undefined ? `- ${path}: ${before}` : `${path}: ${before} → ${after}`;
}
