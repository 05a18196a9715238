/** A whole image as text, and back. */
import type { AnyAgent } from '@annette/core';
import { fail, Formats, type NetworkState, type PortableHistory } from '@annette/core/internal';
import { Decoder, type DecodeContext } from '../../codec/decoder.ts';
import { damaged, type Message, printSafely, readMessage } from '../../codec/message.ts';
import { joinSteps } from '../../codec/path.ts';
import { checkState, isListOf } from '../../members.ts';
import { checkKind } from '../../value.ts';
import type { Stored } from './archive.ts';
import { checkNotNewer, checkSum, inflated } from './envelope.ts';
import type { Withdrawal } from './identities.ts';
import {
  emptyImage,
  type Image,
  nameAll,
  type Removed,
  setState,
  type StoredAgent,
  type StoredWire,
} from './image.ts';
import { pack, type PackOptions, unpack } from './packet.ts';

type Outline = Pick<
  Image,
  'removed' | 'bare' | 'unclaimed' | 'transformed' | 'ahead' | 'copy' | 'sharedIds'
> & {
  agents: [id: string, name: string, ports: StoredAgent['ports']][];
  wires: [number, StoredWire][];
  writers: [string, number][];
  updates: string[];
  withdrawn?: [number, Withdrawal][];
};

interface Rest {
  atoms: Image['atoms'];
  history: PortableHistory | undefined;
  /** Only changes from this are edits. It is kept if the values cannot be compared with the document instead. */
  base?: Image['base'];
}

/** A writer that has been forgotten is one whose entries have long been in a checkpoint. */
const WRITERS = 64;

/** Gives the data of a checkpoint as JSON, a piece at a time. */
export function* writeCheckpoint(image: Image, options: Omit<PackOptions, 'describe'>): Generator<string> {
  const { removed, bare, unclaimed, transformed, ahead, copy, sharedIds, atoms, history } = image;
  const agents = [...image.agents];
  const outline: Outline = {
    agents: agents.map(([id, { name, ports }]) => [id, name, ports]),
    wires: [...image.wires],
    writers: [...image.writers].slice(image.continues ? 0 : -WRITERS),
    updates: image.updates.map(Formats.toBase64),
    ...{ removed, bare, unclaimed, transformed, ahead, copy, sharedIds },
    ...(image.identities.withdrawn.size > 0 && { withdrawn: [...image.identities.withdrawn] }),
  };
  const describe: PackOptions['describe'] = (at, steps) => {
    if (at !== undefined) return `value${joinSteps(steps)} of ${agents[at]![1].name} "${agents[at]![0]}"`;
    return steps[0] === '.atoms'
      ? `value${joinSteps(steps.slice(2))} of atom ${steps[1]?.replace(/^\.get\((.*)\)$/, '$1')}`
      : 'a value in the undo history';
  };
  yield '[';
  yield* pack(
    agents.map(([, { value }]) => value),
    { atoms, history, ...(ahead && image.lags && { base: image.base }) } satisfies Rest,
    { ...options, describe },
  );
  yield `,${printSafely(outline, {})}]`;
}

export interface ReadOptions {
  /** The application's version, which the data must not be past. */
  version: number;
  editable: boolean | undefined;
  member: (id: string, name: string, ports: StoredAgent['ports']) => AnyAgent;
  /** Told of each object that is no container. */
  opaque(value: object): void;
}

/** What the first release stored: the whole state, with no identities. */
function readWhole(message: Message, text: string, image: Image, context: DecodeContext): Image {
  const record = checkState<NetworkState & { removed: Removed[]; history?: PortableHistory }>(
    new Decoder(message.data, {}, context).run(),
  );
  if (!isListOf(record.removed, (path) => isListOf(path, (step) => typeof step === 'string')))
    damaged('its list of removals is wrong');
  Object.assign(image, { removed: record.removed, history: record.history });
  return nameAll(setState(image, record), String(Formats.fnv(text)));
}

function dataOf({ body }: Stored, text: string, message: Message, editable: boolean | undefined): unknown[] {
  if (body === undefined) return (checkSum(text, message, editable), message.data);
  return Formats.fnv(body) === message.sum
    ? (JSON.parse(body) as unknown[])
    : damaged('its checksum is wrong');
}

export function readCheckpoint(stored: Stored, { version, editable, member, opaque }: ReadOptions): Image {
  const text = inflated(stored.head!);
  const message = readMessage(text, {});
  checkKind(message, 'stored', 'checkpoint');
  const image = emptyImage(checkNotNewer(message.version, version));
  if (message.kind === 'stored')
    return Object.assign(readWhole(message, text, image, { member }), { copy: true });
  const [packet, { agents, wires, writers, updates, withdrawn, ...fields }] = dataOf(
    stored,
    text,
    message,
    editable,
  ) as [unknown, Outline];
  const find = (id: number): Blob =>
    stored.blobs.get(id) ?? fail('damaged-data', 'One of its Blobs is missing.');
  const { values, rest, others, bind } = unpack<Rest>(packet, { member, find });
  bind(image.identities);
  image.identities.withdrawn = new Map(withdrawn);
  others.forEach(opaque);
  return Object.assign(image, fields, rest, {
    lags: !!rest.base,
    agents: new Map(agents.map(([id, name, ports], at) => [id, { name, ports, value: values[at] }])),
    wires: new Map(wires),
    writers: new Map(writers),
    updates: updates.map(Formats.fromBase64),
  });
}
