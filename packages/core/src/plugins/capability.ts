import type { NetworkLike } from '../net/network.ts';
import { type NetworkNode, networkNodeOf } from '../net/network-node.ts';
import { owned } from '../signals/owner.ts';

type Watcher<T> = (offered: T, present: boolean) => void;

/** Something that one plugin can offer on a network and another can look for, with neither knowing the other. */
export class Capability<T> {
  private readonly networks = new WeakMap<NetworkNode, { offers: Set<T>; watchers: Set<Watcher<T>> }>();

  /** Lasts until the returned function is called. */
  offer(target: NetworkLike, offered: T): () => void {
    const { offers, watchers } = this.on(target);
    offers.add(offered);
    for (const watcher of watchers) watcher(offered, true);
    return () => {
      if (offers.delete(offered)) for (const watcher of watchers) watcher(offered, false);
    };
  }

  /** Oldest first. */
  all(target: NetworkLike): T[] {
    return [...this.on(target).offers];
  }

  /** Calls `watcher` for each offer there is, and as one comes or goes, until the current owner ends. */
  watch(target: NetworkLike, watcher: Watcher<T>): () => void {
    const { offers, watchers } = this.on(target);
    for (const offered of offers) watcher(offered, true);
    watchers.add(watcher);
    return owned(() => void watchers.delete(watcher));
  }

  private on(target: NetworkLike): { offers: Set<T>; watchers: Set<Watcher<T>> } {
    const network = networkNodeOf(target);
    const known = this.networks.get(network) ?? { offers: new Set(), watchers: new Set() };
    this.networks.set(network, known);
    return known;
  }
}
