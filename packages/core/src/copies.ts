let checked = false;

/** Two copies of core have two graphs, and an effect of one would silently miss the writes of the other. */
export function checkForSecondCopy(): void {
  if (checked) return;
  checked = true;
  const key = Symbol.for('@annette/core');
  if (key in globalThis) {
    console.warn(
      'Two copies of @annette/core are in use, and share nothing. Dedupe it, and load it as ESM or as CJS alone.',
    );
  } else Object.defineProperty(globalThis, key, { value: true });
}
