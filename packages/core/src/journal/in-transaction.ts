import { frame } from './transaction.ts';

/** Whether a transaction is open, so that the state may yet roll back. */
export function inTransaction(): boolean {
  return frame !== undefined;
}
