/** What refused guesses put in lists. No undo brings it back, be it this user's or another's. */
import { afterRecording } from '../journal/delivery.ts';
import type { Edit, Journal } from '../journal/journal.ts';
import { onRollback, transact } from '../journal/transaction.ts';
import { edgesOf } from '../values/edges.ts';
import { idOf } from '../values/match-items.ts';
import { Kind, nodeOf, type ValueNode } from '../values/node.ts';
import { splice, SpliceEdit } from '../values/write.ts';
import type { Journey, Passage } from './passages.ts';
import type { PlainItem } from './plain-items.ts';

/** So many items are watched for in each network. */
const MEMORY = 1000;

const items = /* @__PURE__ */ new WeakSet<ValueNode>();
const slots = /* @__PURE__ */ new WeakMap<ValueNode, Set<number>>();
/** For each list, the plain value that a refused guess had in each slot, before a swap or a write replaced it. */
const values = /* @__PURE__ */ new WeakMap<ValueNode, Map<unknown, unknown>>();
/** Held strongly, since an item that returns is the same object only if that still exists. */
const watched = /* @__PURE__ */ new WeakMap<Journal, Set<ValueNode>>();

export function isRefused(list: ValueNode, item: unknown, slot: number): boolean {
  return !!slots.get(list)?.has(slot) || items.has(nodeOf(item)!);
}

export function isRefusedItem(item: ValueNode): boolean {
  return items.has(item);
}

export function isRefusedValue(list: ValueNode, slot: number | undefined, value: unknown): boolean {
  const refused = values.get(list);
  return !!refused?.has(slot) && Object.is(refused.get(slot), value);
}

export function refuseValue({ list, slot, value }: PlainItem): void {
  const refused = values.get(list) ?? new Map<unknown, unknown>();
  values.set(list, refused.set(slot, value));
  onRollback(() => refused.delete(slot));
}

function takeOut(node: ValueNode): void {
  for (const { parent } of edgesOf(node)) {
    const at = parent.kind === Kind.Array ? (parent.raw as unknown[]).indexOf(node.raw) : -1;
    if (at >= 0) splice(parent, at, 1, []);
  }
}

/** For a guess's item that is no longer in the slot where it was put. */
export function refuse(list: ValueNode, slot: number): void {
  const refused = slots.get(list) ?? new Set();
  slots.set(list, refused.add(slot));
  onRollback(() => refused.delete(slot));
}

function refuseItem(node: ValueNode): void {
  if (!items.has(node)) onRollback(() => items.delete(node));
  items.add(node);
  takeOut(node);
}

/** Takes out what a guess made, wherever it has got to. A copy of an older item stands for that, and is spared. */
export function refuseMade(journeys: Map<ValueNode, Journey>): void {
  const replaced = new Set<unknown>();
  const passages = new Map<Passage, Edit>();
  for (const [node, { from, to }] of journeys) {
    if (from.length > to.length) replaced.add(idOf(node.raw));
    for (const { passage, edit } of to) passages.set(passage, edit);
  }
  for (const [{ made }, edit] of passages) {
    const mayBeCopy = (id: unknown): boolean =>
      replaced.has(id) && (id !== undefined || !(edit instanceof SpliceEdit));
    for (const item of made!) if (!mayBeCopy(idOf(item))) refuseItem(nodeOf(item)!);
  }
}

/** After a revert, which may have brought back a list as it was while a guess was pending. */
export function dropRefused(nodes: Iterable<ValueNode>): void {
  for (const node of nodes) if (items.has(node)) takeOut(node);
}

/** Another user may have deleted one of these before it was refused, and may undo that. It is then taken out again. */
export function keepOut(journal: Journal, candidates: readonly unknown[], name: string): void {
  const found = candidates.flatMap((item) => (items.has(nodeOf(item)!) ? nodeOf(item)! : []));
  if (!found.length) return;
  const isNew = !watched.has(journal);
  const nodes = new Set([...(watched.get(journal) ?? []), ...found].slice(-MEMORY));
  watched.set(journal, nodes);
  if (!isNew) return;
  journal.record((entries, change) => {
    if (change.origin !== 'remote' && change.origin !== 'storage') return;
    const back = entries
      .flatMap(({ edit }) => (edit instanceof SpliceEdit ? edit.inserted.map(nodeOf) : []))
      .filter((node) => watched.get(journal)!.has(node!) && items.has(node!)) as ValueNode[];
    if (back.length) afterRecording(() => transact(() => back.forEach(takeOut), name, 'history'), change);
  });
}
