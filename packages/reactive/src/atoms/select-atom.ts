import { type Atom, atom } from '@annette/core';
import { checkAtom, checkFunction, type Memo, memo } from './support.ts';

const cache: Memo = /* @__PURE__ */ new WeakMap();

/** Derives part of an atom's value, and keeps the last part for as long as `areEqual` finds the new one equal. */
export function selectAtom<Value, Slice>(
  source: Atom<Value>,
  selector: (value: Value, previous?: Slice) => Slice,
  areEqual: (a: Slice, b: Slice) => boolean = Object.is,
): Atom<Slice> {
  checkAtom(source, 'selectAtom');
  checkFunction(selector, 'selectAtom');
  return memo(cache, [source, selector, areEqual], () => {
    // Boxed, to tell a first run from an earlier slice that was undefined.
    const box = atom((get, { previous }): [Slice] => {
      const last = previous as [Slice] | undefined;
      const slice = selector(get(source), last?.[0]);
      return last && areEqual(last[0], slice) ? last : [slice];
    });
    return atom((get) => get(box)[0]);
  });
}
