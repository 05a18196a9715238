import type { Readable } from '../signals/signal.ts';
import { Capability } from './capability.ts';

/** What a router offers on the network of its context. */
export interface RouterOffer {
  readonly href: Readable<string>;
  /** Whether the running code is a loader's, which must not wait for itself. */
  inLoader(): boolean;
  /** Starts the loads that the location calls for. Gives a promise of their end, or nothing if none is running. */
  load(): Promise<unknown> | undefined;
}

export const routers = /* @__PURE__ */ new Capability<RouterOffer>();

/**
 * Views whose maker wants the errors that arise inside them. A renderer passes the error and its context, and
 * gets what to show instead.
 */
export const rescuers = /* @__PURE__ */ new WeakMap<object, (error: unknown, ctx: never) => unknown>();
