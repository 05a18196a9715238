import type { NetworkLike } from '../net/network.ts';
import { asAtom, type Atom } from './atom.ts';
import { storeOf } from './ctx.ts';

/** Sets what an atom starts as in one context. It is no change, so it must come before anything reads the value. */
export function seedAtom(target: NetworkLike, atom: Atom<unknown>, value: unknown): void {
  const cell = storeOf(target).cellOf(asAtom(atom));
  cell.init = value;
  if (!cell.written) cell.current = value;
}
