import { fail } from '../errors.ts';
import { entries, frame, record, transact, verify } from '../journal/transaction.ts';
import type { Spares } from '../rules/replace-unlogged.ts';
import type { Match } from '../rules/table.ts';
import { observer } from '../signals/graph.ts';
import { outsider } from '../signals/outsider.ts';
import { untrack } from '../signals/owner.ts';
import { setWire } from './edits.ts';
import { fireNamed, firing } from './firing.ts';
import type { Net } from './net.ts';
import { State, type Wire } from './wire.ts';
import { giveWay, removeAgent } from './wiring.ts';

const LIMIT = 1_000_000;
/** How many of the last interactions are counted to name the busiest rules. */
const SAMPLE = 10_000;
export const NO_SPARES: Spares = { since: Infinity, wire: undefined, agents: [] };

function spend(net: Net, wire: Wire): void {
  if (wire.status === State.Waiting) setWire(net, wire, State.Spent);
}

function abandon(net: Net, wire: Wire): void {
  spend(net, wire);
  giveWay(net, wire);
  for (const agent of [wire.source, wire.destination]) {
    if (agent.net === net && net.kinds?.get(agent.name)?.transient) removeAgent(net, agent);
  }
}

/** The entry with which each interaction ends. */
export const lastEntries = /* @__PURE__ */ new WeakSet<object>();

/** Whether nothing records or observes the network, and it has no checks that could fail. */
export function isQuiet(net: Net): boolean {
  return !net.journal.active && !net.observed && net.kinds === undefined;
}

function interact(net: Net, wire: Wire, matches: readonly Match[]): void {
  let { rule } = matches[0]!;
  let applied = false;
  const apply = (): void => {
    spend(net, wire);
    wire.firing = true;
    net.lastFired = wire;
    for (const match of matches) {
      rule = match.rule;
      const agent1 = match.flipped ? wire.destination : wire.source;
      const agent2 = match.flipped ? wire.source : wire.destination;
      if (rule.guard && !rule.guard(agent1, agent2)) continue;
      if (net.journal.active)
        record(net.journal, undefined, [agent1, agent2], undefined, {
          rule,
          agent1,
          agent2,
          connection: wire,
        });
      rule.apply(net, wire, agent1, agent2);
      if (wire.status === State.Detached) break;
    }
    wire.firing = false;
    giveWay(net, wire);
    if (net.journal.active && entries.length) lastEntries.add(entries.at(-1)!);
    verify();
    applied = true;
  };
  try {
    transact(
      wire.stem || firing.name ? () => fireNamed(wire, apply) : apply,
      rule.name,
      undefined,
      wire.madeBy,
    );
  } catch (cause) {
    // An observer threw, and the interaction stands.
    if (applied) throw cause;
    wire.firing = false;
    // Spent all the same, or the next step would fail on it again and nothing behind it could run.
    transact(() => abandon(net, wire), rule.name, undefined, wire.madeBy);
    net.lastFired = undefined;
    const pair = `${wire.source._agentId} (${wire.source.name}) and ${wire.destination._agentId} (${wire.destination.name})`;
    const reason = cause instanceof Error ? cause.message : String(cause);
    fail('rule-failed', `Rule "${rule.name}" failed on ${pair} and was rolled back: ${reason}`, { cause });
  }
}

/** Runs the rules of a wire that stands, as one interaction. */
export function fire(net: Net, wire: Wire, spares = NO_SPARES): void {
  const matches = net.rules.match(wire)!;
  // With nobody to tell and nothing that can fail, a static rewrite needs no transaction.
  if (frame === undefined && isQuiet(net)) {
    const { rule, flipped } = matches[0]!;
    const { source, destination } = wire;
    if (
      rule.applyUnlogged?.(net, wire, flipped ? destination : source, flipped ? source : destination, spares)
    )
      return;
  }
  if (observer || outsider) untrack(() => interact(net, wire, matches));
  else interact(net, wire, matches);
  if (spares !== NO_SPARES) spares.since = net.clock;
}

export function step(net: Net, repeat: boolean): boolean {
  let wire = net.queue.first;
  if (!wire && repeat) {
    const last = net.lastFired;
    if (last?.status === State.Spent && !last.firing && net.rules.match(last)) wire = last;
  }
  if (wire) fire(net, wire);
  return !!wire;
}

export function reduce(net: Net, limit: number | undefined): number {
  const { queue } = net;
  const quietly = limit ?? LIMIT - SAMPLE;
  if (!(quietly >= 0)) fail('invalid-argument', `reduce(${limit}) needs a count of 0 or more, or Infinity.`);
  const spares: Spares = { since: net.clock, wire: undefined, agents: [] };
  let count = 0;
  for (; count + 1 <= quietly && queue.first !== undefined; count++) fire(net, queue.first, spares);
  if (limit !== undefined || !queue.first) return count;
  const uses = new Map<string, number>();
  for (; count < LIMIT && queue.first; count++) {
    const { name } = net.rules.match(queue.first)![0]!.rule;
    uses.set(name, (uses.get(name) ?? 0) + 1);
    fire(net, queue.first);
  }
  if (!queue.first) return count;
  const busiest = [...uses]
    .sort((a, b) => b[1] - a[1])
    .slice(0, 3)
    .map(([name]) => name);
  return fail(
    'reduction-limit',
    `Network "${net.network.name}" is still busy after ${LIMIT} interactions, mostly of ${busiest.join(', ')}. ` +
      'Look for a loop, or call reduce(Infinity).',
  );
}
