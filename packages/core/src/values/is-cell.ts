import { ABSENT } from '../absent.ts';
import { Source } from '../signals/node.ts';
import { KeyCell } from './key-cells.ts';

/** Whether a source only stands for state that is stored elsewhere, so that it may be watched for ever at no cost. */
export function isCell(source: object): boolean {
  return source instanceof KeyCell ? source.current !== ABSENT : source.constructor === Source;
}
