import { adopt } from './links.ts';

/** A copy of a snapshot that can be written to. Any other value is returned as it is. */
export function writableCopy<T>(frozen: T): T {
  return Object.isFrozen(frozen) ? (adopt(frozen) as T) : frozen;
}
