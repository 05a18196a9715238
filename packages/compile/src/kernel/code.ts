/**
 * A small language of 32-bit integers, from which both JavaScript and WebAssembly are written. It has no way to hold
 * text: locals and labels are numbers. So no name from a program can reach the generated code.
 */

export interface Local {
  readonly local: number;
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

export interface Address {
  readonly base: Operand;
  readonly offset: number;
}

export type Operand = number | Local | Address | readonly [Operator, Operand, Operand];

export type Code =
  | { readonly set: Local | Address; readonly to: Operand }
  | { readonly when: Operand; readonly yes: readonly Code[]; readonly no: readonly Code[] }
  /** A jump to a loop repeats it, and a jump to a block leaves it. Neither repeats by itself. */
  | { readonly scope: 'loop' | 'block'; readonly label: number; readonly body: readonly Code[] }
  | { readonly jump: number }
  /** Each arm must end in a jump. With no match it goes on. */
  | { readonly on: Local; readonly arms: readonly Arm[] };

export interface Arm {
  readonly cases: readonly number[];
  readonly body: readonly Code[];
}

export interface Procedure {
  readonly locals: number;
  readonly body: readonly Code[];
}

export const at = (base: Operand, offset = 0): Address => ({ base, offset });
export const set = (target: Local | Address, to: Operand): Code => ({ set: target, to });
export const jump = (label: number): Code => ({ jump: label });
export const when = (test: Operand, yes: readonly Code[], no: readonly Code[] = []): Code => ({
  when: test,
  yes,
  no,
});
