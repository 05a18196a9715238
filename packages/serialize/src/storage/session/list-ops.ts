/** Turns a batch's insertions and removals into ops. An item that was both removed and inserted has moved. */
import { ABSENT, toRaw } from '@annette/core/internal';
import { Arrival, type Inserted, type Op } from '../log/entry.ts';
import { type Identities, isContainer, type Known, slotsOf } from '../log/identities.ts';
import type { Batch, Insertion, Writer } from './batch.ts';
import type { Rehousing } from './rehousing.ts';

/** With more insertions than this, one pass over the list finds them sooner. */
const FEW = 8;
/** So many deleted items can return as themselves. */
const MEMORY = 100_000;

export interface OpSink {
  readonly values: unknown[];
  readonly rehousing: Rehousing;
  emit(guard: number, op: Op): void;
  /** Returns the value's index in the entry. */
  value(value: unknown): number;
}

interface Arriving extends Insertion {
  index: number;
  item: unknown;
  arrival?: Arrival;
  assigned?: boolean;
}

function locate(list: Known, insertions: Map<number, Insertion>): Arriving[] {
  const slots = slotsOf(list);
  const items = list.raw as unknown[];
  const indexes =
    insertions.size > FEW
      ? [...slots.keys()].filter((at) => insertions.has(slots[at]!))
      : [...insertions]
          .map(([slot, { hint }]) => (slots[hint] === slot ? hint : slots.indexOf(slot)))
          .sort((a, b) => a - b);
  return indexes.map((index) => ({
    ...insertions.get(slots[index]!)!,
    index,
    item: index in items ? toRaw(items[index]) : ABSENT,
  }));
}

function emitArrivals(list: Known, arriving: Arriving[], sink: OpSink): void {
  const slots = slotsOf(list);
  const valueOf = ({ item }: Arriving): number => (item === ABSENT ? -1 : sink.value(item));
  const inserted = arriving.filter(
    (each) =>
      !each.assigned || void sink.emit(each.guard, ['put', list.id, slots[each.index]!, valueOf(each)]),
  );
  for (let start = 0, end = 0; start < inserted.length; start = end) {
    const { index, guard } = inserted[start]!;
    while (inserted[end]?.index === index + end - start && inserted[end]!.guard === guard) end++;
    let after = end;
    while (inserted[after]?.index === index + after - start) after++;
    const items = inserted
      .slice(start, end)
      .map((each): Inserted => [slots[each.index]!, valueOf(each), each.arrival ?? Arrival.New]);
    sink.emit(guard, [
      'insert',
      list.id,
      slots[index - 1] ?? 0,
      slots[index + after - start] ?? 0,
      index,
      items,
    ]);
  }
}

/** Returns whether an item has come back that another tab had brought back already, so that the network has it twice. */
export function emitListOps(batch: Batch, writer: Writer, identities: Identities, sink: OpSink): boolean {
  const { rehousing } = sink;
  const removals = rehousing.removals();
  // An object can move to any list. A plain value is known only by being equal, so at first only within its own.
  const movable = new Map<Known | undefined, Map<unknown, number[]>>();
  const slotsWith = (list: Known, item: unknown): number[] => {
    const scope = isContainer(item) ? undefined : list;
    const byItem = movable.get(scope) ?? movable.set(scope, new Map()).get(scope)!;
    return byItem.get(item) ?? byItem.set(item, []).get(item)!;
  };
  const lists = [...batch.insertions]
    .filter(([list, each]) => !list.loose && each.size)
    .map(([list, each]) => [list, locate(list, each)] as const);
  for (const [slot, { list, item }] of lists.length ? [...removals].reverse() : [])
    slotsWith(list, toRaw(item)).push(slot);

  const moved = new Set<number>();
  const returned = new Set<number>();
  /** A string or a number that is in each list once, as an id is, can go from one to another too. */
  const slotElsewhere = (list: Known, item: unknown): number | undefined => {
    if (typeof item !== 'string' && typeof item !== 'number') return undefined;
    const [from, byItem] = [...movable].find(([scope, each]) => scope && each.get(item)?.length) ?? [];
    const items = list.raw as unknown[];
    const isId =
      from && !(from.raw as unknown[]).includes(item) && items.indexOf(item) === items.lastIndexOf(item);
    return isId ? byItem!.get(item)!.pop() : undefined;
  };
  const slotHere = (list: Known, item: unknown): number | undefined => slotsWith(list, item).pop();
  for (const find of removals.size ? [slotHere, slotElsewhere] : []) {
    for (const [list, arriving] of lists) {
      for (const each of arriving) {
        const slot = each.arrival ? undefined : find(list, each.item);
        if (slot === undefined) continue;
        moved.add((slotsOf(list)[each.index] = slot));
        each.guard &&= removals.get(slot)!.guard;
        removals.get(slot)!.guard = each.guard;
        each.arrival = Arrival.Moved;
      }
    }
  }
  rehousing.follow(
    removals,
    sink.values.concat(lists.flatMap(([, each]) => each.map(({ item }) => item))),
    moved,
  );
  for (const [list, arriving] of lists) {
    for (const each of arriving) {
      if (each.arrival) continue;
      const former = (isContainer(each.item) && writer.formerSlots.get(each.item)) || each.former;
      if (
        each.replaces &&
        !moved.has(each.replaces) &&
        removals.get(each.replaces)?.list === list &&
        removals.delete(each.replaces)
      ) {
        slotsOf(list)[each.index] = each.replaces;
        each.assigned = true;
      } else if (former && writer.cut.delete(former)) {
        returned.add((slotsOf(list)[each.index] = former));
        each.arrival = Arrival.Returned;
      }
    }
  }

  rehousing.release(removals, moved, () => writer.mint());

  let cut: Extract<Op, ['cut', ...unknown[]]> | undefined;
  let cutGuard = 0;
  if (writer.cut.size > MEMORY) writer.cut.clear();
  for (const [slot, { list, item, guard }] of removals) {
    if (cut?.[1] !== list.id || guard !== cutGuard)
      sink.emit((cutGuard = guard), (cut = ['cut', list.id, []]));
    cut[2].push(slot);
    if (moved.has(slot)) continue;
    writer.cut.add(slot);
    if (isContainer(item)) writer.formerSlots.set(toRaw(item), slot);
  }
  for (const [list, arriving] of lists) emitArrivals(list, arriving, sink);

  let found = 0;
  for (const list of returned.size ? identities.byId.values() : [])
    if (!list.loose) for (const slot of list.slots ?? []) found += Number(returned.has(slot));
  return found > returned.size;
}
