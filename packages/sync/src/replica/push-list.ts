/**
 * Makes the document's lists match the network's arrays. All are compared before any item is inserted or deleted, since
 * what one list has lost may be what another has gained.
 */
import { ABSENT, Containers, Edits, longestRun, toRaw } from '@annette/core/internal';
import { encode } from '../document/encoding.ts';
import { compareItems, Place, type Spot } from '../document/place.ts';
import { Sequence } from '../document/sequence.ts';
import { LIST, shapeOf } from '../shape.ts';
import { isText } from './fields.ts';
import type { Lineage } from './lineage.ts';
import { DOUBLE, isUnique, Moves } from './moves.ts';
import { above, type Arrival, type Pusher } from './push.ts';
import { pairByText, resembles } from './resemblance.ts';
import { refit } from './returns.ts';
import { settleGuesses, type Stretch } from './stretch.ts';

/** What the journal says of the edits to an array. */
export interface ListHints {
  /** How many items at either end no edit reached. */
  head: number;
  tail: number;
  /** The values that were spliced in singly. If they were there before, it is they that moved. */
  placed: Set<unknown>;
  /** Whether the edits only assigned to indexes. */
  assigned: boolean;
}

type Content = [item: Place, value: unknown, Arrival];

export class Lists {
  /** Set while a migration's result is pushed. */
  lineage: Lineage | undefined;
  private readonly moves: Moves;
  private waiting = new Map<Place, Stretch>();
  private readonly returned: [Place, unknown][] = [];
  /** The last assignment to an index, which may be the first half of a swap. */
  private assigned: { item: Place; from: unknown } | undefined;

  constructor(private readonly pusher: Pusher) {
    this.moves = new Moves(pusher);
  }

  /** Compares a list with the array that it shows. `finish` must follow. */
  push(list: Place, arrival: Arrival, hints?: ListHints): void {
    const { pusher } = this;
    const raw = list.shown as unknown[];
    const earlier = this.waiting.get(list);
    if (earlier?.raw === raw) return;
    // One change has given the list two arrays, and only the last counts.
    if (earlier && this.waiting.delete(list)) for (const item of earlier.olds) this.moves.stay(item);
    const order = list.items ? [] : list.order();
    for (const item of order) Object.assign(item, { shownIn: list, shownAt: item.position });
    const items = (list.items ??= new Sequence(order));
    const shorter = arrival === 'deep' ? 0 : Math.min(items.length, raw.length);
    let head = Math.min(hints?.head ?? 0, shorter);
    let tail = Math.min(hints?.tail ?? 0, shorter - head);
    while (head + tail < shorter && Object.is(items.get(head)!.shown, toRaw(raw[head]))) head++;
    while (
      head + tail < shorter &&
      Object.is(items.get(items.length - 1 - tail)!.shown, toRaw(raw.at(-1 - tail)))
    )
      tail++;
    const olds = items.slice(head, items.length - tail);
    const values = Array.from(raw.slice(head, raw.length - tail), toRaw);
    if (!olds.length && !values.length) return;

    if (olds.length === values.length) {
      const isBorn = arrival === 'shared' || arrival === 'private';
      const isPlain = hints?.assigned && !values.some(shapeOf) && !olds.some(({ shown }) => shapeOf(shown));
      if (isPlain && this.endsSwap(list, olds, values)) return this.push(list, arrival);
      if (isBorn || (isPlain && !isSwap(raw, olds, values))) {
        this.assigned = isPlain && olds.length === 1 ? { item: olds[0]!, from: olds[0]!.shown } : undefined;
        return olds.forEach((item, at) => pusher.push(item, values[at], arrival));
      }
    }
    const matched = this.match(olds, values, arrival, !!hints && !hints.assigned);
    const kept = new Set(matched);
    const guesses: number[] = [];
    this.waiting.set(list, {
      raw,
      head,
      olds,
      values,
      matched,
      placed: hints?.placed,
      arrival,
      source: pusher.source,
      guesses,
    });
    for (const item of olds) if (!kept.has(item)) this.moves.leave(item);
    matched.forEach((item, at) => {
      if (!item) return;
      if (
        Object.is(item.shown, values[at]) ||
        Containers.idOf(values[at]) !== undefined ||
        typeof values[at] === 'number'
      )
        pusher.push(item, values[at], arrival);
      else guesses.push(at);
    });
  }

  /** Has a container that has come back read from the document. `finish` must follow. */
  reread(place: Place, value: unknown): void {
    this.returned.push([place, value]);
    this.pusher.context.tree.refresh(place);
  }

  empty(list: Place): void {
    for (const item of list.items?.slice() ?? []) if (item.shownIn === list) this.moves.leave(item);
  }

  /** Notes that a container has gone, with any lists in it. */
  noteLoss(): void {
    this.moves.noteLoss();
  }

  /** Inserts, moves and deletes. */
  finish(): void {
    const { pusher, moves } = this;
    const { tree } = pusher.context;
    if (!this.waiting.size && moves.isIdle && !this.returned.length) return;
    this.assigned = undefined;
    // Or this move might undo the cycle that keeps an item where the user sees it.
    for (const item of tree.placement.overruled) if (item.refuge) tree.put(item, item.refuge, undefined);
    while (this.waiting.size) {
      settleGuesses(this.waiting, pusher, moves);
      const { waiting } = this;
      this.waiting = new Map();
      const contents = [...waiting].flatMap(([list, stretch]) =>
        list.shown === stretch.raw && list.items ? this.arrange(list, stretch) : [],
      );
      tree.placement.settle();
      for (const content of contents) pusher.push(...content);
    }
    if (this.returned.length) refit(pusher, moves, this.returned.splice(0));
    moves.finish();
    tree.placement.settle();
  }

  /** `[a, b] = [b, a]` outside a transaction is two assignments. The second takes the first back, and makes both a move. */
  private endsSwap(list: Place, [item, more]: Place[], [value]: unknown[]): boolean {
    const { assigned } = this;
    if (!assigned || more || assigned.item === item || assigned.item.shownIn !== list) return false;
    const pair = [value, item!.shown];
    if (!Object.is(assigned.from, value) || !Object.is(assigned.item.shown, item!.shown)) return false;
    if (!pair.every((each) => isUnique(list.shown as unknown[], each))) return false;
    this.assigned = undefined;
    this.pusher.push(assigned.item, value);
    return true;
  }

  /** `spliced` if the journal says that the old items were removed and the values inserted. */
  private match(olds: Place[], values: unknown[], arrival: Arrival, spliced: boolean): (Place | undefined)[] {
    const { bindings, fields, reader, purpose } = this.pusher.context;
    if (!olds.length || !values.length) return values.map(() => undefined);
    // An object that has been an item is that item, even if a copy has stood for it since.
    const present = new Set(values);
    const former = new Map<Place, unknown>();
    for (const value of values) for (const item of bindings.itemsOf(value)) former.set(item, value);
    const old = olds.map((item) => {
      if (present.has(item.shown)) return item.shown;
      return former.get(item) ?? (item.shown === ABSENT ? reader.read(item) : item.shown);
    });
    const areTexts = purpose === 'revision' && isText(fields.mergeOf(olds[0]!));
    const mayPair = (before: unknown, after: unknown): boolean =>
      arrival !== 'fresh' &&
      !bindings.itemsOf(after).length &&
      !Edits.wraps(after, before) &&
      (purpose !== 'revision' || ((typeof before !== 'string' || areTexts) && resembles(before, after))) &&
      (!spliced || Containers.idOf(before) !== undefined);
    const sources = Containers.matchItems(old, values, mayPair);
    if (purpose !== 'live') pairByText(old, values, sources);
    // A migration that maps a list may give each item any shape.
    const taken = purpose === 'patch' && olds.length === values.length && new Set(sources);
    return sources.map(
      (source, at) =>
        olds[source < 0 && taken && !taken.has(at) && mayPair(old[at], values[at]) ? at : source],
    );
  }

  private arrange(list: Place, { head, olds, values, matched, placed }: Stretch): Content[] {
    const { moves } = this;
    const { tree, exchange, purpose } = this.pusher.context;
    const items = list.items!;
    const indexes = new Map(olds.map((item, at) => [item, at]));
    const isMoved = (at: number): boolean => !!placed?.has(values[at]) && olds.length > 1;
    const staying = longestRun(matched.map((item, at) => (isMoved(at) ? -1 : (indexes.get(item!) ?? -1))));
    const bounds = new Array<Place | undefined>(values.length);
    for (let at = values.length - 1, right = items.get(head + olds.length); at >= 0; at--)
      bounds[at] = right = staying[at] ? matched[at] : right;

    const contents: Content[] = [];
    const writer = purpose === 'live' ? exchange.doc.clientID : 0;
    const sources = this.lineage?.sourcesOf(values);
    let left = items.get(head - 1);
    const next = values.map((value, index) => {
      if (staying[index]) return (left = matched[index]!);
      const right = bounds[index];
      const at = tree.positions.between(left?.shownAt, right?.shownAt, writer);
      const known = matched[index] ?? moves.claim(value, list);
      const stem = known ? undefined : this.pusher.firings.takeStem(list, value);
      const item =
        known === DOUBLE
          ? this.double(list)
          : (known ?? this.create(value, { list, at }, stem, sources?.[index]));
      if (!known) contents.push([item, value, purpose === 'live' && !stem ? 'private' : 'shared']);
      else if (known !== DOUBLE) {
        if (!matched[index])
          contents.push([
            item,
            value,
            item.shown === ABSENT ? 'return' : purpose === 'patch' ? 'deep' : 'write',
          ]);
        moves.put(item, { list, at });
      }
      item.shownIn = list;
      item.shownAt = at;
      // Only two neighbours at the very same position leave no room between them.
      if (right && compareItems(item, at, right, right.shownAt!) > 0) tree.refresh(list);
      return (left = item);
    });
    items.splice(head, olds.length, next);
    return contents;
  }

  private create(value: unknown, spot: Spot, stem: string | undefined, source?: string): Place {
    const { tree, mint } = this.pusher.context;
    // An item inside it that comes from elsewhere is moved in afterwards.
    const json = encode(value, [...above(spot.list), spot.list.shown], { omits: this.moves.isFree });
    const describe = (): string =>
      `${spot.list.path} ${source ?? JSON.stringify(encode(Containers.idOf(value) ?? value))}`;
    const item = tree.item(LIST + (stem ? this.pusher.firings.name(stem, spot.list, json) : mint(describe)));
    tree.insert(item, { ...spot, value: json });
    this.moves.created(item, value);
    return item;
  }

  /** Stands for a value that undo has put back after another replica did. It has no entry, so the network drops it. */
  private double(list: Place): Place {
    const item = new Place(undefined, LIST);
    item.parent = list;
    this.pusher.context.tree.markPath(item);
    return item;
  }
}

/** Whether assignments have only changed the order of values that are each in the list once, as ids are. */
function isSwap(raw: unknown[], olds: Place[], values: unknown[]): boolean {
  const changed = [...values.keys()].filter((at) => !Object.is(values[at], olds[at]!.shown));
  const displaced = new Set(changed.map((at) => olds[at]!.shown));
  if (
    changed.length < 2 ||
    displaced.size < changed.length ||
    !changed.every((at) => displaced.has(values[at]))
  )
    return false;
  return raw.filter((value) => displaced.has(value)).length === changed.length;
}
