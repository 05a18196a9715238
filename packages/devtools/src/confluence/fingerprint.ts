import { type Agent, isAgent, isAtom } from '@annette/core';
import { fail, isPlainObject, toRaw } from '@annette/core/internal';
import { labelOf } from '../text/show.ts';
import type { Numbering } from '../numbering.ts';

const MAX_DEPTH = 500;

/**
 * A number that two values share if they have the same content, even when they come from different builds.
 * The order of keys and members does not count. An instance is known by its class and its `toJSON`, or else its fields.
 */
export function fingerprint(
  root: unknown,
  texts: Numbering<string>,
  nameOf: (agent: Agent) => string,
): number {
  const done = new Map<object, number>();
  const open: object[] = [];
  const describe = (value: object): string => {
    const unordered = (entries: Iterable<[unknown, unknown]>): string =>
      Array.from(entries, ([key, item]) => `${visit(key)}:${visit(item)}`)
        .sort()
        .join();
    if (Array.isArray(value)) return `[${Array.from(value, visit).join()}`;
    if (isPlainObject(value)) return `{${unordered(Object.entries(value))}`;
    const kind = value.constructor?.name;
    if (value instanceof Map || value instanceof Set) return `${kind} ${unordered(value.entries())}`;
    if (value instanceof Error || value instanceof RegExp || ArrayBuffer.isView(value))
      return `${kind} ${String(value)}`;
    if (isAgent(value)) return `agent ${nameOf(value)}`;
    if (isAtom(value)) return `atom ${value.name ? labelOf(value) : ''}`;
    const { toJSON } = value as { toJSON?: unknown };
    if (typeof toJSON === 'function') return `${kind} ${visit(toJSON.call(value))}`;
    // Only primitive fields, since the others may lead to a whole network or document.
    return `${kind} ${unordered(Object.entries(value).filter(([, field]) => Object(field) !== field))}`;
  };
  const visit = (item: unknown): number => {
    const value = toRaw(item);
    if (typeof value !== 'object' || value === null) return texts.of(`${typeof value} ${String(value)}`);
    if (open.includes(value)) return texts.of(`cycle ${open.length - open.indexOf(value)}`);
    if (open.length > MAX_DEPTH)
      fail(
        'invalid-argument',
        `A value is nested more than ${MAX_DEPTH} deep. Compare a summary with "observe".`,
      );
    if (!done.has(value)) {
      open.push(value);
      done.set(value, texts.of(describe(value)));
      open.pop();
    }
    return done.get(value)!;
  };
  return visit(root);
}
