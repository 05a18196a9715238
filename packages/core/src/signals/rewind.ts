import { collect, link, write } from './graph.ts';
import { Flag, Observer, type Source } from './node.ts';

/**
 * Returns a step that puts a node back as it is now. A computed gets back its old result with the sources
 * that vouch for it, so a rollback gives its observers no equal but new object to react to.
 */
export function rewinder(node: Source): { undo(): void } | undefined {
  const { current, flags } = node;
  if (!(node instanceof Observer)) return { undo: () => write(node, current) };
  // Cleanups cannot be taken back, so such a computed just runs again.
  if (flags & Flag.Dirty || node.owned) return undefined;
  const deps: [Source, unknown][] = [];
  for (let dep = node.firstDep; dep; dep = dep.nextDep) deps.push([dep.source, dep.seen]);
  return {
    undo() {
      if (node.owned) return;
      collect(node, () => deps.forEach(([source, seen]) => link(source, node, seen)));
      node.flags = (node.flags & ~Flag.Failed) | (flags & Flag.Failed) | Flag.Check;
      write(node, current);
    },
  };
}
