import type { ProgramData } from '../program.ts';

/** Tells one program from another by its agents' names and its statements' shapes (FNV-1a). Layout and comments do not count. */
export function fingerprint({ kinds, statements }: ProgramData): string {
  const agents = kinds.flatMap(({ name, ports, awaits }) => (awaits ? [] : `${name}/${ports.length}`)).sort();
  const text = [...agents, ...statements.map(({ type, names }) => `${type} ${names.join(' ')}`)].join(';');
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(36);
}
