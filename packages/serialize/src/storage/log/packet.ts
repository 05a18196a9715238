/** Values as the log holds them: the codec's tokens, with the id of each container and the slots of each edited list. */
import type { AnyAgent } from '@annette/core';
import { Decoder, type DecodeContext } from '../../codec/decoder.ts';
import { Encoder } from '../../codec/encoder.ts';
import { damaged } from '../../codec/message.ts';
import { isListOf } from '../../members.ts';
import { type Identities, isContainer, type Known, sizeOf } from './identities.ts';

/** Numbers as pairs of a count and a first, since most follow the one before. */
type Runs = number[];

/** `tokens` spell `[values, rest]`. Only the containers in `values` have ids. */
export type Packet = [tokens: unknown[], ids: Runs, slots: [id: number, slots: Runs][]];

export interface PackOptions {
  /** The id of a container or a Blob that the reader has already. */
  knownId(value: object, inValues: boolean): number | undefined;
  /** For any other container in `values`: its identity, and what to read in its place. */
  define(container: object): [Pick<Known, 'id' | 'slots'>, object];
  /** Told of each other object there, which can change with no entry in the journal. */
  opaque: ((value: object) => void) | undefined;
  memberId(agent: AnyAgent): string | undefined;
  /** Words the path to a value, given its place in `values`, or nothing for `rest`. */
  describe(at: number | undefined, steps: string[]): string;
  skip?: ((error: unknown) => void) | undefined;
}

function addTo(runs: Runs, id: number, expected: number): void {
  if (id === expected && runs.length) runs[runs.length - 2]!++;
  else runs.push(1, id);
}

export function toRuns(ids: readonly number[]): Runs {
  const runs: Runs = [];
  ids.forEach((id, at) => addTo(runs, id, ids[at - 1]! + 1));
  return runs;
}

export function fromRuns(runs: Runs): number[] {
  const ids: number[] = [];
  for (let at = 0; at < runs.length; at += 2)
    for (let step = 0; step < runs[at]!; step++) ids.push(runs[at + 1]! + step);
  return ids;
}

/** Gives the packet as JSON, a piece at a time. */
export function* pack(values: unknown[], rest: object, options: PackOptions): Generator<string> {
  const root = [values, rest];
  const ids: Runs = [];
  const slots: Packet[2] = [];
  let expected = 0;
  let inValues = true;
  const enter = (value: object): object => {
    if (value === rest) inValues = false;
    if (!isContainer(value)) return (options.opaque?.(value), value);
    if (!inValues || value === root || value === values) return value;
    const [known, source] = options.define(value);
    addTo(ids, known.id, expected);
    expected = known.id + 1 + sizeOf(source);
    if (known.slots) slots.push([known.id, toRuns(known.slots)]);
    return source;
  };
  const encoder = new Encoder(
    {},
    {
      enter,
      memberId: options.memberId,
      skip: options.skip,
      knownId: (value) => options.knownId(value, inValues && value !== rest),
      describe: ([side, ...steps]) =>
        side === '[0]'
          ? options.describe(Number(steps[0]?.slice(1, -1)), steps.slice(1))
          : options.describe(undefined, steps),
    },
  );
  let start = '[[';
  for (const piece of encoder.pieces(root)) {
    yield start + piece;
    start = ',';
  }
  yield `],${JSON.stringify(ids)},${JSON.stringify(slots)}]`;
}

/** Reads a packet. `bind` then gives its containers their ids, and notes in `bound` what had each id before. */
export function unpack<Rest>(
  packet: unknown,
  context: DecodeContext,
): {
  values: unknown[];
  rest: Rest;
  others: object[];
  bind(identities: Identities, onlyNew?: boolean, bound?: Map<object, Known | undefined>): void;
} {
  if (!isListOf(packet, Array.isArray) || packet.length !== 3) damaged('its values are wrong');
  const [tokens, runs, slots] = packet as unknown as Packet;
  const decoder = new Decoder(tokens, {}, context);
  const root = decoder.run();
  if (!Array.isArray(root) || !Array.isArray(root[0]) || !isContainer(root[1]))
    damaged('its values are wrong');
  const objects = decoder.objects.slice(2, decoder.objects.indexOf(root[1])) as object[];
  const bind = (identities: Identities, onlyNew?: boolean, bound?: Map<object, Known | undefined>): void => {
    const taken = new Set<number>();
    let [run, left, id] = [-2, 0, 0];
    for (const raw of objects) {
      if (!isContainer(raw)) continue;
      if (!left) [left = damaged('it has too few ids'), id = 0] = runs.slice((run += 2), run + 2);
      if (onlyNew && identities.byId.has(id)) taken.add(id);
      else {
        bound?.set(raw, identities.byId.get(id));
        identities.bind(id, raw);
      }
      id += 1 + sizeOf(raw);
      left--;
    }
    for (const [list, listed] of slots)
      if (!taken.has(list))
        (identities.byId.get(list) ?? damaged('its slots are wrong')).slots = fromRuns(listed);
  };
  return {
    values: root[0],
    rest: root[1] as Rest,
    others: decoder.objects.filter((raw): raw is object => !isContainer(raw)),
    bind,
  };
}
