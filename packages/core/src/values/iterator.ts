/** What `step` returns once there is no more. */
export const END: unique symbol = /* @__PURE__ */ Symbol();

/** An iterator like the built-in ones. Unlike a generator's, it can go on after a loop has left it. */
export function iterator(step: () => unknown): Iterator<unknown> {
  const result = Object.create(
    Object.getPrototypeOf(Object.getPrototypeOf([].keys())) as object,
  ) as Iterator<unknown>;
  let done = false;
  result.next = () => {
    const value = done ? END : step();
    done = value === END;
    return { value: done ? undefined : value, done } as IteratorResult<unknown>;
  };
  return result;
}
