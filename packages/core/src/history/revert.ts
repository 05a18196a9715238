/**
 * Takes edits back when other edits may have followed them. What someone else has since changed is left alone;
 * with nothing in between, this restores the exact earlier state.
 */
import { ABSENT } from '../absent.ts';
import { type AtomCell, AtomEdit, writeCell } from '../atoms/cell.ts';
import type { Edit } from '../journal/journal.ts';
import { entries } from '../journal/transaction.ts';
import type { PortNode } from '../net/agent-node.ts';
import { AgentEdit, setAgent, setWire, WireEdit } from '../net/edits.ts';
import type { Net } from '../net/net.ts';
import { Bundle, State, type Wire, wiresAt } from '../net/wire.ts';
import { giveWay, reclassify, removeAgent } from '../net/wiring.ts';
import { adopt } from '../values/adopt.ts';
import { getItem } from '../values/container.ts';
import { indexNear } from '../values/edges.ts';
import { Kind, nodeOf } from '../values/node.ts';
import { rootsOf } from '../values/places.ts';
import { SpliceEdit, WriteEdit, writeKey } from '../values/write.ts';
import { revertBeginning, standInsFor } from './beginnings.ts';
import { Census } from './census.ts';
import { rewritten } from './coalesce.ts';
import { imageOf, repeatIn } from './copies.ts';
import { skipDetours } from './detours.ts';
import { HalfMoves } from './half-moves.ts';
import { heirOf } from './heirs.ts';
import { Merge } from './merge.ts';
import { annotators, type Noted, NoteEdit, recordNote, withNote } from './notes.ts';
import { isPlacedSince, isWiredSince, isWrittenSince } from './others.ts';
import { imagesOf, isAsAssigned, madeIn } from './provenance.ts';
import { dropRefused, isRefusedValue, refuseMade } from './refused.ts';
import { revertSplice } from './revert-items.ts';
import { brokenSwaps, movesAmong } from './swaps.ts';
import { tidy, tidyings } from './tidy.ts';
import { asSplice, type Sources, sourcesIn } from './wrappers.ts';

export interface Terms {
  /** The change that made the edits. What others did after it is theirs. */
  readonly since: number;
  /** What the edits made goes, whoever has written in it. */
  readonly force?: boolean;
  /** Nothing is merged: a write that has been overwritten stands. */
  readonly exact?: boolean;
  /** The edits are from storage, so their items are copies, and another tab may have put its own back. */
  readonly restored?: boolean;
  /** Nothing but later steps, which have been taken back, has followed the edits. */
  readonly isAlone?: boolean;
  /** The items that could not be taken out of a list, and so must not be put back in another place. */
  readonly stuck: Set<unknown>;
  /** Those of them that earlier steps left, which may have found a home since. */
  readonly stuckBefore?: ReadonlySet<unknown>;
}

/** The last change that gave an atom a value about something else, into which no earlier edit can be merged. */
export const breaks = /* @__PURE__ */ new WeakMap<AtomCell, number>();

const NO_IMAGES = /* @__PURE__ */ new Map<object, object>();

function revertWrite(
  net: Net,
  edit: WriteEdit,
  terms: Terms,
  isMove: boolean,
  census: Census | undefined,
): void {
  const { node, position, fields, before, after } = edit;
  let { key } = edit;
  if (node.kind === Kind.Array && node.slots && typeof key === 'number') {
    key = indexNear(node.slots, position, key);
    const isBarred = (): boolean =>
      isRefusedValue(node, position, before) || isPlacedSince(before, terms.since);
    if (key === -1 || (!terms.exact && isBarred())) return;
  }
  // A getter has no value to compare.
  const current =
    fields?.[1]?.get && Object.hasOwn(node.raw, key as string) ? after : getItem(node.raw, node.kind, key);
  if (!terms.exact && revertBeginning(edit, current, !!terms.force)) return;
  const isAsLeft = Object.is(current, after);
  let value = isAsLeft ? before : current;
  const isBuiltOn = (): boolean =>
    imagesOf.has(edit) &&
    !isMove &&
    (!isAsAssigned(edit) ||
      isWrittenSince(nodeOf(after), terms.since, before) ||
      (Array.isArray(before) &&
        before.some((item) => terms.stuck.has(item) || isPlacedSince(item, terms.since))));
  if (!terms.exact && !fields && (!isAsLeft || isBuiltOn())) {
    const merge = new Merge({
      ...terms,
      images: imagesOf.get(edit) ?? NO_IMAGES,
      isKept: (item) => !!census?.hasKept(nodeOf(item)),
    });
    value = merge.run(before, after, current, annotators.get(net)?.mergerOf(edit));
  }
  if (Object.is(value, current) && !(isAsLeft && fields)) return;
  const field = fields && Object.is(value, before) ? (fields[0] ?? null) : undefined;
  writeKey(node, key, nodeOf(value)?.raw ?? adopt(value), position, field);
}

function revertAtom(net: Net, edit: AtomEdit, terms: Terms): void {
  const { cell } = edit;
  if (Object.is(cell.state, edit.after)) return writeCell(cell, edit.before);
  if (terms.exact || (breaks.get(cell) ?? 0) > terms.since) return;
  const [before, after] = [edit.before, edit.after].map((state) => (state === ABSENT ? cell.init : state));
  const value = new Merge(terms).run(before, after, cell.current, annotators.get(net)?.mergerOf(edit));
  if (!Object.is(value, cell.current)) writeCell(cell, Object.is(value, before) ? edit.before : value);
}

/** `isRewrite` if the agent took the place of others, which cannot come back beside it. */
function revertAgent({ net, subject: agent, before }: AgentEdit, terms: Terms, isRewrite: boolean): void {
  if (before) {
    if (!agent.net && !(agent.id !== undefined && net.byId.has(agent.id))) setAgent(net, agent, before);
    return;
  }
  const { since, force } = terms;
  const isShared = (): boolean =>
    [agent.node, nodeOf(agent.raw)].some((node) => isWrittenSince(node, since)) ||
    (isWiredSince(agent, since) && agent.wires.some(Boolean));
  if (agent.net === net && (force || isRewrite || !isShared())) removeAgent(net, agent);
}

function revertWire({ net, subject: wire, before, after }: WireEdit): void {
  const revivable = after === State.Detached && wire.source.net === net && wire.destination.net === net;
  if (wire.status !== before && (wire.status !== State.Detached || revivable)) setWire(net, wire, before);
}

/** A wire that came back obeys today's rules, and yields to a wire that has taken its port in the meantime. */
function settle(net: Net, revived: Set<Wire>): void {
  const crowded = new Set<PortNode>();
  for (const wire of revived) {
    reclassify(net, wire);
    if (wire.source.wires[wire.sourceSlot] instanceof Bundle) crowded.add(wire.sourcePort);
    if (wire.destination.wires[wire.destinationSlot] instanceof Bundle) crowded.add(wire.destinationPort);
  }
  for (const { agent, slot } of crowded) {
    if (agent.specs[slot]!.many) continue;
    const wires = wiresAt(agent, slot);
    const blocker = wires.find((wire) => wire.status === State.Structural && !revived.has(wire));
    for (const wire of wires) {
      if (blocker && wire.order > blocker.order) setWire(net, wire, State.Detached);
    }
    for (const wire of wires) giveWay(net, wire);
  }
}

function targetsOf(edit: Edit): readonly object[] {
  if (edit instanceof NoteEdit) return edit.targets;
  return edit instanceof AtomEdit
    ? [edit.cell.atom]
    : rootsOf((edit as WriteEdit).node).map(({ target }) => target);
}

/** Reverts edits, newest first, in the open transaction. Returns the edits that this made: reverting those redoes. */
export function revert(net: Net, made: readonly Noted[], given: Terms): Edit[] {
  const terms: Terms = { ...given, stuckBefore: new Set(given.stuck) };
  const edits: readonly Noted[] = terms.exact ? made : made.map(asSplice);
  const start = entries.length;
  const wires = new Set<Wire>();
  const isBroken = brokenSwaps(edits, terms.exact ? Infinity : terms.since);
  const isRewrite = edits.some((edit) => edit instanceof AgentEdit && edit.before);
  const moves = movesAmong(edits);
  let sources: Sources | undefined;
  const census = terms.exact || terms.isAlone ? undefined : new Census(net, made, terms);
  const halves = terms.exact ? undefined : new HalfMoves(edits, terms);
  const revertHere = (edit: Edit): void => {
    const since = madeIn.get(edit) ?? 0;
    const own = since > terms.since ? { ...terms, since } : terms;
    if (edit instanceof WriteEdit) revertWrite(net, edit, own, moves.has(edit), census);
    else if (edit instanceof SpliceEdit) {
      halves?.note(edit);
      revertSplice(edit, own, (sources ??= sourcesIn(edits)));
    } else if (edit instanceof AtomEdit) revertAtom(net, edit, terms);
    else if (edit instanceof AgentEdit) revertAgent(edit, terms, isRewrite);
    else if (edit instanceof WireEdit) {
      revertWire(edit);
      wires.add(edit.subject);
    }
  };
  const revertOne = (edit: Edit): void => {
    const heir = terms.exact ? undefined : heirOf(edit);
    if (!heir) return revertHere(edit);
    const write = edit as WriteEdit;
    if (heir.kind !== Kind.Array)
      return revertHere(Object.assign(rewritten(write, write.before, write.after), { node: heir }));
    // The heir has other slots, so the edit can only be found where it was made.
    const image = imageOf(write.node);
    tidy(() => revertHere(edit));
    repeatIn(heir, image, write.node);
  };
  for (const edit of edits.toReversed()) {
    if (isBroken(edit)) continue;
    const note = edit.note && !terms.exact ? annotators.get(net)?.invert(edit) : undefined;
    if (note === false) continue;
    if (!note) revertOne(edit);
    else if (!withNote(note, () => revertOne(edit))) recordNote(net.journal, note, targetsOf(edit));
  }
  settle(net, wires);
  const done = (): Edit[] =>
    entries
      .slice(start)
      .flatMap((entry) => (entry.journal === net.journal && !tidyings.has(entry) && entry.edit) || []);
  halves?.mend(done);
  if (census) {
    if (terms.force) refuseMade(census.journeys);
    dropRefused(census.journeys.keys());
    census.mend(done);
    skipDetours(census.journeys, (item) => census.isTaken(item));
  }
  const inverse = done();
  return inverse.length && census ? inverse.concat(standInsFor(edits)) : inverse;
}
