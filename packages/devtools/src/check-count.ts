import { fail } from '@annette/core/internal';

/** Returns an option that must be a whole number of 1 or more, or `Infinity` where that is allowed. */
export function checkCount(name: string, value: number, max = Infinity): number {
  return value >= 1 && value <= max && Math.floor(value) === value
    ? value
    : fail(
        'invalid-argument',
        `The option "${name}" needs a whole number of 1 or more, not ${String(value)}.`,
      );
}
