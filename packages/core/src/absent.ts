/** What is at a key that does not exist, and in an atom that has not been written. */
export const ABSENT: unique symbol = /* @__PURE__ */ Symbol();
