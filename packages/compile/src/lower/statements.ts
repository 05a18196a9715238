/** Lowers nets and commands, and follows which names are free from one to the next. */
import { locate, refuse } from '../notation/lexer.ts';
import type { NetSyntax, StatementSyntax } from '../notation/syntax.ts';
import type { NetStatement, Statement } from '../program.ts';
import type { Kinds } from './kinds.ts';
import { NetLowering } from './net.ts';

export const stillFree = (name: string): string =>
  `The name "${name}" is used three times: it is still free from an earlier net. Put "free ${name};" first.`;

export function lowerStatements(statements: readonly StatementSyntax[], kinds: Kinds): Statement[] {
  const free = new Set<string>();
  // `free x` also frees the names inside what x holds, and only a run can tell which those are.
  const unsure = new Set<string>();

  const lowerNet = (syntax: NetSyntax): NetStatement => {
    const net = new NetLowering(kinds);
    net.add(syntax);
    const names: string[] = [];
    const inner: string[] = [];
    for (const [name, { at, uses }] of net.names) {
      if (uses.length === 2) {
        if (free.has(name)) refuse(at, 'name-misuse', stillFree(name));
        unsure.delete(name);
        inner.push(name);
      } else {
        net.builder.wire(~(names.push(name) - 1), net.use(name, at));
        if (!free.delete(name) && !unsure.has(name)) free.add(name);
      }
    }
    return { type: 'net', net: net.finish(), names, inner, at: locate(syntax.at) };
  };

  return statements.flatMap((statement): Statement | [] => {
    if (statement.type === 'rule') return [];
    if (statement.type === 'net') return lowerNet(statement.net);
    const { type, names, at } = statement;
    if (type === 'free' || type === 'free-all') {
      for (const name of free) unsure.add(name);
      free.clear();
      for (const name of type === 'free' ? names : unsure) unsure.delete(name);
    }
    return { type, names, at: locate(at) };
  });
}
