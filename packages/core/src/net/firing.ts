/**
 * A wire that was stored while it waited may be fired by several runs, since none can know that another has. Such a
 * wire has a stem, and what its firing makes is named after that, so that runs which make the same give it one name.
 */
import { fnv } from '../common/fnv.ts';
import { entries, onRollback } from '../journal/transaction.ts';

/** Names what the firing under way makes, if its wire has a stem. */
export const firing: { name: ((...content: unknown[]) => string) | undefined } = { name: undefined };

/** The stem of the firing that made an entry of the journal. */
export const stems = /* @__PURE__ */ new WeakMap<object, string>();

function textOf(content: unknown): string {
  try {
    return JSON.stringify(content, (_, part: unknown) =>
      part instanceof Map || part instanceof Set ? [...part] : typeof part === 'bigint' ? `${part}` : part,
    );
  } catch {
    // It has a cycle, and so cannot be shared.
    return '';
  }
}

/** Calls `apply` as the firing of a wire. The stem is used up, since firing the wire again is new work. */
export function fireNamed(wire: { stem?: string | undefined }, apply: () => void): void {
  const { stem } = wire;
  const [outer, start] = [firing.name, entries.length];
  const counts = new Map<string, number>();
  const name = (...content: unknown[]): string => {
    const what = textOf(content);
    const text = `${stem} ${counts.set(what, (counts.get(what) ?? 0) + 1).get(what)} ${what}`;
    return fnv(text).toString(36) + fnv(text, ~fnv(text)).toString(36);
  };
  onRollback(() => (wire.stem = stem));
  wire.stem = undefined;
  firing.name = stem ? name : undefined;
  try {
    apply();
  } finally {
    firing.name = outer;
  }
  if (stem) for (const entry of entries.slice(start)) if (!stems.has(entry)) stems.set(entry, stem);
}
