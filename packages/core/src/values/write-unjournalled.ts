import { frame, log } from '../journal/transaction.ts';
import { tick } from '../signals/cells.ts';
import { endBatch, startBatch, write } from '../signals/graph.ts';
import { findCell } from './key-cells.ts';
import type { ValueNode } from './node.ts';
import { USUAL_DEPTH } from './places.ts';
import { WriteEdit } from './write.ts';

function isPrimitive(value: unknown): boolean {
  return typeof value === 'object' ? value === null : typeof value !== 'function';
}

/**
 * The commonest write, made without a transaction of its own: one primitive for another, in a plain object that sits
 * in one place, with no journal or validator to tell. Returns false, having done nothing, for any other.
 */
export function writeUnjournalled(node: ValueNode, key: string, value: unknown): boolean {
  const raw = node.raw as Record<string, unknown>;
  // All that a plain object inherits is functions and its prototype, so a primitive is its own.
  const before = raw[key];
  if (before === undefined || !isPrimitive(before) || !isPrimitive(value)) return false;
  let top = node;
  for (let depth = 0; top.edges !== undefined; depth++) {
    if (top.edges.next !== undefined || depth > USUAL_DEPTH) return false;
    top = top.edges.parent;
  }
  const net = top.agent?.net;
  if (!top.agent || node.home || (net && (net.journal.active || net.kinds))) return false;
  if (Object.is(before, value)) return true;

  raw[key] = value;
  startBatch();
  const cell = findCell(node, key);
  if (cell !== undefined) write(cell, value);
  tick(node.itemsCell);
  for (let above: ValueNode | undefined = node; above !== undefined; above = above.edges?.parent) {
    above.snapshot = undefined;
    tick(above.deepCell);
  }
  // Last, so that a rollback undoes it first and then rewinds the cells that undoing ticks.
  if (frame !== undefined) log(new WriteEdit(node, key, before, value, undefined));
  endBatch();
  return true;
}
