import { asAtom, type AtomNode } from '../atoms/node.ts';
import { fail } from '../errors.ts';
import type { Atom } from './atom.ts';

/**
 * Gives an atom the stable name under which it is stored and replicated. Apply it where the atom is defined.
 * In a context the name is the identity: two atoms with one name hold one value.
 */
export function withName(name: string): <A extends Atom<unknown>>(atom: A) => A {
  if (typeof name !== 'string' || !name)
    fail('invalid-atom', 'withName needs a name that is text, and not empty.');
  return (atom) => {
    for (let node: AtomNode | undefined = asAtom(atom); node; node = node.backing) {
      node.storedAs = node.name = name;
      node.debugLabel ??= name;
    }
    return atom;
  };
}
