import { entries } from '../journal/transaction.ts';

/** The edits that only tidy up around a revert, and are no part of the way back. */
export const tidyings = /* @__PURE__ */ new WeakSet<object>();

export function tidy(write: () => void): void {
  const start = entries.length;
  write();
  for (const entry of entries.slice(start)) tidyings.add(entry);
}
