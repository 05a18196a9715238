import { Agent } from '@annette/core';
import type { StateNode } from './chart.ts';

/** A pending delay. `deadline` is a time on the clock, and `index` counts the state's `after` transitions. */
export type Timer = Agent<string, { deadline: number; index: number }>;

export function timerName({ name }: StateNode): string {
  return `${name}/timer`;
}

export function createTimer(node: StateNode, value: Timer['value'], id: string | undefined): Timer {
  return Agent(timerName(node), value, undefined, { id });
}
