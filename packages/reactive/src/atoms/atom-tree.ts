import type { Atom } from '@annette/core';
import { fail } from '@annette/core/internal';
import { checkFunction } from './support.ts';

/** One path of an `AtomTree`. */
export interface AtomTreeNode<A> {
  atom?: A;
  children?: Map<unknown, AtomTreeNode<A>>;
}

/** Gives the same atom for the same path. */
export interface AtomTree<Keys extends readonly unknown[], A> {
  (path: Keys): A;
  /** Drops the atom at a path, and if asked all those below it. */
  remove(path?: Keys, removeSubTree?: boolean): void;
  /** The node at a path, if there is one. */
  getSubTree(path?: Keys): AtomTreeNode<A> | undefined;
  /** The nodes from the root to a path, which must exist. */
  getNodePath(path?: Keys): AtomTreeNode<A>[];
}

/** Makes atoms on demand, one for each path, in a tree whose branches can be dropped whole. */
export function atomTree<Keys extends readonly unknown[], A extends Atom<unknown>>(
  create: (path: Keys) => A,
): AtomTree<Keys, A> {
  checkFunction(create, 'atomTree');
  const root: AtomTreeNode<A> = {};

  const walk = (path: readonly unknown[], grow?: boolean): AtomTreeNode<A>[] | undefined => {
    if (!Array.isArray(path)) fail('invalid-path', 'A path in an atomTree is an array of keys.');
    const nodes = [root];
    for (const key of path) {
      const parent = nodes.at(-1)!;
      if (grow && !parent.children?.has(key)) (parent.children ??= new Map()).set(key, {});
      const child = parent.children?.get(key);
      if (!child) return undefined;
      nodes.push(child);
    }
    return nodes;
  };

  return Object.assign((path: Keys) => (walk(path, true)!.pop()!.atom ??= create(path)), {
    remove(path: readonly unknown[] = [], removeSubTree = false) {
      const nodes = walk(path);
      if (!nodes) return;
      let node = nodes.pop()!;
      delete node.atom;
      if (removeSubTree) delete node.children;
      for (let parent; !node.atom && !node.children && (parent = nodes.pop()); node = parent) {
        parent.children!.delete(path[nodes.length]);
        if (!parent.children!.size) delete parent.children;
      }
    },
    getSubTree: (path: readonly unknown[] = []) => walk(path)?.pop(),
    getNodePath: (path: readonly unknown[] = []) =>
      walk(path) ?? fail('invalid-path', `The atomTree has nothing at "${path.map(String).join('.')}".`),
  });
}
