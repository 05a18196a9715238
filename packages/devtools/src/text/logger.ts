import type { ChangeRef, ChangeSet, Connection, Plugin } from '@annette/core';
import { differencesOf, showDifference } from './differences.ts';

/** Options of `logger`. */
export interface LoggerOptions {
  /** Whether each change's group starts folded. The default is false. */
  collapsed?: boolean;
  /** Which changes are printed. The others still appear as causes. */
  filter?: (change: ChangeSet) => boolean;
  /** Where to print. The default is the global console. */
  console?: Pick<Console, 'group' | 'groupCollapsed' | 'groupEnd' | 'log'>;
}

/** How many changes back a cause's own cause is remembered. */
const MEMORY = 1000;
const MAX_CAUSES = 10;
const MAX_PATCHES = 100;

function title({ id, name, origin }: ChangeRef): string {
  return `${name} #${id}${origin === 'local' ? '' : ` (${origin})`}`;
}

function ends({ sourcePort: from, destinationPort: to }: Connection): string {
  return `${from.agentName}.${from.name} ~ ${to.agentName}.${to.name}`;
}

function chain(first: ChangeRef | undefined, causes: Map<number, ChangeRef>): string {
  const titles: string[] = [];
  let cause = first;
  for (; cause && titles.length < MAX_CAUSES; cause = causes.get(cause.id)) titles.push(title(cause));
  return titles.join(' ← ') + (cause ? ' ← …' : '');
}

function linesOf(change: ChangeSet): string[] {
  const some = <T>(items: readonly T[], describe: (item: T) => string | string[]): string[] => [
    ...items.slice(0, MAX_PATCHES).flatMap(describe),
    ...(items.length > MAX_PATCHES ? [`… ${items.length - MAX_PATCHES} more`] : []),
  ];
  return [
    ...some(
      change.interactions,
      ({ rule, agent1, agent2 }) => `${agent1.name} >< ${agent2.name} by ${rule.name}`,
    ),
    ...some(change.patches, (patch) => differencesOf(patch).map(showDifference)),
    ...some(change.connectionsRemoved, (wire) => `- ${ends(wire)}`),
    ...some(change.connectionsAdded, (wire) => `+ ${ends(wire)}`),
  ];
}

/** Makes a plugin that prints each change with its patches and its chain of causes. */
export function logger({ collapsed = false, filter, console: output }: LoggerOptions = {}): Plugin {
  return {
    initialize(network) {
      const causes = new Map<number, ChangeRef>();
      network.subscribe((change) => {
        if (change.cause) causes.set(change.id, change.cause);
        if (causes.size > MEMORY) causes.delete(causes.keys().next().value!);
        if (filter && !filter(change)) return;
        const out = output ?? console;
        const lines = linesOf(change);
        if (change.cause) lines.push(`caused by ${chain(change.cause, causes)}`);
        // A lone string is printed as it is, so a % in a name or a value is no format.
        out[collapsed ? 'groupCollapsed' : 'group'](`[${network.name}] ${title(change)}`);
        for (const line of lines) out.log(line);
        out.groupEnd();
      });
    },
  };
}
