import type { Readable } from '../signals/signal.ts';
import { Capability } from './capability.ts';

/** What a router offers on the network of its context. */
export interface RouterOffer {
  readonly href: Readable<string>;
  /** Gives nothing to a loader, which must not wait for itself. */
  watchLoads(): LoadWatch | undefined;
}

/** A router's loads, for one who waits for them. */
export interface LoadWatch {
  /** Starts the loads that the location calls for, and says whether there is any to wait for. */
  start(): boolean;
  /** Resolves when those that are running have ended, or the router's patience has. */
  ended(): Promise<void>;
}

export const routers = /* @__PURE__ */ new Capability<RouterOffer>();

/**
 * Views whose maker wants the errors that arise inside them. A renderer passes the error and its context, and
 * gets what to show instead.
 */
export const rescuers = /* @__PURE__ */ new WeakMap<object, (error: unknown, ctx: never) => unknown>();
