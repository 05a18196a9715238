/** Undo history as data. Edits refer to live objects, so this walks the steps unseen and notes each edit by path. */
import { ABSENT } from '../absent.ts';
import { AtomEdit } from '../atoms/cell.ts';
import { rehearse } from '../journal/rehearse.ts';
import { entries } from '../journal/transaction.ts';
import type { Path } from '../journal/types.ts';
import { type AgentNode, asAgent } from '../net/agent-node.ts';
import { AgentEdit, WireEdit } from '../net/edits.ts';
import type { NetworkEntry } from '../net/change-set.ts';
import type { Patch } from '../net/change-types.ts';
import type { Net } from '../net/net.ts';
import { byOrder, STATE_NAMES, type Wire } from '../net/wire.ts';
import { wiresOf } from '../net/wiring.ts';
import type { SpliceEdit } from '../values/write.ts';
import { identities } from './notes.ts';
import type { PortableEdit, PortableHistory, PortableStep } from './portable.ts';
import type { UserStep } from './stacks.ts';
import type { UndoHistory, UndoRedo } from './undo-redo.ts';

export function entriesOf(net: Net, fn: () => void): NetworkEntry[] {
  const start = entries.length;
  fn();
  return (entries.slice(start) as NetworkEntry[]).filter(
    (entry) => entry.journal === net.journal && entry.edit,
  );
}

/** Numbers things in the order met. */
function numberIn<T>(numbers: Map<T, number>, item: T): number {
  if (!numbers.has(item)) numbers.set(item, numbers.size);
  return numbers.get(item)!;
}

/** Where each of `orders` falls among those that stand: at an index, or at a fraction between two. */
function placesOf(orders: number[], standing: readonly { order: number }[]): number[] {
  const sorted = [...new Set([...orders, ...standing.map(({ order }) => order)])].sort((a, b) => a - b);
  const places = new Map<number, number>();
  let at = -1;
  sorted.forEach((order, rank) => {
    if (standing[at + 1]?.order === order) places.set(order, ++at);
    else places.set(order, at + (rank + 1) / (sorted.length + 1));
  });
  return orders.map((order) => places.get(order)!);
}

/** The steps of a history, less their edits to atoms with no name and to what `covers` refuses. */
export function exportHistory(
  target: UndoRedo,
  covers: (target: Patch['target']) => boolean,
): PortableHistory {
  const history = target as UndoHistory;
  const net = history.stacks.net!;
  const agents = new Map<AgentNode, number>();
  const wires = new Map<Wire, number>();
  const orders = new Map<AgentNode, number>();

  const describe = ({ edit, targets, patches = [] }: NetworkEntry): PortableEdit | [] => {
    if (edit instanceof WireEdit) {
      const { subject, after } = edit;
      return targets.every(covers)
        ? { op: 'wire', wire: numberIn(wires, subject), state: STATE_NAMES[after]! }
        : [];
    }
    const mine = patches.filter((patch) => covers(patch.target));
    const [patch] = mine;
    if (!patch) return [];
    if (edit instanceof AtomEdit) {
      const { cell, after } = edit;
      if (cell.name === undefined) return [];
      return after === ABSENT
        ? { op: 'reset', name: cell.name }
        : { op: 'atom', name: cell.name, value: after };
    }
    if (edit instanceof AgentEdit) {
      const { subject, after } = edit;
      const agent = numberIn(agents, subject);
      if (after) orders.set(subject, after);
      return patch.op === 'add' ? { op: 'enter', agent, value: patch.value } : { op: 'leave', agent };
    }
    const at = mine.map(({ target, path }): Path => [numberIn(agents, asAgent(target)), ...path]);
    if (patch.op === 'splice') {
      const known = (edit as SpliceEdit).inserted?.map((item) => identities.get(item as object)?.());
      const { index, removed, inserted: items } = patch;
      return {
        op: 'splice',
        at,
        index,
        count: removed.length,
        items,
        ...(known?.some(Boolean) && { identities: known }),
      };
    }
    return patch.op === 'remove' ? { op: 'delete', at } : { op: 'set', at, value: patch.value };
  };
  const walk = (stack: UserStep[]): PortableStep[] =>
    rehearse(() =>
      [...stack].reverse().flatMap((step) => {
        const edits = entriesOf(net, () => step.cross(net)).flatMap(describe);
        return edits.length ? { ...step.describe(), edits } : [];
      }),
    );

  // Paths are worked out only for a listener.
  const stop = net.journal.listen(() => {});
  let steps: Pick<PortableHistory, 'past' | 'future'>;
  try {
    steps = { past: walk(history.stacks.past), future: walk(history.stacks.future) };
  } finally {
    stop();
  }
  const end = (agent: AgentNode, slot: number): [number, string] => [
    numberIn(agents, agent),
    agent.specs[slot]!.name,
  ];
  const wirePlaces = placesOf(
    [...wires.keys()].map(({ order }) => order),
    wires.size ? wiresOf(net.agents) : [],
  );
  const portableWires = [...wires].map(([wire, at]) => ({
    source: end(wire.source, wire.sourceSlot),
    destination: end(wire.destination, wire.destinationSlot),
    name: wire.label,
    place: wirePlaces[at]!,
  }));
  const agentPlaces = placesOf(
    [...agents.keys()].map((agent) => agent.order || (orders.get(agent) ?? 0)),
    [...net.agents].sort(byOrder),
  );
  return {
    ...steps,
    agents: [...agents].map(([agent, at]) => ({ agent, place: agentPlaces[at]! })),
    wires: portableWires,
  };
}
