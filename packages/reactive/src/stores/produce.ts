/** Makes an updater from a function that changes its argument in place. */
export function produce<T>(recipe: (draft: T) => void): (current: T) => T {
  return (current) => {
    recipe(current);
    return current;
  };
}
