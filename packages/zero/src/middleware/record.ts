import { snapshot } from '@annette/core';
import { fail, thaw } from '@annette/core/internal';
import type { Network } from '../network.ts';
import { Nesting } from './nesting.ts';
import { coveredBy, type PortFilter } from './ports.ts';

/** One recorded call. */
export interface PortCall {
  readonly port: string;
  /** A frozen copy. */
  readonly value: unknown;
}

/** The calls made to a network from outside. */
export interface Recording {
  readonly calls: readonly PortCall[];
  /** Makes the calls again, on the same network unless another is given. They are not recorded twice. */
  readonly replay: (target?: Network) => void;
  readonly clear: () => void;
  readonly stop: () => void;
}

/** Makes recorded calls on the ports of the same names. */
export function replay(network: Network, calls: readonly PortCall[]): void {
  // One at a time, since a call may make the port that a later one needs.
  for (const [index, { port, value }] of [...calls].entries()) {
    const found =
      network.getPort(port) ??
      fail(
        'unknown-port',
        `Call ${index} is for port "${port}", which network "${network.name}" lacks. Make it first.`,
      );
    found(thaw(value));
  }
}

/** Records calls. One that a recorded call leads to is left out, since a replay leads to it again; so is one that throws. */
export function record(network: Network, options: PortFilter = {}): Recording {
  const covers = coveredBy(options);
  const calls: PortCall[] = [];
  const nesting = new Nesting();

  const stop = network.use((next, port) => (value) => {
    if (nesting.isInside || !covers(port)) return next(value);
    const call = { port: port.portName, value: snapshot(value) };
    nesting.run(() => next(value));
    calls.push(call);
  });
  return {
    calls,
    replay: (target = network) => nesting.run(() => replay(target, calls)),
    clear: () => void (calls.length = 0),
    stop,
  };
}
