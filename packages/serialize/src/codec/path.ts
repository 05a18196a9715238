import { isIndex } from './format.ts';

/** How a key is written after the object that has it. */
export function stepOf(key: string | number): string {
  if (typeof key === 'number' || isIndex(key)) return `[${key}]`;
  return /^[a-z_$][\w$]*$/i.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
}

/** Joins steps, leaving out the middle of a very long path. */
export function joinSteps(steps: string[]): string {
  if (steps.length <= 24) return steps.join('');
  return `${steps.slice(0, 12).join('')} (${steps.length - 24} more steps) ${steps.slice(-12).join('')}`;
}
