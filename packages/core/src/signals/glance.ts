import { batch } from './effect.ts';
import { collect, link, runWithOwner, schedule } from './graph.ts';
import { Flag, Observer, Source } from './node.ts';

/** A computed that can gain sources between runs, and ticks `growth` when it has. */
export interface Growing {
  growth: Source | undefined;
}

/**
 * Hears of a change to anything that a computed depends on, and mounts nothing. It observes only the sources at the
 * far end, so the computeds between stay unwatched, and lifecycles do not count it.
 */
export class Glance extends Observer {
  /** `look` is called after each change. It returns the computed to follow, brought up to date, or nothing to rest. */
  constructor(private readonly look: () => Observer | undefined) {
    super(Flag.Effect | Flag.Watched | Flag.Passive, look);
  }

  /** Looks again when the batch ends. */
  wake(): void {
    batch(() => schedule(this));
  }

  update(): void {
    const top = runWithOwner(undefined, this.look);
    collect(this, () => {
      const nodes = new Set<Source>(top && [top]);
      for (const node of nodes) {
        if (node instanceof Observer) {
          for (let dep = node.firstDep; dep; dep = dep.nextDep) nodes.add(dep.source);
          if ('growth' in node) nodes.add(((node as Growing).growth ??= new Source(0)));
        } else {
          node.flags |= Flag.Passive;
          link(node, this, node.current);
        }
      }
    });
  }
}
