import { agentAt, leavesOf, type Net, type Statement } from '../program.ts';
import type { DraftRule } from './rule.ts';

/**
 * Whether any written net or rule has a cycle of wires. A function is one, from its variable to its result, so a program with
 * none has no function to copy.
 */
export function hasCycle(rules: readonly DraftRule[], statements: readonly Statement[]): boolean {
  const parents: number[] = [];
  const node = (): number => parents.push(parents.length) - 1;
  const rootOf = (each: number): number => {
    while (parents[each] !== each) each = parents[each] = parents[parents[each]!]!;
    return each;
  };
  const closes = ({ agents, wires }: Net, outside: (index: number) => number): boolean => {
    const nodes = agents.map(node);
    const rootAt = (end: number): number => rootOf(end < 0 ? outside(~end) : nodes[agentAt(end)]!);
    for (let index = 0; index < wires.length; index += 2) {
      const [a, b] = [rootAt(wires[index]!), rootAt(wires[index + 1]!)];
      if (a === b) return true;
      parents[a] = b;
    }
    return false;
  };
  const named = new Map<string, number>();
  const nodeOf = (name: string): number => named.get(name) ?? named.set(name, node()).get(name)!;
  return (
    rules.some(({ body }) => leavesOf(body).some((net) => closes(net, node))) ||
    statements.some((each) => each.type === 'net' && closes(each.net, (index) => nodeOf(each.names[index]!)))
  );
}
