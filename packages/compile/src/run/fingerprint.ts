import { Formats } from '@annette/core/internal';
import type { ProgramData } from '../program.ts';

/** Tells one program from another by its agents' names and its statements' shapes (FNV-1a). Layout and comments do not count. */
export function fingerprint({ kinds, statements }: ProgramData): string {
  const agents = kinds.flatMap(({ name, ports, awaits }) => (awaits ? [] : `${name}/${ports.length}`)).sort();
  const text = [...agents, ...statements.map(({ type, names }) => `${type} ${names.join(' ')}`)].join(';');
  return Formats.fnv(text).toString(36);
}
