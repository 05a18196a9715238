/** What undoing a write leaves when other replicas have written since: their part stays, and ours goes. */
import { isAgent } from '@annette/core';
import { ABSENT, Edits, type EditSite, toRaw, type ValueEdit } from '@annette/core/internal';
import { containerOf, keysIn, putAt, refill, valueAt } from '../document/containers.ts';
import type { Place } from '../document/place.ts';
import { segmentOf } from '../document/segments.ts';
import type { Note } from '../note.ts';
import { LIST, type Shape, shapeOf } from '../shape.ts';
import { diffText, type Splice } from '../splice.ts';
import type { Context } from './context.ts';
import { isStrategy } from './fields.ts';
import type { Members } from './members.ts';
import { revertSplice } from './undo-text.ts';

/** The undoing of one write. */
class Reversal {
  readonly made: Splice[] = [];

  constructor(
    private readonly context: Context,
    private readonly note: Note,
    /** An atom's values never change, so each is its own image. */
    private readonly immutable: boolean,
  ) {}

  revert(place: Place | undefined, before: unknown, after: unknown, current: unknown): unknown {
    if (Object.is(before, after)) return current;
    const untouched = Object.is(current, after);
    if (!place || isStrategy(this.context.fields.mergeOf(place))) return untouched ? before : current;
    if (typeof current === 'string' && typeof before === 'string') {
      const splices = this.note.splices?.filter(({ log }) => log === place.text);
      if (splices?.length) return this.revertText(place, splices, current);
    }
    if (!untouched && typeof current === 'number' && typeof after === 'number' && place.shares?.size)
      return current - after + (typeof before === 'number' ? before : 0);
    const shape = shapeOf(after);
    const was = this.immutable ? (after as object) : this.note.images?.get(after as object);
    if (!shape || !was || shapeOf(before) !== shape || shapeOf(current) !== shape)
      return untouched ? before : current;
    const [old, now] = [before, current] as [object, object];
    const merged =
      shape === LIST
        ? this.revertList(
            place,
            ...([old, was, now].map((list) => Array.from(list as unknown[], toRaw)) as Lists),
          )
        : this.revertEntries(place, shape, old, was, now);
    return this.reinstate(shape, old, merged);
  }

  private revertText(place: Place, splices: Splice[], current: string): string {
    const text = place.text!;
    text.guard();
    this.context.tree.unsent.add(text);
    // An agent that is only now coming back has not heard of what others typed meanwhile.
    if (text.value !== current && place.shown !== ABSENT) text.append(diffText(text.value, current), current);
    for (const splice of splices.toReversed()) this.made.push(...revertSplice(text, splice));
    return text.value;
  }

  private revertEntries(place: Place, shape: Shape, before: object, after: object, current: object): object {
    const merged = containerOf(shape, current);
    for (const key of new Set([...keysIn(before, shape), ...keysIn(after, shape)])) {
      const [old, was, now] = [before, after, current].map((container) => valueAt(container, shape, key));
      putAt(merged, shape, key, this.revert(place.children?.get(segmentOf(shape, key)), old, was, now));
    }
    return merged;
  }

  private revertList(place: Place, ...lists: Lists): unknown[] {
    const names = new Map<unknown, object[]>();
    const items = new Map<object, Place | undefined>();
    // An object is known by its item, and equal primitives by their turn.
    const [before, after, current] = lists.map((list) => {
      const turns = new Map<object[], number>();
      return new Map(
        list.map((value) => {
          const item = this.context.bindings.itemsOf(value, place).map((segment) => place.child(segment))[0];
          const same = names.get(item ?? value) ?? [];
          const turn = turns.get(same) ?? 0;
          names.set(item ?? value, same);
          turns.set(same, turn + 1);
          items.set((same[turn] ??= {}), item);
          return [same[turn], value];
        }),
      );
    }) as [Map<object, unknown>, Map<object, unknown>, Map<object, unknown>];

    const isCommon = (name: object): boolean => before.has(name) && after.has(name) && current.has(name);
    const [oldOrder, ourOrder] = [before, after].map((list) => [...list.keys()].filter(isCommon)) as [
      object[],
      object[],
    ];
    const reordered = oldOrder.some((name, at) => name !== ourOrder[at]);
    const following = new Map<object | undefined, unknown[]>();
    let left: object | undefined;
    for (const [name, value] of before) {
      if (isCommon(name)) left = name;
      else if (!after.has(name) && !current.has(name) && !following.get(left)?.push(value))
        following.set(left, [value]);
    }
    let turn = 0;
    const merged = [...current].flatMap(([found, value]) => {
      if (!isCommon(found)) return after.has(found) ? [] : [value];
      const name = reordered ? oldOrder[turn++]! : found;
      const kept = this.revert(items.get(name), before.get(name), after.get(name), current.get(name));
      return [kept].concat(following.get(name) ?? []);
    });
    return (following.get(undefined) ?? []).concat(merged);
  }

  /** Older steps refer to the container that was there before, so that one comes back, with the merged content. */
  private reinstate(shape: Shape, before: object, merged: object): object {
    const keys = shape === LIST ? [] : [...new Set([...keysIn(before, shape), ...keysIn(merged, shape)])];
    const differing = keys.filter(
      (key) => !Object.is(valueAt(before, shape, key), valueAt(merged, shape, key)),
    );
    if (shape === LIST ? !refill([...(before as unknown[])], merged as unknown[]) : !differing.length)
      return before;
    const proxy = this.immutable ? undefined : Edits.soleProxy(before, undefined);
    if (!proxy) return merged;
    if (shape === LIST) refill(proxy as unknown[], merged as unknown[]);
    for (const key of differing) putAt(proxy, shape, key, valueAt(merged, shape, key));
    return before;
  }
}

type Lists = [before: unknown[], after: unknown[], current: unknown[]];

function placeOf({ bindings }: Context, members: Members, site: EditSite): Place | undefined {
  if (!('holder' in site)) return site.atom === undefined ? undefined : members.rootOfAtom(site.atom);
  const { holder, key } = site;
  if (isAgent(holder)) return members.lastRootOf(holder);
  const homes = bindings.homesOf(holder);
  const home = homes.find(({ shown }) => shown === holder) ?? homes[0];
  if (Array.isArray(holder)) return home?.items?.[key as number];
  return typeof key === 'symbol' ? undefined : home?.children?.get(segmentOf(shapeOf(holder)!, key));
}

export function revertWrite(
  context: Context,
  members: Members,
  site: EditSite,
  edit: ValueEdit,
  current: unknown,
  write: (value: unknown) => void,
): void {
  const ofAtom = !('holder' in site);
  const plain = (state: unknown): unknown => (ofAtom && state === ABSENT ? site.initial : state);
  const reversal = new Reversal(context, (edit.note ?? {}) as Note, ofAtom);
  const [before, after, now] = [edit.before, edit.after, current].map(plain);
  const value =
    Object.is(before, after) && Object.is(current, edit.after)
      ? before
      : reversal.revert(placeOf(context, members, site), before, after, now);
  const next = Object.is(value, before) ? edit.before : value;
  if (Object.is(value, now) && !Object.is(current, edit.after)) return;
  if (reversal.made.length) Edits.withNote({ splices: reversal.made } satisfies Note, () => write(next));
  else write(next);
}
