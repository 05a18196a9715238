import type { AnyAgent, BoundPort, Connection, Network } from '@annette/core';

export function wireAt(network: Network, port: BoundPort): Connection<AnyAgent, AnyAgent> | undefined {
  return network.findConnections({ port })[0];
}

export function beyond(network: Network, port: BoundPort): BoundPort<AnyAgent> | undefined {
  const wire = wireAt(network, port);
  return wire?.sourcePort === port ? wire.destinationPort : wire?.sourcePort;
}
