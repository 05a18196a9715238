import { Formats } from '@annette/core/internal';
import { formatValue } from '../format.ts';
import { isHidden, type ProgramData } from '../program.ts';
import type { Input } from '../value.ts';
import type { Inputs } from './inputs.ts';

/** Tells one program from another by its agents' names and its statements' shapes (FNV-1a). Layout and comments do not count. */
export function fingerprint({ kinds, statements }: ProgramData): string {
  const agents = kinds.flatMap((kind) => (isHidden(kind) ? [] : `${kind.name}/${kind.ports.length}`)).sort();
  const text = [...agents, ...statements.map(({ type, names }) => `${type} ${names.join(' ')}`)].join(';');
  return Formats.fnv(text).toString(36);
}

/** Two hashes, since a match decides that an old answer still holds. */
function digest(text: string): string {
  const first = Formats.fnv(text);
  return [first, Formats.fnv(text, first ^ text.length)].map((hash) => hash.toString(36)).join('-');
}

export function digestOfInputs(inputs: Inputs<Input>): string {
  const names = Object.keys(inputs).sort();
  return digest(names.map((name) => `${name}=${formatValue(inputs[name]!)}`).join(';'));
}

/** Covers what `fingerprint` leaves out: the constants and interpolated values in the nets, and the `givens`. */
export function digestOfNets({ kinds, statements, scalars = [], givens = '' }: ProgramData): string {
  const nets = statements.flatMap((statement) => {
    if (statement.type !== 'net') return [];
    const { lets, agents, values, wires } = statement.net;
    return JSON.stringify([lets, agents.map((kind) => kinds[kind]!.name), values, wires]);
  });
  return digest(nets.join() + formatValue(scalars) + givens);
}
