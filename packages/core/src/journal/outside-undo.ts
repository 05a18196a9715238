import { frame, transact } from './transaction.ts';

/** Makes a change that is a library's bookkeeping, and so no undo step. Inside a transaction it is part of that. */
export function outsideUndo<T>(fn: () => T, name: string): T {
  return transact(fn, name, frame ? undefined : 'history');
}
