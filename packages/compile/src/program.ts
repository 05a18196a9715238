/** A checked program: plain data, with every name resolved to a wire. Both back ends read this and nothing else. */
import { fail } from '@annette/core/internal';
import type { Scalar } from './value.ts';

/** A place in a program's text. Lines and columns count from 1. */
export interface SourceLocation {
  readonly file: string | undefined;
  readonly line: number;
  readonly column: number;
  /** The line, and a caret under the column. */
  readonly excerpt: string;
}

/** A sort of agent. */
export interface Kind {
  readonly name: string;
  /** The principal port, then the auxiliary ones. */
  readonly ports: readonly string[];
  /** On the agent that stands for a pair while it lacks an integer: what lacks it, and where. */
  readonly awaits?: { readonly port: string; readonly at: SourceLocation | undefined };
  /**
   * A `scalar` holds the index of a float, a boolean or a string. A `copier` is a `Dup` that has begun to copy, with a
   * label on its third port. An `unknown` stands where two Dups met and no result could be trusted.
   */
  readonly role?: 'scalar' | 'copier' | 'unknown';
  /** The port with the label, on a copier and on a waiting pair that has one. */
  readonly labelAt?: number;
  /** The name that such a kind has with no label, which results and errors give. */
  readonly shown?: string;
}

export type BinaryOperator =
  '+' | '-' | '*' | '/' | '%' | '==' | '!=' | '<' | '<=' | '>' | '>=' | '&&' | '||';

export type Expression =
  | number
  | readonly ['variable', number]
  | readonly ['rand', Expression]
  /** A label that no copier has had. */
  | readonly ['label']
  /** Whether the labels in the first two variables may be those of different copies. */
  | readonly ['parted']
  /** What two Dups that are strangers are to do. */
  | readonly ['verdict']
  /** A label, with the mark of a copier that it has crossed. */
  | readonly ['marked', Expression, Expression]
  | readonly [BinaryOperator, Expression, Expression];

/** Agents and wires to add. */
export interface Net {
  /** Each is the value of one more variable. */
  readonly lets: readonly Expression[];
  /** Indexes of kinds. */
  readonly agents: readonly number[];
  /** For each agent, its value if it is an integer. */
  readonly values: readonly Expression[];
  /** Pairs of ends. An end is `portOf(agent, port)`, or `~n` for the nth wire that leads outside. */
  readonly wires: readonly number[];
}

export type Body = Net | { readonly test: Expression; readonly yes: Body; readonly no: Body };

/** The outer wires are the auxiliary ports of `left` and then of `right`. An integer is always on the right. */
export interface PairRule {
  readonly left: number;
  readonly right: number;
  /** The outer wires that must hold integers. These are the variables, after `right` if that is one. */
  readonly ints: readonly number[];
  /** For each of `ints`, what replaces the pair until it has come. A label needs none. */
  readonly waits: readonly Net[];
  readonly body: Body;
  readonly at?: SourceLocation | undefined;
}

export interface NetStatement {
  readonly type: 'net';
  readonly net: Net;
  /** The names that occur once: the outer wires. */
  readonly names: readonly string[];
  /** The names that occur twice. */
  readonly inner: readonly string[];
  readonly at?: SourceLocation | undefined;
}

export type Statement =
  | NetStatement
  | {
      readonly type: 'print' | 'prnat' | 'free' | 'print-all' | 'free-all';
      readonly names: readonly string[];
      readonly at: SourceLocation;
    };

/** Reduces the heap until its fuel is gone or it meets a pair that it leaves to the interpreter. */
export type Kernel = (words: Int32Array, floats: Float64Array) => void;

/** What a kernel asks of its host. */
export interface Needs {
  /** The most bytes of heap, and of stack, that one unit of fuel takes. So the kernel never tests for room. */
  readonly heapBytes: number;
  readonly stackBytes: number;
  /** Words to put at `tablesAt`. */
  readonly routes: readonly number[];
}

export interface ProgramData extends Program {
  readonly kinds: readonly Kind[];
  readonly rules: readonly PairRule[];
  readonly statements: readonly Statement[];
  /** The scalars that a template interpolated. Version 1 has none. */
  readonly scalars?: readonly Scalar[] | undefined;
  /** The constants and the interpolated numbers, as text, if there are any. Rules hold them where nothing else shows. */
  readonly givens?: string | undefined;
  /** In a module that was emitted ahead of time. Version 1 has a kernel, but no `needs`. */
  readonly kernel?: Kernel | undefined;
  readonly needs?: Needs | undefined;
}

/** Rules and nets that have been read and checked. Hand it to `compile`, `load` or a pool. */
export interface Program {
  readonly format: 'annette-inet';
  readonly version: number;
}

export const VERSION = 2;

export function checkVersion(version: number, holder: string): void {
  if (version === 1 || version === VERSION) return;
  fail(
    'unsupported-version',
    `${holder} has format version ${version}, and this release reads 1 and ${VERSION}. Upgrade @annette/compile.`,
  );
}

export function dataOf(program: Program): ProgramData {
  if (program?.format !== 'annette-inet')
    fail('invalid-argument', 'Expected a program. Make one with parse() or inet``.');
  checkVersion(program.version, 'The program');
  return program as ProgramData;
}

/** The kinds that every program starts with. */
export const INT = 0;
export const FREE = 1;
export const NIL = 2;
export const CONS = 3;
const TUPLES = 4;
export const TUPLE_SIZES = [0, 2, 3, 4, 5];
export const FIRST_OWN_KIND = 9;

export const tupleKind = (size: number): number => TUPLES + TUPLE_SIZES.indexOf(size);
export const isTuple = (kind: number): boolean => kind >= TUPLES && kind < FIRST_OWN_KIND;
export const isHidden = (kind: Kind): boolean => !!(kind.awaits ?? kind.role);
export const isDup = ({ name, role }: Kind): boolean => role === 'copier' || name === 'Dup';
export const nameOf = ({ name, role, shown = name }: Kind): string =>
  role === 'scalar' ? 'a float, boolean or string' : shown;
export const arityOf = (kind: Kind): number => kind.ports.length - 1;

/** A pair that waits is one agent with the ports of both, and those must fit in six bits. */
export const MAX_ARITY = 31;
export const portOf = (agent: number, port = 0): number => (agent << 6) | port;
export const agentAt = (end: number): number => end >> 6;
export const portAt = (end: number): number => end & 63;

export function leavesOf(body: Body): Net[] {
  return 'test' in body ? [...leavesOf(body.yes), ...leavesOf(body.no)] : [body];
}

/** Whether only the interpreter can work an expression out. */
export const isInterpreted = (
  expression: Exclude<Expression, number>,
): expression is Extract<Expression, readonly ['parted' | 'verdict'] | readonly ['marked', ...unknown[]]> =>
  ['parted', 'verdict', 'marked'].includes(expression[0]);

export const drawsRandom = ({ body }: PairRule): boolean => JSON.stringify(body).includes('"rand"');

export const pairKey = (a: number, b: number): number => (a < b ? a * 0x8000 + b : b * 0x8000 + a);

/** Guesses which agent of a rule is the function and which the data. A wrong guess costs the kernel only a swap. */
export function ownerOf({ left, right }: Pick<PairRule, 'left' | 'right'>, kinds: readonly Kind[]): number {
  const score = (kind: number): number => {
    const { name, role } = kinds[kind]!;
    if (kind < FIRST_OWN_KIND || role === 'scalar') return kind === INT ? -1 : 0;
    return name === 'Eraser' ? 4 : name === 'Dup' || role ? 3 : /^[a-z]/.test(name) ? 2 : 1;
  };
  return score(right) > score(left) ? right : left;
}

/** The kinds of each active pair that a net holds from the start. */
export function activePairsOf({ wires, agents }: Net): [number, number][] {
  const pairs: [number, number][] = [];
  for (let index = 0; index < wires.length; index += 2) {
    const [a, b] = [wires[index]!, wires[index + 1]!];
    if (a >= 0 && b >= 0 && !portAt(a) && !portAt(b)) pairs.push([agents[agentAt(a)]!, agents[agentAt(b)]!]);
  }
  return pairs;
}
