import { snapshot } from '@annette/core';
import { clone, isTracked } from '@annette/core/internal';

/**
 * A writable copy of plain objects, arrays, Maps, Sets and Dates, with the same sharing and cycles. It takes
 * `$state` proxies and tracked values too. Class instances and what was given to `markRaw` are shared.
 */
export function deepClone<T>(value: T): T {
  // The caller depends on all of a tracked value.
  if (isTracked(value)) snapshot(value);
  return clone(value);
}

/**
 * An agent takes over what it is given, so a `$state` proxy or a shared default could be written behind the
 * journal's back. This copies those, and leaves what is tracked already or held by reference.
 */
export function detach<T>(value: T): T {
  return clone(value, (part) =>
    isTracked(part) || part instanceof Date || Object.isFrozen(part) ? part : undefined,
  );
}
