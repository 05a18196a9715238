import { AgentNode } from '../net/agent-node.ts';
import { nodeOf } from './node.ts';

/** Whether `value` is the proxy of a tracked container. */
export function isTracked(value: unknown): boolean {
  return value !== undefined && nodeOf(value)?.proxy === value;
}

/** Tracks a value that belongs to no network, as the value of an agent with no ports. */
export function tracked<T>(value: T): T {
  return new AgentNode('Tracked', [], value).peek() as T;
}
