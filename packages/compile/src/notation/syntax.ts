/** The syntax tree. Terms, expressions and patterns share one grammar, and are told apart when they are lowered. */
import type { BinaryOperator } from '../program.ts';
import type { Input } from '../value.ts';
import type { Token } from './lexer.ts';

export type AgentSyntax = { type: 'agent'; at: Token; name: string; args: Syntax[] };

export type Syntax =
  | AgentSyntax
  | { type: 'name' | 'int' | 'closure'; at: Token; name: string }
  | { type: 'number'; at: Token; value: number }
  | { type: 'value'; at: Token; value: Input }
  /** `a:b:tail`, kept flat so that its length is not a depth. */
  | { type: 'list'; at: Token; items: Syntax[]; tail: Syntax }
  | { type: 'rand'; at: Token; bound: Syntax; height: number }
  | { type: 'binary'; at: Token; operator: BinaryOperator; left: Syntax; right: Syntax; height: number };

export interface NetSyntax {
  at: Token;
  equations: [Syntax, Syntax][];
  lets: [Token, Syntax][];
}

export type BodySyntax = NetSyntax | { test: Syntax; yes: BodySyntax; no: BodySyntax };

export interface RuleSyntax {
  type: 'rule';
  at: Token;
  left: Syntax;
  right: Syntax;
  body: BodySyntax;
}

export type StatementSyntax =
  | RuleSyntax
  | { type: 'net'; at: Token; net: NetSyntax }
  | { type: 'print' | 'prnat' | 'free' | 'print-all' | 'free-all'; at: Token; names: string[] };
