/** A view sends back the items of a snapshot, and a chart compares them with the context's own by identity. */
import { type Agent, snapshot, untrack } from '@annette/core';
import { clone, isTracked, shapeOf } from '@annette/core/internal';

function childrenOf(container: object): object[] {
  const shape = shapeOf(container);
  const isCollection = shape === 'map' || shape === 'set';
  const children = isCollection ? [...(container as Set<unknown>).values()] : Object.values(container);
  return children.filter((child): child is object => !!shapeOf(child));
}

/** The frozen containers in an event, and the containers that lead to them. */
function search(event: object): { frozen: Set<object>; around: Set<object> } {
  const [frozen, around] = [new Set<object>(), new Set<object>()];
  const parents = new Map<object, object[]>([[event, []]]);
  for (const [part] of parents) {
    if (isTracked(part)) continue;
    if (part !== event && Object.isFrozen(part)) frozen.add(part);
    else
      for (const child of childrenOf(part)) {
        if (!parents.has(child)) parents.set(child, []);
        parents.get(child)!.push(part);
      }
  }
  for (const part of frozen) for (const parent of parents.get(part)!) around.add(parent);
  for (const part of around) for (const parent of parents.get(part)!) around.add(parent);
  return { frozen, around };
}

function hasObject(event: object): boolean {
  for (const key in event) if (typeof event[key as never] === 'object') return true;
  return false;
}

/** The event, with the context's own object in the place of each current snapshot of one. */
export function withOriginals<Event extends object>(event: Event, machine: Agent): Event {
  return hasObject(event) && shapeOf(event) ? untrack(() => swap(event, machine)) : event;
}

function swap<Event extends object>(event: Event, machine: Agent): Event {
  const { frozen, around } = search(event);
  if (!frozen.size) return event;
  const originals = new Map<object, object>();
  // The context itself stays a copy, which an action may keep.
  const parts = new Set(childrenOf(machine.value as object));
  for (const part of parts) {
    if (!isTracked(part)) continue;
    const copy = snapshot(part);
    if (frozen.has(copy) && originals.set(copy, part).size === frozen.size) break;
    for (const child of childrenOf(part)) parts.add(child);
  }
  if (!originals.size) return event;
  return clone(event, (part) => originals.get(part) ?? (around.has(part) ? undefined : part));
}
