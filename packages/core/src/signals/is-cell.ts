import { KeyCell } from '../values/key-cells.ts';
import { Source } from './graph.ts';

/** Whether a source only stands for state that is stored elsewhere, so that observing it starts nothing. */
export function isCell(source: object): boolean {
  return source instanceof KeyCell || source.constructor === Source;
}
