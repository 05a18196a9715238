/** The built-in agents. A program gets only those that it mentions. */
import { Source } from '../notation/source.ts';
import { readStatements } from '../notation/statements.ts';
import type { RuleSyntax } from '../notation/syntax.ts';
import { INT, TUPLE_SIZES } from '../program.ts';
import { NetBuilder, outer } from './builder.ts';
import type { Kinds } from './kinds.ts';
import type { DraftRule } from './rule.ts';

const arithmetic = (name: string, operator: string): string => `
  ${name}(r, a) >< (int b) => ${name}'(r, b) ~ a;
  ${name}'(r, int b) >< (int a) => r ~ a ${operator} b;`;

/** The arity and the rules of each. Those of Dup and Eraser depend on what they meet. */
export function builtin(name: string): [number, string] | undefined {
  const operator = ['Add', 'Sub', 'Mul', 'Div', 'Mod'].indexOf(name);
  if (operator >= 0) return [2, arithmetic(name, '+-*/%'[operator]!)];
  switch (name) {
    case 'Eraser':
      return [0, ''];
    case 'Dup':
      return [2, ''];
    case 'Append':
      return [
        2,
        `Append(r, ys) >< [] => r ~ ys;
         Append(r, ys) >< x:xs => r ~ x:w, Append(w, ys) ~ xs;`,
      ];
    case 'Zip':
      return [
        2,
        `Zip(r, xs) >< [] => r ~ [], Eraser ~ xs;
         Zip(r, xs) >< y:ys => Zip'(r, y, ys) ~ xs;
         Zip'(r, y, ys) >< [] => r ~ [], Eraser ~ y, Eraser ~ ys;
         Zip'(r, y, ys) >< x:xs => r ~ (x, y):w, Zip(w, xs) ~ ys;`,
      ];
    case 'Map':
      return [
        2,
        `Map(r, f) >< [] => r ~ [], Eraser ~ f;
         Map(r, f) >< x:xs => Dup(g, h) ~ f, r ~ w:ws, g ~ (w, x), Map(ws, h) ~ xs;`,
      ];
  }
}

/** Reads built-in rules. Their helpers get names that no program can write: `Add'` becomes `_Add`. */
export function readBuiltin(text: string): RuleSyntax[] {
  const statements: RuleSyntax[] = [];
  const reading = {
    statements,
    constants: new Map(),
    fixed: new Set<string>(),
    mentioned: new Set<string>(),
    exited: false,
    use() {},
  };
  readStatements(new Source(text, 'built-in'), reading);
  for (const { left, body } of statements) {
    for (const node of [left, ...('equations' in body ? body.equations.flat() : [])])
      if (node.type === 'agent') node.name = node.name.replace(/^(.*)'$/, '_$1');
  }
  return statements;
}

export const DATA = ['Nil', 'Cons', ...TUPLE_SIZES.map((size) => `Tuple${size}`)];

/** Two agents of one kind join their ports in order. */
export function annihilate(kind: number, kinds: Kinds): DraftRule {
  const net = new NetBuilder();
  const arity = kinds.arity(kind);
  for (let port = 0; port < arity; port++) net.wire(~port, ~(arity + port));
  return { left: kind, right: kind, ints: [], body: net.finish() };
}

/** An eraser or a duplicator passes through another agent, and leaves a copy of it on each of its own ports. */
export function commute(left: number, right: number, kinds: Kinds): DraftRule {
  const net = new NetBuilder();
  // A scalar is copied in one step, with its index, so that it is never seen without one.
  const whole = right === kinds.scalar;
  const copies = outer(0, kinds.arity(left)).map((end) => {
    const copy =
      right === INT ? net.int(['variable', 0]) : net.agent(right, whole ? [net.int(['variable', 0])] : []);
    net.wire(end, copy);
    return copy;
  });
  if (whole) return { left, right, ints: [copies.length], sure: true, body: net.finish() };
  outer(copies.length, kinds.arity(right)).forEach((end, index) => {
    const ports = copies.map((copy) => copy + index + 1);
    net.wire(net.agent(left, ports), end);
  });
  return { left, right, ints: [], body: net.finish() };
}
