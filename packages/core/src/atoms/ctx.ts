import type { Net } from '../net/net.ts';
import { netOf } from '../net/network-node.ts';
import { Network, type NetworkLike } from '../net/network.ts';
import type { Atom, Getter, Setter } from './atom.ts';
import { Store } from './store.ts';

/** Holds the values of atoms. Its functions can be passed around on their own. */
export interface Ctx {
  /** Inside a computed or an effect, this makes a dependency. */
  readonly get: Getter;
  readonly set: Setter;
  /** Mounts the atom, and calls `listener` after each change to it. Returns a function that stops it. */
  readonly sub: (atom: Atom<unknown>, listener: () => void) => () => void;
  /** The network whose journal records the writes. */
  readonly network: Network;
}

const stores = /* @__PURE__ */ new WeakMap<Net, Store>();
let defaultCtx: Ctx | undefined;

export function storeOf(target: NetworkLike): Store {
  const net = netOf(target);
  if (!stores.has(net)) stores.set(net, new Store(net));
  return stores.get(net)!;
}

/** Makes a context on a network of its own, or returns the one context of the network given. */
export function createCtx(network: NetworkLike = Network('ctx')): Ctx {
  return storeOf(network).ctx;
}

/** The context of code that names none. On a server, make one for each request instead. */
export function getDefaultCtx(): Ctx {
  return (defaultCtx ??= createCtx());
}
