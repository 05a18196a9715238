/** Lets a package offer a network to whichever devtools are installed, with neither importing the other. */
import type { Network } from '../net/network.ts';
import { onCleanup } from '../signals/owner.ts';

type Listener = (network: Network) => void;

/** Weak, so that announcing keeps nothing alive. */
const announced = /* @__PURE__ */ new Set<WeakRef<Network>>();
const listeners = /* @__PURE__ */ new Set<Listener>();

/** Offers a network to devtools, present and future, until it is disposed. */
export function announce(network: Network): void {
  for (const ref of announced) if (!ref.deref()) announced.delete(ref);
  const ref = new WeakRef(network);
  announced.add(ref);
  network.registerPlugin({ initialize: () => onCleanup(() => announced.delete(ref)) });
  for (const listener of listeners) listener(network);
}

/** Calls `listener` for each network announced so far, and for each later one. Returns a function that stops it. */
export function onAnnounce(listener: Listener): () => void {
  for (const ref of [...announced]) {
    const network = ref.deref();
    if (network) listener(network);
  }
  listeners.add(listener);
  return () => void listeners.delete(listener);
}
