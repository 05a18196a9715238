import { type Atom, isSource, type Setter } from '@annette/core';
import { isTracked, wrap } from '@annette/core/internal';
import { checkAtom, isWritable } from './support.ts';

const frozen = /* @__PURE__ */ new WeakSet<object>();

/** Leaves out what must stay writable to work: atoms, signals, agents, tracked values, promises and typed arrays. */
function deepFreeze<T>(value: T): T {
  const pending: unknown[] = [value];
  while (pending.length) {
    const next = pending.pop();
    if (typeof next !== 'object' || next === null || frozen.has(next)) continue;
    if (isTracked(wrap(next)) || isSource(next) || ArrayBuffer.isView(next) || next instanceof Promise)
      continue;
    frozen.add(Object.freeze(next));
    for (const field of Object.values(Object.getOwnPropertyDescriptors(next))) pending.push(field.value);
  }
  return value;
}

/** Makes an atom deeply freeze its values, so that a stray mutation throws. Returns the same atom. */
export function freezeAtom<A extends Atom<unknown>>(target: A): A {
  checkAtom(target, 'freezeAtom');
  if (frozen.has(target)) return target;
  frozen.add(target);
  const { read } = target;
  target.read = (get, options) => deepFreeze(read.call(target, get, options));
  if (!isWritable(target)) return target;
  const { write } = target;
  target.write = (get, set, ...args) => {
    const freezing: Setter = (other, ...values) => {
      if (other === (target as Atom<unknown>)) deepFreeze(values[0]);
      return set(other, ...values);
    };
    return write.call(target, get, freezing, ...args);
  };
  return target;
}

/** Wraps a function that makes atoms, so that each is frozen. */
export function freezeAtomCreator<Create extends (...args: never[]) => Atom<unknown>>(
  create: Create,
): Create {
  return ((...args) => freezeAtom(create(...args))) as Create;
}
