import { transact } from './transaction.ts';

/** Calls `fn`, then takes back all that it did. No observer hears of it. */
export function rehearse<T>(fn: () => T): T {
  const results: T[] = [];
  try {
    return transact(
      () => {
        results.push(fn());
        throw results;
      },
      'rehearse',
      'history',
    );
  } catch (error) {
    if (error !== results) throw error;
    return results[0] as T;
  }
}
