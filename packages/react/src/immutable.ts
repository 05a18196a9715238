import { type Ctx, read, snapshot, type Source } from '@annette/core';
import { Containers, isTracked, shapeOf } from '@annette/core/internal';

/** Plain data that was searched before, so that an immutable update costs only its new parts. */
const plain = /* @__PURE__ */ new WeakSet<object>();

function childrenOf(container: object): unknown[] {
  if (Array.isArray(container)) return container;
  // A descriptor, so that no getter runs.
  return Containers.keys(container).map((key) =>
    shapeOf(container) === 'object'
      ? Object.getOwnPropertyDescriptor(container, key as string)!.value
      : Containers.get(container, key),
  );
}

function holdsTracked(value: object): boolean {
  // A Set also visits what is added along the way.
  const found = new Set([value]);
  for (const each of found) {
    if (isTracked(each)) return true;
    // React elements, contexts and component types have `$$typeof`, and their identity matters.
    if (plain.has(each) || !shapeOf(each) || Object.isFrozen(each) || '$$typeof' in each) continue;
    for (const child of childrenOf(each)) if (typeof child === 'object' && child) found.add(child);
  }
  if (found.size > 1) for (const each of found) plain.add(each);
  return false;
}

/**
 * Reads a source or a tracked value as React needs it: whatever changed is a new object. Tracked values change in
 * place, so a result that holds any becomes a snapshot. Other results keep their identity.
 */
export function readImmutable(source: unknown, ctx?: Ctx, select?: (value: never) => unknown): unknown {
  const whole = isTracked(source) ? source : read(source as Source<unknown>, ctx);
  const value = select ? select(whole as never) : whole;
  return typeof value === 'object' && value && holdsTracked(value) ? snapshot(value) : value;
}
