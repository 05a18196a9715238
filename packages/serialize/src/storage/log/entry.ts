/** One save of one writer. docs/formats.md specifies it. */
import type { PortType } from '@annette/core';
import type { PortableHistory } from '@annette/core/internal';
import type { Removed, StoredWire } from './image.ts';
import type { Packet } from './packet.ts';

/** An index into the entry's values. -1 is a hole in a list. */
type Value = number;
type Ports = Record<string, PortType>;

export const enum Arrival {
  New,
  /** It was elsewhere, and stays away if another writer has deleted it. */
  Moved,
  /** It was deleted earlier, and may have been brought back by another writer too. */
  Returned,
}

export type Inserted = [slot: number, value: Value, arrival: Arrival];

/** How a write to a key gets on with a container that another writer has put there, or added to. */
export interface Terms {
  /** The containers in the value that join the ones in their place, each with the size that it was made with. */
  open?: [container: Value, size: number][];
  /** It takes back the making of a collection that has these slots or keys. If that has others, only these go. */
  only?: number[];
}

export type Op =
  /** `change` is for a key that is there already. */
  | ['set' | 'change', container: number, key: Value, value: Value, terms?: Terms]
  | ['delete', container: number, key: Value, terms?: Terms]
  /** Each key goes before the one that follows it in the list, or with -1 last. */
  | ['place', container: number, keys: [key: Value, next: Value][]]
  | ['put', list: number, slot: number, value: Value]
  | ['cut', list: number, slots: number[]]
  /** A neighbour of 0 is the list's end. */
  | ['insert', list: number, left: number, right: number, index: number, items: Inserted[]]
  | ['add', agent: string, name: string, ports: Ports, value: Value, before: string | null]
  /** The application made it, so one that is stored already stands. Its value is in `rest.plain`. */
  | ['declare', agent: string, name: string, ports: Ports, plain: number]
  | ['value', agent: string, value: Value]
  | ['drop', agent: string]
  | ['wire', wire: number, state: StoredWire, before: number | null]
  | ['unwire', wire: number]
  /** In `rest.plain`: the differences, and the value that they start from if the atom had none. */
  | ['atom', name: string, differences: number, start: number | null]
  /** Given a value in `rest.plain`, it resets only an atom that equals that. */
  | ['reset', name: string, only?: number]
  /** Defaults that the user has removed, and that have come back. */
  | ['removed', gone: Removed[], back: Removed[]]
  /** The ops up to the next of these count only if the wire is still waiting. 0 is no condition. */
  | ['if', wire: number];

const ON_CONTAINERS = ['set', 'change', 'delete', 'place', 'put', 'cut', 'insert'] as const;

/** Whether an op edits a container, whose id is then its first operand. */
export function isOnContainer(op: Op): op is Extract<Op, [(typeof ON_CONTAINERS)[number], ...unknown[]]> {
  return (ON_CONTAINERS as readonly string[]).includes(op[0]);
}

export interface Rest {
  plain: unknown[];
  history?: PortableHistory | undefined;
}

export interface Entry {
  writer: string;
  number: number;
  ops: Op[];
  packet: Packet;
  /** The values that were deleted, and come back unchanged. What the reader has under their ids is as good or newer. */
  intact?: number[];
  /** Updates to the replica's document, in base64. Unset if the network had no replica. */
  updates?: string[];
  /** The indexes of those that put in the document what runs with no replica did. */
  revisions?: number[];
  /** With a replica: whether it also changes what the document does not hold. */
  local?: boolean;
}

/** An entry that this tab has made, until it is sure to be stored. */
export interface Pending {
  readonly entry: Entry;
  readonly text: string;
  /** It has a Blob, or a value that could not be written, and so only a checkpoint can store it. */
  readonly partial: boolean;
  /** Each atom's value before and after, which merge better than their differences do. */
  readonly atoms: Map<string, [before: unknown, after: unknown, initial: unknown]>;
  /** When it was found in the storage. */
  storedAt?: number | undefined;
}
