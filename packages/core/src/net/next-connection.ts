import type { Connection } from './connection.ts';
import { netOf } from './network-node.ts';
import type { NetworkLike } from './network.ts';

/** The waiting wire that `step` would fire. Not reactive. */
export function nextConnection(target: NetworkLike): Connection | undefined {
  return netOf(target).queue.first;
}
