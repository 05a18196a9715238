import type { Network } from '../network.ts';
import { coveredBy, type PortFilter } from './ports.ts';

/** Options of `middleware.debug`. */
export interface DebugOptions extends PortFilter {
  /** Gets the port's name, indented by how deep the call is, and the message. The default is `console.log`. */
  log?: (label: string, value: unknown) => void;
}

/** Logs each call before it runs. Returns a function that stops it. */
export function debug(network: Network, options: DebugOptions = {}): () => void {
  const { log = (label, value) => console.log('%s', label, value) } = options;
  const covers = coveredBy(options);
  let depth = 0;
  return network.use((next, port) => (value) => {
    if (!covers(port)) return next(value);
    log('  '.repeat(depth) + port.portName, value);
    depth++;
    try {
      next(value);
    } finally {
      depth--;
    }
  });
}
