/** Applies an entry to an image, whose containers may be a network's live ones. */
import { ABSENT, clone, Containers, isEqual, toRaw, wrap } from '@annette/core/internal';
import type { DecodeContext } from '../../codec/decoder.ts';
import { keyIn, merge } from '../merge.ts';
import { patchAtom } from './atom-patch.ts';
import { Arrival, type Entry, type Inserted, type Op, type Pending, type Rest, type Terms } from './entry.ts';
import { type Known, slotsOf } from './identities.ts';
import type { Image } from './image.ts';
import { Joining, redirect } from './joining.ts';
import { unpack } from './packet.ts';
import { dropMovedOut, type Given, originalOf } from './returning.ts';
import { noteWithdrawal, reinstate, withdraw } from './withdrawals.ts';

/** Spreading more into `splice` could overflow the stack. */
const CHUNK = 10_000;

export interface ReplayOptions {
  member: NonNullable<DecodeContext['member']>;
  /** What to use for an id that the image lacks: a Blob, or what another writer has deleted. */
  missing(id: number): unknown;
  /** Told of each object that is no container. */
  opaque(value: object): void;
  /** The image is a network's own, which cannot show what a deleted container has become since. */
  live?: boolean;
  atoms?: Pending['atoms'] | undefined;
  /** The entry's other ops have been replayed before, so the containers that they brought keep their ids. */
  again?: boolean;
}

function insertInto<T>(list: T[], index: number, items: T[]): void {
  for (let at = 0; at < items.length; at += CHUNK) list.splice(index + at, 0, ...items.slice(at, at + CHUNK));
}

/** Sets a key of an ordered Map, before another key if one is given. */
function setBefore<K, V>(map: Map<K, V>, key: K, value: V, before: K | null): void {
  const isNew = !map.has(key);
  map.set(key, value);
  if (!isNew || before === null) return;
  let passed = false;
  for (const [other, item] of [...map])
    if ((passed ||= other === before) && other !== key && map.delete(other)) map.set(other, item);
}

class Replay {
  /** The slots that this entry moves, and that were still there to move, with what they hold by now. */
  private readonly lifted = new Map<number, unknown>();

  constructor(
    private readonly image: Image,
    private readonly values: unknown[],
    private readonly plain: unknown[],
    private readonly given: Given,
    private readonly options: ReplayOptions,
  ) {}

  run(all: Op[]): void {
    const { wires, identities, joined } = this.image;
    let counts = true;
    const ops = all.filter((op) =>
      op[0] === 'if' ? ((counts = !op[1] || wires.get(op[1])?.spent === false), false) : counts,
    );
    this.lift(ops);
    for (const op of ops) {
      const id = op[0] === 'insert' || op[0] === 'set' ? reinstate(identities, op[1]) : op[1];
      if (id !== op[1]) joined.set(op[1] as number, id as number);
      const known = typeof id === 'number' ? identities.byId.get(id) : undefined;
      if (known && Array.isArray(known.raw) && (op[0] === 'put' || op[0] === 'insert'))
        this.editList(known, op);
      else if (known) this.editKeys(known, op);
      else this.editNetwork(op);
    }
  }

  /** Takes out of their lists all the items that the entry removes or moves, wherever they are by now. */
  private lift(ops: Op[]): void {
    const { byId } = this.image.identities;
    const wanted = new Set<number>();
    const lists = new Set<Known | undefined>();
    for (const op of ops) {
      if (op[0] === 'cut') {
        lists.add(byId.get(op[1]));
        for (const slot of op[2]) wanted.add(slot);
      } else if (op[0] === 'insert') for (const [slot, , arrival] of op[5]) if (arrival) wanted.add(slot);
    }
    for (const list of lists) if (list) this.liftFrom(list, wanted);
    // Only an edited list can have gained an item.
    if (wanted.size)
      for (const list of byId.values())
        if (list.slots && !list.loose && wanted.size) this.liftFrom(list, wanted);
  }

  private liftFrom(list: Known, wanted: Set<number>): void {
    const slots = slotsOf(list);
    const [only] = wanted.size === 1 ? wanted : [];
    for (let end = only ? slots.indexOf(only) + 1 : slots.length; end > 0 && wanted.size; end--) {
      let start = end;
      for (; start > 0 && wanted.delete(slots[start - 1]!); start--)
        this.lifted.set(slots[start - 1]!, (list.raw as unknown[])[start - 1]);
      if (start === end) continue;
      slots.splice(start, end - start);
      (wrap(list.raw) as unknown[]).splice(start, end - start);
      end = start;
    }
  }

  private editList(list: Known, op: Op): void {
    const slots = slotsOf(list);
    const items = wrap(list.raw) as unknown[];
    if (op[0] === 'put') {
      const at = slots.indexOf(op[2]);
      if (at >= 0) Containers.put(items, at, op[3] < 0 ? ABSENT : this.value(op[3]));
    } else if (op[0] === 'insert') {
      const [, , left, right, hint] = op;
      const arriving = op[5].filter(
        ([slot, , arrival]: Inserted) => arrival !== Arrival.Moved || this.lifted.has(slot),
      );
      const after = left && right ? slots.indexOf(left) + 1 : 0;
      const before = left && right && !after ? slots.indexOf(right) : -1;
      const index = !right
        ? slots.length
        : !left
          ? 0
          : after || (before >= 0 ? before : Math.min(hint, slots.length));
      insertInto(
        slots,
        index,
        arriving.map(([slot]) => slot),
      );
      insertInto(
        items,
        index,
        arriving.map(([slot, value, arrival]) =>
          arrival === Arrival.Moved ? this.lifted.get(slot) : this.value(value),
        ),
      );
      arriving.forEach(([, value], at) => value < 0 && Containers.put(items, index + at, ABSENT));
    }
  }

  private editKeys({ id, raw }: Known, op: Op): void {
    const container = wrap(raw) as object;
    const key = (at: number): unknown => keyIn(toRaw(raw), this.values[at]);
    if (op[0] === 'set' || op[0] === 'change' || op[0] === 'delete') {
      const [terms, value] = op[0] === 'delete' ? [op[3]] : [op[4], this.values[op[3]]];
      const present = terms && this.image.identities.of(Containers.get(raw, key(op[2])));
      if (terms?.open && this.joins(value, Containers.get(raw, key(op[2])), terms.open)) return;
      if (terms?.only && present) {
        if (withdraw(present, this.membersOf(present, terms.only))) return;
        noteWithdrawal(this.image.identities, present, id, key(op[2]));
      }
    }
    if (op[0] === 'set') Containers.put(container, this.values[op[2]], this.value(op[3]));
    else if (op[0] === 'change')
      Containers.put(container, key(op[2]), raw instanceof Set ? key(op[2]) : this.value(op[3]));
    else if (op[0] === 'delete') Containers.put(container, key(op[2]), ABSENT);
    else if (op[0] === 'place') {
      const old = Containers.keys(toRaw(raw));
      const present = new Set(old);
      const ahead = new Map(op[2].map(([each, next]) => [next < 0 ? ABSENT : key(next), key(each)]));
      const order = new Set<unknown>();
      const moved = new Set(ahead.values());
      for (const anchor of [...old.filter((each) => !moved.has(each)), ABSENT, ...old]) {
        const run = [anchor];
        while (ahead.has(run.at(-1)) && run.length <= ahead.size) run.push(ahead.get(run.at(-1)));
        for (const each of run.reverse()) if (present.has(each)) order.add(each);
      }
      const first = [...order].findIndex((each, at) => !Object.is(each, old[at]));
      for (const each of first < 0 ? [] : [...order].slice(first)) {
        const value = Containers.get(container, each);
        Containers.put(container, each, ABSENT);
        Containers.put(container, each, value);
      }
    }
  }

  private joins(value: unknown, present: unknown, open: NonNullable<Terms['open']>): boolean {
    const sizes = new Map(open.map(([at, size]) => [this.values[at], size]));
    return new Joining(this.image, this.given, sizes).join(value, present);
  }

  private membersOf({ raw }: Known, listed: number[]): unknown[] {
    return listed.map((each) =>
      Array.isArray(raw) ? (this.image.joined.get(each) ?? each) : this.values[each],
    );
  }

  private editNetwork(op: Op): void {
    const { agents, wires, atoms, identities, unclaimed } = this.image;
    switch (op[0]) {
      case 'add':
        return setBefore(agents, op[1], { name: op[2], ports: op[3], value: this.values[op[4]] }, op[5]);
      case 'declare': {
        if (agents.has(op[1])) return;
        const claims = unclaimed.includes(op[1]) && atoms.has(op[1]);
        const value = claims ? atoms.get(op[1]) : clone(this.plain[op[4]]);
        if (claims) atoms.delete(op[1]);
        agents.set(op[1], { name: op[2], ports: op[3], value });
        return identities.name(value, op[1], claims ? 'stored' : '');
      }
      case 'value':
        if (agents.has(op[1])) agents.get(op[1])!.value = this.values[op[2]];
        return;
      case 'drop':
        return void agents.delete(op[1]);
      case 'wire':
        return setBefore(wires, op[1], clone(op[2]), op[3]);
      case 'unwire':
        return void wires.delete(op[1]);
      case 'atom': {
        const [, name, differences, start] = op;
        const own = this.options.atoms?.get(name);
        const current = atoms.has(name) ? atoms.get(name) : start === null ? ABSENT : this.plain[start];
        if (own) atoms.set(name, merge(own[0], clone(own[1]), current === ABSENT ? clone(own[2]) : current));
        else if (current !== ABSENT) atoms.set(name, patchAtom(current, this.plain[differences]));
        return;
      }
      case 'removed': {
        const named = new Set([...op[1], ...op[2]].map((path) => JSON.stringify(path)));
        this.image.removed = [
          ...this.image.removed.filter((path) => !named.has(JSON.stringify(path))),
          ...op[1],
        ];
        return;
      }
      case 'reset':
        if (op[2] === undefined || isEqual(atoms.get(op[1]), this.plain[op[2]])) atoms.delete(op[1]);
    }
  }

  /** Through the proxy if it has one, since a plain object that is tracked already looks like a second taking over. */
  private value(at: number): unknown {
    return wrap(this.values[at]);
  }
}

export function replay(image: Image, entry: Entry, options: ReplayOptions): void {
  const { identities, joined } = image;
  const find = (id: number): unknown => {
    const known = identities.byId.get(joined.get(id) ?? id);
    return known && !(options.live && known.loose) ? known.raw : options.missing(id);
  };
  const { values, rest, others, bind } = unpack<Rest>(entry.packet, { member: options.member, find });
  const given: Given = new Map();
  bind(identities, options.again, given);
  if (identities.withdrawn.size)
    for (const raw of given.keys()) identities.withdrawn.delete(identities.of(raw)!.id);
  for (const at of entry.intact ?? []) values[at] = originalOf(image, given, values[at]);
  if (!options.live) dropMovedOut(image, given);
  others.forEach((value) => options.opaque(value));
  const ops = joined.size ? entry.ops.map((op) => redirect(op, joined)) : entry.ops;
  new Replay(image, values, rest.plain, given, options).run(ops);
  if (!options.again && (entry.ops.length || 'history' in rest)) image.history = rest.history;
}
