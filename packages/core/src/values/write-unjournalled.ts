import { frame, log, recover } from '../journal/transaction.ts';
import { stir } from '../signals/cells.ts';
import { settle } from '../signals/graph.ts';
import { rootOf } from './edges.ts';
import { noteRewrite, syncCell } from './key-cells.ts';
import type { ValueNode } from './node.ts';
import { outdate } from './outdate.ts';
import { WriteEdit } from './write.ts';

function isPrimitive(value: unknown): boolean {
  return typeof value === 'object' ? value === null : typeof value !== 'function';
}

/**
 * The commonest write, made without a transaction of its own: one primitive for another, in a plain object of one
 * agent, with no journal or validator to tell. Returns false, having done nothing, for any other.
 */
export function writeUnjournalled(node: ValueNode, key: string, value: unknown): boolean {
  recover();
  const raw = node.raw as Record<string, unknown>;
  // All that a plain object inherits is functions and its prototype, so a primitive is its own.
  const before = raw[key];
  if (before === undefined || !isPrimitive(before) || !isPrimitive(value)) return false;
  const root = rootOf(node);
  if (!root || root.shares || root.isChecked || (root.journal ?? node.homes?.[0])?.active) return false;
  // A transaction counts even a write that changes nothing.
  if (Object.is(before, value)) return (noteRewrite(node, key), frame === undefined);

  stir(node.itemsCell);
  outdate(node);
  if (frame !== undefined) log(new WriteEdit(node, key, before, value, undefined));
  syncCell(node, key, value);
  raw[key] = value;
  settle();
  return true;
}
