/** Finds every agent that the text mentions, in order, so that a wrong arity is reported at the later use. */
import type { BodySyntax, RuleSyntax, StatementSyntax, Syntax } from '../notation/syntax.ts';
import type { Input, Term, Tuple } from '../value.ts';
import { builtin, readBuiltin } from './builtins.ts';
import type { Kinds } from './kinds.ts';

export interface Builtins {
  readonly names: Set<string>;
  readonly rules: RuleSyntax[];
}

export function declareAgents(statements: readonly StatementSyntax[], kinds: Kinds): Builtins {
  const builtins: Builtins = { names: new Set(), rules: [] };
  // A program that writes rules for `Add` with three ports means an agent of its own.
  const own = new Set<string>();
  for (const statement of statements) {
    for (const side of statement.type === 'rule' ? [statement.left, statement.right] : [])
      if (side.type === 'agent' && side.args.length !== builtin(side.name)?.[0]) own.add(side.name);
  }

  const mention = (name: string): void => {
    const [arity, text] = (!own.has(name) && !builtins.names.has(name) && builtin(name)) || [];
    if (arity === undefined) return;
    const known = kinds.find(name);
    if (known !== undefined && kinds.arity(known) !== arity) return;
    builtins.names.add(name);
    kinds.declare(name, arity, 'as a built-in agent');
    for (const rule of readBuiltin(text!)) {
      builtins.rules.push(rule);
      visitStatement(rule);
    }
  };
  const visitValue = (root: Input): void => {
    const all = new Set([root]);
    for (const value of all) {
      const { agent, args, tuple } = (value ?? {}) as Partial<Term & Tuple>;
      if (typeof agent === 'string') mention(agent);
      const children: unknown = args ?? tuple ?? value;
      if (Array.isArray(children))
        for (const child of children) if (typeof child === 'object') all.add(child);
    }
  };
  const visit = (node: Syntax): void => {
    if (node.type === 'list') [...node.items, node.tail].forEach(visit);
    else if (node.type === 'value') visitValue(node.value);
    else if (node.type === 'closure') mention(node.name);
    else if (node.type === 'agent') {
      mention(node.name);
      kinds.declare(node.name, node.args.length, node.at);
      node.args.forEach(visit);
    }
  };
  const visitBody = (body: BodySyntax): void =>
    'test' in body ? [body.yes, body.no].forEach(visitBody) : body.equations.flat().forEach(visit);
  const visitStatement = (statement: StatementSyntax): void => {
    if (statement.type === 'net') visitBody(statement.net);
    if (statement.type !== 'rule') return;
    visit(statement.left);
    visit(statement.right);
    visitBody(statement.body);
  };

  for (const { name } of [...kinds.all]) mention(name);
  statements.forEach(visitStatement);
  return builtins;
}
