import { markRaw, type Network, type NetworkLike, networkOf } from '@annette/core';

/** A network as the value of an agent. It runs only when it is told to. */
export interface NestedNetwork {
  readonly network: Network;
  /** How many wires wait in it. Reactive. */
  readonly pending: number;
  /** Fires its oldest waiting wire, and returns whether there was one. It never repeats. */
  readonly step: () => boolean;
  readonly reduce: (limit?: number) => number;
}

/** Wraps a network so that an agent can hold it, by reference, and a method or a rule can run it. */
export function asNestedNetwork(child: NetworkLike): NestedNetwork {
  const network = networkOf(child);
  return markRaw({
    network,
    get pending() {
      return network.pending;
    },
    step: () => network.step({ repeat: false }),
    reduce: (limit?: number) => network.reduce(limit),
  });
}
