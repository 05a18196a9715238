/** Undo history from data. It walks the saved paths unseen, there and back, which gives edits to live objects. */
import { ABSENT } from '../absent.ts';
import { writeCell } from '../atoms/cell.ts';
import { storeOf } from '../contexts/ctx.ts';
import { fail } from '../errors.ts';
import type { Edit } from '../journal/journal.ts';
import { rehearse } from '../journal/rehearse.ts';
import { transact } from '../journal/transaction.ts';
import type { Path } from '../journal/types.ts';
import { type AgentNode, asAgent } from '../net/agent-node.ts';
import type { Agent } from '../net/agent.ts';
import { setAgent, setWire } from '../net/edits.ts';
import { slotOf } from '../net/layout.ts';
import { byOrder, State, STATE_NAMES, Wire } from '../net/wire.ts';
import { removeAgent, wiresOf } from '../net/wiring.ts';
import { getItem, keysOf } from '../values/container.ts';
import { isEqual } from '../values/equal.ts';
import { adopt } from '../values/adopt.ts';
import { clone } from '../values/clone.ts';
import { matchItems } from '../values/match-items.ts';
import { isObject, Kind, nodeOf, type ValueNode } from '../values/node.ts';
import { VALUE } from '../values/publish.ts';
import { splice, SpliceEdit, writeKey } from '../values/write.ts';
import type { PortableEdit, PortableHistory, PortableStep, PortableWire } from './portable.ts';
import { Leavers } from './leavers.ts';
import { journeysOf } from './passages.ts';
import { identities } from './notes.ts';
import { noteBeginning } from './provenance.ts';
import { revert } from './revert.ts';
import { UserStep } from './stacks.ts';
import type { UndoHistory, UndoRedo } from './undo-redo.ts';
import { entriesOf } from './export-history.ts';

/** How many removed items are remembered, to recognise a move. */
const MOVES = 1000;

function orderAt(place: number, standing: readonly { order: number }[]): number {
  const at = Math.min(Math.floor(place), standing.length - 1);
  const low = standing[at]?.order ?? 0;
  const high = Math.min(standing[at + 1]?.order ?? Infinity, Math.floor(low) + 1);
  return low + (high - low) * (place - Math.floor(place) || 0.5);
}

function misfit(): never {
  return fail('invalid-state', 'The saved undo history does not fit the network.');
}

/**
 * An object in a path is a Map key or a Set member, and has come back as a copy. It is as that was when it was saved,
 * so `known` remembers which it is while the steps change it.
 */
function keyIn({ raw, kind }: ValueNode, key: unknown, known: Map<unknown, unknown>): unknown {
  const has = (each: unknown): boolean => getItem(raw, kind, each) !== ABSENT;
  if (kind < Kind.Map || typeof key !== 'object' || has(key)) return key;
  if (known.has(key) && has(known.get(key))) return known.get(key);
  const found = keysOf(raw, kind).find((other) => isEqual(other, key));
  if (found !== undefined) known.set(key, found);
  return found ?? key;
}

function wireFor(saved: PortableWire, agents: AgentNode[], standing: Wire[]): Wire {
  const end = ([number, port]: [number, string]): [AgentNode, number] => {
    const agent = agents[number] ?? misfit();
    const slot = slotOf(agent.specs, port);
    return slot < 0 ? misfit() : [agent, slot];
  };
  const wire = new Wire(...end(saved.source), ...end(saved.destination), saved.name);
  if (!Number.isInteger(saved.place)) return Object.assign(wire, { order: orderAt(saved.place, standing) });
  const isSame = (other: Wire | undefined): boolean =>
    !!other?.startsAt(wire.source, wire.sourceSlot) &&
    other.destination === wire.destination &&
    other.destinationSlot === wire.destinationSlot;
  return (isSame(standing[saved.place]) ? standing[saved.place] : standing.find(isSame)) ?? misfit();
}

/** Replaces the steps of a history. The network must be as it was at export. If this throws, the steps are as before. */
export function importHistory(target: UndoRedo, saved: PortableHistory): void {
  const history = target as UndoHistory;
  const { stacks } = history;
  const net = stacks.net!;
  const agents = saved.agents.map(({ agent }) => asAgent(agent as Agent));
  const present = [...net.agents].sort(byOrder);
  const orders = saved.agents.map(({ place }, at) => agents[at]!.order || orderAt(place, present));
  const standing = saved.wires.length ? wiresOf(net.agents) : [];
  const wires = saved.wires.map((wire) => wireFor(wire, agents, standing));

  const members = new Map<unknown, unknown>();
  /** The container and the key at the end of a path. */
  const follow = ([number, ...path]: Path): [ValueNode, unknown] => {
    let node: ValueNode = (agents[number as number] ?? misfit()).root();
    let key: unknown = VALUE;
    for (const step of path)
      key = keyIn((node = nodeOf(getItem(node.raw, node.kind, key)) ?? misfit()), step, members);
    return [node, key];
  };
  /** The items last taken out of lists. An equal one that is put in is the same item, moved. */
  let taken: unknown[] = [];
  const forgetPlaced = (): void => void (taken = taken.filter((item) => !nodeOf(item)?.edges));
  /** Unset during a step's trial run, which must leave the saved values as they are. */
  let leavers: Leavers | undefined;
  const bring = (value: unknown): unknown => adopt(leavers ? leavers.restoreIn(value) : clone(value));
  const apply = (edit: PortableEdit): void => {
    if (edit.op === 'atom' || edit.op === 'reset') {
      writeCell(storeOf(net.network).cellNamed(edit.name), edit.op === 'atom' ? edit.value : ABSENT);
    } else if (edit.op === 'wire') {
      const wire = wires[edit.wire] ?? misfit();
      const state = STATE_NAMES.indexOf(edit.state) as State;
      if (state < State.Detached || wire.source.net !== net || wire.destination.net !== net) misfit();
      if (wire.status !== state) setWire(net, wire, state);
    } else if (edit.op === 'enter' || edit.op === 'leave') {
      const agent = agents[edit.agent] ?? misfit();
      if (edit.op === 'leave') return agent.net === net ? removeAgent(net, agent) : misfit();
      if (agent.net || net.byId.has(agent._agentId)) misfit();
      setAgent(net, agent, orders[edit.agent]!);
      if (!isEqual(agent.raw, edit.value)) agent.value = edit.value;
    } else if (edit.op === 'splice') {
      // One array may sit at several of the paths, and must be spliced once.
      const lists = edit.at
        .map(follow)
        .map(([node, key]) => nodeOf(getItem(node.raw, node.kind, key)) ?? misfit());
      forgetPlaced();
      const sources = matchItems(taken, edit.items as unknown[]);
      const items = edit.items.map((item, at) => {
        const same = nodeOf(taken[sources[at]!]);
        if (!same || !isEqual(same.raw, item) || leavers?.isUsed(same.raw)) return bring(item);
        leavers?.use(same);
        return same.raw;
      });
      edit.identities?.forEach(
        (known, at) => known && nodeOf(items[at]) && identities.set(items[at] as object, () => known),
      );
      for (const list of new Set(lists)) {
        const fits = list.kind === Kind.Array && edit.index + edit.count <= (list.raw as unknown[]).length;
        if (!fits || edit.index < 0) misfit();
        taken = taken
          .concat((list.raw as unknown[]).slice(edit.index, edit.index + edit.count))
          .slice(-MOVES);
        splice(list, edit.index, edit.count, items.slice());
      }
    } else {
      const value = edit.op === 'set' ? bring(edit.value) : edit.op === 'delete' ? ABSENT : misfit();
      for (const [node, key] of edit.at.map(follow)) {
        if (node.kind === Kind.Array && typeof key === 'number' && key >= (node.raw as unknown[]).length)
          misfit();
        const isMember = node.kind === Kind.Set && value !== ABSENT;
        if (isMember && isObject(key)) members.set(key, value);
        writeKey(node, isMember ? value : key, value);
      }
    }
  };
  const applyStep = ({ edits }: PortableStep): Edit[] => {
    const run = (): Edit[] => entriesOf(net, () => edits.forEach(apply)).map((entry) => entry.edit!);
    const earlier = taken;
    leavers = undefined;
    const hasItems = edits.some((edit) =>
      edit.op === 'splice' ? edit.items.some(isObject) : edit.op === 'set' && isObject(edit.value),
    );
    const leaving = (): ValueNode[] =>
      [...journeysOf(run())].flatMap(([item, { from }]) => (from.length && !item.edges ? item : []));
    leavers = new Leavers(hasItems ? rehearse(leaving) : []);
    taken = earlier;
    const made = run();
    forgetPlaced();
    return made;
  };
  const noteBeginnings = (edits: Edit[]): void => {
    for (const edit of edits.filter((edit) => edit instanceof SpliceEdit))
      edit.inserted.forEach(
        (item, at) => taken.includes(item) && noteBeginning(item, edit.insertedSlots![at]!),
      );
  };
  const walk = (steps: readonly PortableStep[], undone: boolean): UserStep[] =>
    rehearse(() =>
      steps
        .slice(0, stacks.limit)
        .map((step) => [step, applyStep(step)] as const)
        .reverse()
        .map(([{ name, timestamp, data }, edits]) => {
          const inverse = revert(net, edits, { since: Infinity, exact: true, stuck: new Set() });
          if (!undone) noteBeginnings(inverse);
          return Object.assign(new UserStep(name, inverse), {
            timestamp,
            data,
            undone,
            sealed: true,
            restored: true,
          });
        }),
    );

  const restore = (): void => {
    // An agent that only the history knows gets its value, and its methods, before it first comes back.
    const ready = new Set<AgentNode>();
    for (const edit of [...saved.past, ...saved.future].flatMap((step) => step.edits)) {
      const agent = edit.op === 'enter' ? agents[edit.agent] : undefined;
      if (edit.op !== 'enter' || !agent || agent.net || ready.has(agent)) continue;
      ready.add(agent);
      agent.value = edit.value;
      net.kinds?.get(agent.name)?.adopt?.(agent);
    }
    const past = walk(saved.past, false);
    taken = [];
    const future = walk(saved.future, true);
    history.clearHistory();
    for (const step of past) stacks.past.push(step);
    for (const step of future) stacks.future.push(step);
  };
  transact(restore, 'restore history', 'storage');
}
