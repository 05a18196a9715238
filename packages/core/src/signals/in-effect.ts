import { EffectNode } from './effect.ts';
import { observer } from './graph.ts';

/** Whether the reader is an effect, which has cleanups and is never read in the middle of a batch. */
export function inEffect(): boolean {
  return observer instanceof EffectNode;
}
