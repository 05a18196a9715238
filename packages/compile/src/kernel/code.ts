/**
 * A small language of 32-bit integers and floats, from which both JavaScript and WebAssembly are written. It has no way to hold
 * text: locals and labels are numbers. So no name from a program can reach the generated code.
 */

export interface Local {
  readonly local: number;
  /** Floats are numbered apart from integers. */
  readonly float?: true;
}

export type Operator =
  | '+'
  | '-'
  | '*'
  | '/'
  | '%'
  | '&'
  | '|'
  | '^'
  | '<<'
  | '>>'
  | '>>>'
  | '=='
  | '!='
  | '<'
  | '<='
  | '>'
  | '>='
  /** Whether the true product is 2^30 or more in size. */
  | 'overflows';

export type FloatOperator = `f${'+' | '-' | '*' | '/' | '==' | '!=' | '<' | '<=' | '>' | '>='}`;

/** `toInt` takes a float that fits. */
export type Unary = 'toFloat' | 'toInt' | 'trunc' | 'abs';

export interface Address {
  readonly base: Operand;
  readonly offset: number;
  /** The default is a word. Its lower half can only be read. */
  readonly as?: 'half' | 'float';
}

export type Operand =
  | number
  | { readonly real: number }
  | Local
  | Address
  | readonly [Unary, Operand]
  | readonly [Operator | FloatOperator, Operand, Operand];

export type Code =
  | { readonly set: Local | Address; readonly to: Operand }
  | { readonly when: Operand; readonly yes: readonly Code[]; readonly no: readonly Code[] }
  /** A jump to a loop repeats it, and a jump to a block leaves it. Neither repeats by itself. */
  | { readonly scope: 'loop' | 'block'; readonly label: number; readonly body: readonly Code[] }
  | { readonly jump: number }
  /** Calls the procedure at this index. */
  | { readonly call: number }
  /** Each arm must end in a jump. With no match it goes on. */
  | { readonly on: Local; readonly arms: readonly Arm[] };

export interface Arm {
  readonly cases: readonly number[];
  readonly body: readonly Code[];
}

export interface Procedure {
  readonly locals: number;
  readonly floats: number;
  readonly body: readonly Code[];
}

export const at = (base: Operand, offset = 0): Address => ({ base, offset });
export const floatAt = (base: Operand, offset = 0): Address => ({ base, offset, as: 'float' });
export const block = (label: number, body: readonly Code[]): Code => ({ scope: 'block', label, body });
export const loop = (label: number, body: readonly Code[]): Code => ({ scope: 'loop', label, body });
export const set = (target: Local | Address, to: Operand): Code => ({ set: target, to });
export const jump = (label: number): Code => ({ jump: label });
export const when = (test: Operand, yes: readonly Code[], no: readonly Code[] = []): Code => ({
  when: test,
  yes,
  no,
});

/** How many nodes there are in some code: a measure of what it becomes. */
export function sizeOf(node: unknown): number {
  if (typeof node !== 'object' || !node) return 0;
  if ('local' in node) return 1;
  let size = 1;
  for (const child of Array.isArray(node) ? node : Object.values(node)) size += sizeOf(child);
  return size;
}
