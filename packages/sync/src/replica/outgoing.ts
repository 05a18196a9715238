/** Gathers what commits touched, then has each such place compared with the document. */
import { type Agent, type Atom, type ChangeInfo, type Connection, isAgent } from '@annette/core';
import { ABSENT, Atoms, AtomValues, toRaw, Transactions, type ValueEdit } from '@annette/core/internal';
import type { Place } from '../document/place.ts';
import type { Root } from '../document/root.ts';
import { segmentOf } from '../document/segments.ts';
import type { Note } from '../note.ts';
import { OBJECT, shapeOf } from '../shape.ts';
import type { Trace } from '../text/trace.ts';
import type { Context } from './context.ts';
import { isStrategy, isText } from './fields.ts';
import { type Members, type Provenance, valueOf } from './members.ts';
import type { ListHints } from './push-list.ts';
import type { Pusher } from './push.ts';
import type { Wiring } from './wiring.ts';

/** A write to a key, or with no `edit` a splice at the index `key`. */
interface Touch {
  readonly holder: object;
  readonly key: unknown;
  readonly edit?: ValueEdit;
  readonly removed?: number;
  readonly inserted?: unknown[];
  /** See firings.ts. */
  stem?: string | undefined;
}

const provenanceOf = ({ origin }: ChangeInfo): Provenance => (origin === 'storage' ? 'stored' : 'made');

function noteOf(edit: ValueEdit): Note {
  return (edit.note ??= {}) as Note;
}

function hintsFor(array: unknown[], touches: Touch[]): ListHints {
  const hints: ListHints = { head: Infinity, tail: Infinity, placed: new Set(), assigned: true };
  let { length } = array;
  for (const { key, removed = 1, inserted } of touches.toReversed()) {
    const count = inserted?.length ?? 1;
    hints.head = Math.min(hints.head, key as number);
    hints.tail = Math.min(hints.tail, length - (key as number) - count);
    length += removed - count;
    if (inserted) hints.assigned = false;
    if (inserted?.length === 1) hints.placed.add(inserted[0]);
  }
  return hints;
}

export class Outgoing {
  private touches: Touch[] = [];
  private readonly stored = new Set<object>();
  /** The containers that a machine's start has written to. */
  private readonly defaults = new Set<object>();
  private atoms: [name: string, initial: unknown, edit: ValueEdit | undefined, Provenance][] = [];
  private readonly firedAtoms: [name: string, ValueEdit, stem: string][] = [];
  private agents = new Map<Agent, Provenance>();
  private wires = new Map<Connection, Provenance>();
  /** The edits that take earlier ones back. */
  private readonly undoings = new Set<Partial<ValueEdit>>();
  /** That of the edit being read. */
  private stem: string | undefined;

  constructor(
    private readonly context: Context,
    private readonly pusher: Pusher,
    private readonly members: Members,
    private readonly wiring: Wiring,
  ) {}

  beginEdit(stem: string | undefined): void {
    this.pusher.firings.note((this.stem = stem));
  }

  undoing(edit: Partial<ValueEdit>): void {
    this.undoings.add(edit);
  }

  touch(touch: Touch, change: ChangeInfo): void {
    if (change.origin === 'storage') return void this.stored.add(touch.holder);
    this.touches.push(touch);
    if (this.stem) touch.stem = this.stem;
    if (Transactions.isDefaults(change)) this.defaults.add(touch.holder);
  }

  atom(name: string, initial: unknown, edit: ValueEdit, change: ChangeInfo): void {
    this.atoms.push([name, initial, edit, provenanceOf(change)]);
    if (this.stem) this.firedAtoms.push([name, edit, this.stem]);
  }

  agent(agent: Agent, change: ChangeInfo): void {
    this.agents.set(agent, provenanceOf(change));
  }

  wire(connection: Connection, change: ChangeInfo): void {
    this.wires.set(connection, provenanceOf(change));
  }

  /** Takes in what the network held before replication began. */
  begin(provenance: Provenance): void {
    const { network } = this.context;
    this.find(network.getAllAgents(), network.getAllConnections(), provenance);
    for (const [name, value] of AtomValues.namedValues(network))
      this.atoms.push([name, value, undefined, provenance]);
  }

  find(agents: Agent[], connections: Connection[], provenance: Provenance): void {
    for (const agent of agents) this.agents.set(agent, provenance);
    for (const connection of connections) this.wires.set(connection, provenance);
  }

  /** The root of a named atom, seeded if the atom has not been written yet. */
  rootOfAtom(atom: Atom<unknown>): Root | undefined {
    const { name, initial } = Atoms.describe(atom);
    const root = name === undefined ? undefined : this.members.rootOfAtom(name);
    if (root && !root.exists) this.members.seed(root, initial, 'made');
    return root;
  }

  /** Writes the committed state of all that was touched to the tree. No transaction may be open. */
  flush(): { edited: boolean; undid: boolean } {
    const { agents, wires, touches, atoms, members, wiring, pusher, undoings } = this;
    const done = { edited: touches.length > 0 || atoms.some(([, , edit]) => edit), undid: undoings.size > 0 };
    pusher.undoing = done.undid;
    pusher.undone = done.undid ? this.undoTexts() : undefined;
    for (const { note } of undoings)
      (note as Note | undefined)?.shares?.forEach((share) => pusher.crossShare(share));
    if (agents.size) {
      this.agents = new Map();
      for (const [agent, provenance] of agents) if (!members.has(agent)) members.removed(agent, provenance);
      for (const [agent, provenance] of agents) if (members.has(agent)) members.added(agent, provenance);
      for (const agent of agents.keys()) if (members.lastRootOf(agent)) wiring.touchAgent(agent._agentId);
    }
    if (this.defaults.size) this.flushDefaults();
    if (touches.length) {
      this.touches = [];
      this.flushValues(touches);
    }
    if (atoms.length) {
      this.atoms = [];
      for (const [name, edit, stem] of this.firedAtoms.splice(0)) {
        const root = members.rootOfAtom(name);
        if (root?.exists && edit.before !== ABSENT) this.flushFiring(stem, root, edit, new Set());
      }
      for (const atom of atoms) this.flushAtom(...atom);
    }
    if (this.stored.size) this.flushStored();
    pusher.lists.finish();
    if (pusher.unplaced.size) pusher.unplaced.clear();
    wiring.markFired(pusher.firings.stems);
    pusher.firings.clear();
    if (wires.size) {
      this.wires = new Map();
      wiring.push(wires, done.undid);
    }
    if (done.undid) for (const each of [undoings, pusher.misjudged]) each.clear();
    pusher.undoing = false;
    pusher.undone = undefined;
    return done;
  }

  /** Undo goes by the characters that were typed, and the strings that it has written only predict the result. */
  private undoTexts(): Set<Trace['text']> {
    const traces = [...this.undoings].flatMap(({ note }) => (note as Note | undefined)?.traces ?? []);
    for (const trace of traces) if (trace.undoes) trace.text.undo(trace);
    return new Set(traces.map(({ text }) => text));
  }

  private placesOf(holder: object): readonly Place[] {
    if (!isAgent(holder))
      return this.context.bindings.homesOf(holder).filter((place) => place.shown === holder);
    const root = this.members.rootOf(holder);
    return root && root.shown !== ABSENT ? [root] : [];
  }

  private flushValues(touches: Touch[]): void {
    const { pusher } = this;
    let arrays: Map<unknown[], Touch[]> | undefined;
    let edited: Set<unknown> | undefined;
    // Texts first and edit by edit, since what a text ended as does not tell where each edit was.
    for (const touch of touches) {
      const { holder, edit, stem, inserted } = touch;
      if (Array.isArray(holder)) {
        if (stem && inserted)
          for (const list of this.placesOf(holder)) pusher.firings.insert(stem, list, inserted);
      } else if (stem) {
        edited ??= new Set(touches.map((each) => each.holder));
        for (const place of this.targetsOf(touch)) this.flushFiring(stem, place, edit!, edited);
      } else if (!this.placesOf(holder).length) {
        const writes = pusher.unplaced.get(holder) ?? new Map<unknown, ValueEdit>();
        pusher.unplaced.set(holder, writes.set(touch.key, edit!));
      } else if (typeof edit?.after === 'string')
        for (const place of this.targetsOf(touch)) this.flushText(place, edit, edit, undefined);
    }
    for (const touch of touches) {
      const { holder, key, edit } = touch;
      if (!Array.isArray(holder)) {
        if (typeof key !== 'symbol')
          for (const place of this.placesOf(holder)) this.flushKey(place, holder, key, edit!);
      } else if (
        typeof key === 'number' &&
        !(arrays ??= new Map<unknown[], Touch[]>()).get(holder)?.push(touch)
      )
        arrays.set(holder, [touch]);
    }
    for (const [array, edits] of arrays ?? []) {
      const hints = hintsFor(array, edits);
      // Comparing one list can take another out of the document.
      for (const place of this.placesOf(array))
        if (place.shown === array) pusher.lists.push(place, 'write', hints);
    }
    let wholes: Set<Place> | undefined;
    for (const { holder } of touches)
      for (const place of this.context.bindings.wholesOf(holder)) (wholes ??= new Set()).add(place);
    wholes?.forEach((place) => pusher.pushWhole(place));
  }

  private flushKey(place: Place, holder: object, key: unknown, edit: ValueEdit): void {
    const { pusher } = this;
    const hinted = (edit.note as Note | undefined)?.counts && 'counter';
    if (isAgent(holder)) pusher.pushEdit(edit, () => pusher.push(place, valueOf(holder), 'write', hinted));
    else if (place.shown === holder && !this.context.fields.transientsOf(place).includes(key as string))
      pusher.pushEdit(edit, () => pusher.pushKey(place, shapeOf(holder)!, key, 'write', hinted));
  }

  /** The places that a write to a key went to. */
  private targetsOf({ holder, key }: Touch): readonly Place[] {
    if (typeof key === 'symbol') return [];
    const homes = this.placesOf(holder);
    return isAgent(holder)
      ? homes
      : homes.map((home) => home.child(segmentOf(shapeOf(holder) ?? OBJECT, key)));
  }

  /** Pushes what each firing added by itself, since the values that several leave behind do not tell who added what. */
  private flushFiring(stem: string, place: Place, edit: ValueEdit, edited: ReadonlySet<unknown>): void {
    const { pusher } = this;
    pusher.firings.compare(stem, [place, edit.before, edit.after], edited, (leaf, before, after) => {
      if (typeof before !== 'number' || typeof after !== 'number')
        this.flushText(leaf, { before, after }, edit, stem);
      else if (pusher.addShare(leaf, stem, after - before))
        (noteOf(edit).shares ??= []).push({ place: leaf, stem, difference: after - before, cancels: false });
    });
  }

  /** `edit` is the one that made this change to a string. */
  private flushText(
    place: Place,
    { before, after }: ValueEdit,
    edit: ValueEdit,
    stem: string | undefined,
  ): void {
    if (typeof before !== 'string' || typeof after !== 'string' || place.shown !== before) return;
    const note = edit.note as Note | undefined;
    const merge = this.context.fields.mergeOf(place);
    if (isStrategy(merge) || !(isText(merge) || place.text?.started || note?.hint)) return;
    const isPredicted = this.undoings.has(edit) && this.pusher.undone?.has(place.text!);
    if (!isPredicted && this.context.reader.read(place) !== before) return;
    const trace = isPredicted ? undefined : this.pusher.editText(place, after, note, stem);
    if (trace) (noteOf(edit).traces ??= []).push(trace);
    place.shown = after;
  }

  private flushAtom(
    name: string,
    initial: unknown,
    edit: ValueEdit | undefined,
    provenance: Provenance,
  ): void {
    const { members, pusher, context } = this;
    const root = members.rootOfAtom(name);
    if (!root) return;
    const written = AtomValues.namedValue(context.network, name);
    const value = toRaw(written === ABSENT ? initial : written);
    if (provenance === 'stored') {
      if (!Object.is(root.shown, value)) members.restored(root, value);
    } else if (root.exists && !edit) context.tree.refresh(root);
    else {
      if (!root.exists)
        members.seed(root, toRaw(!edit || edit.before === ABSENT ? initial : edit.before), provenance);
      pusher.pushEdit(edit, () => pusher.push(root, value));
    }
  }

  /** While nobody has used an initial value, it can still become another. */
  private flushDefaults(): void {
    const roots = new Set(
      [...this.defaults].flatMap((holder) => this.placesOf(holder).map(({ root }) => root)),
    );
    this.defaults.clear();
    for (const root of roots)
      if (root?.agent && !root.heard && !root.edited) this.members.seed(root, valueOf(root.agent), 'made');
  }

  private flushStored(): void {
    const roots = new Set<Root>();
    for (const holder of this.stored)
      for (const place of [...this.placesOf(holder), ...this.context.bindings.wholesOf(holder)])
        if (place.root) roots.add(place.root);
    this.stored.clear();
    for (const root of roots) if (root.agent) this.members.restored(root, valueOf(root.agent));
  }
}
