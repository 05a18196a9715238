export type Outcome = { readonly value: unknown } | { readonly error: unknown };

/** How promises ended, for a renderer that cannot wait a turn to ask. Each promise of an atom is noted here. */
export const outcomes = /* @__PURE__ */ new WeakMap<PromiseLike<unknown>, Outcome>();
