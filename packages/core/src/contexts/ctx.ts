import { Store } from '../atoms/store.ts';
import { NetworkNode, networkNodeOf } from '../net/network-node.ts';
import type { Network, NetworkLike } from '../net/network.ts';
import type { Atom, Getter, Setter } from './atom.ts';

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

const stores = /* @__PURE__ */ new WeakMap<NetworkNode, Store<Ctx>>();
let defaultCtx: Ctx | undefined;

export function storeOf(target: NetworkLike): Store<Ctx> {
  const network = networkNodeOf(target);
  const store: Store<Ctx> =
    stores.get(network) ??
    new Store<Ctx>(network.journal, {
      network,
      get: ((atom: object) => store.get(atom)) as Getter,
      set: ((atom: object, ...args: unknown[]) => store.set(atom, args)) as Setter,
      sub: (atom, listener) => store.sub(atom, listener),
    });
  stores.set(network, store);
  return store;
}

/** Makes a context on a network of its own, or returns the one context of the network given. */
export function createCtx(network: NetworkLike = new NetworkNode('ctx', [], [])): Ctx {
  return storeOf(network).ctx;
}

/** The context of code that names none. On a server, make one for each request instead. */
export function getDefaultCtx(): Ctx {
  return (defaultCtx ??= createCtx());
}
