import type { AnyPort } from '../port.ts';

/** Limits middleware to some ports. */
export interface PortFilter {
  /** Ports, or their names. The default is all. */
  ports?: readonly (AnyPort | string)[];
}

/** Asked on each call, since a port gets its name only when its agent's setup returns. */
export function coveredBy({ ports }: PortFilter): (port: AnyPort) => boolean {
  const covered = ports && new Set(ports);
  return (port) => !covered || covered.has(port) || covered.has(port.portName);
}
