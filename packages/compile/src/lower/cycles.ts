import { Groups } from '../groups.ts';
import { agentAt, leavesOf, type Net, type Statement } from '../program.ts';
import type { DraftRule } from './rule.ts';

/**
 * Whether any written net or rule has a cycle of wires. A function is one, from its variable to its result, so a program with
 * none has no function to copy.
 */
export function hasCycle(rules: readonly DraftRule[], statements: readonly Statement[]): boolean {
  const groups = new Groups();
  const closes = ({ agents, wires }: Net, names?: readonly string[]): boolean => {
    const own = agents.map(() => groups.add());
    const memberAt = (end: number): number =>
      end >= 0 ? own[agentAt(end)]! : names ? groups.memberFor(names[~end]) : groups.add();
    return wires.some((end, index) => index % 2 && !groups.join(memberAt(wires[index - 1]!), memberAt(end)));
  };
  return (
    rules.some(({ body }) => leavesOf(body).some((net) => closes(net))) ||
    statements.some((each) => each.type === 'net' && closes(each.net, each.names))
  );
}
