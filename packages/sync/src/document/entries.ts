/** The entries of the document's one `Y.Map`: their keys, and the checks that their values must pass. */
import { decode, isAbsent, type Json } from './encoding.ts';
import type { Seed, Vote } from './place.ts';
import { isPosition } from './positions.ts';

/** The name of the map, and the start of the name of each text. */
export const LAYOUT = 'annette';
export const VERSION = 1;

/** A key is a tag, then for some tags a writer, then a path. */
export const Tag = {
  Format: 'f',
  Seed: 's',
  Kept: 'k',
  Removed: 'x',
  Value: 'v',
  Item: 'i',
  Move: 'm',
  Share: 'c',
  Vote: 'r',
  Wire: 'w',
} as const;

export interface WireEntry {
  ends: [agent: string, port: string, agent: string, port: string];
  state: 'structural' | 'waiting' | 'spent';
  /** Higher than that of every wire that its maker had seen. */
  rank: number;
  /** The maker's node id. */
  by: string;
  name?: string;
}

const PORT_TYPES: unknown[] = ['main', 'aux', 'wait', 'hold', 'sync', 'remote'];

const isText = (value: unknown): value is string => typeof value === 'string';

function isValue(json: Json | undefined, depth: number): boolean {
  decode(json, depth);
  return true;
}

function isSeed({ at, name, ports, value }: Seed, ofAgent: boolean): boolean {
  if (!Number.isFinite(at) || !isValue(value, 0) || isAbsent(value)) return false;
  if (!ofAgent) return name === undefined && ports === undefined;
  const types = typeof ports === 'object' && ports && !Array.isArray(ports) && Object.values(ports);
  return isText(name) && !!name && !!types && types.every((type) => PORT_TYPES.includes(type));
}

function isVote({ at, by, strategy, value }: Vote, depth: number): boolean {
  return Number.isFinite(at) && isText(by) && isText(strategy) && isValue(value, depth);
}

function isWire({ ends, state, rank, by, name }: WireEntry): boolean {
  return (
    Array.isArray(ends) &&
    ends.length === 4 &&
    ends.every(isText) &&
    (ends[0] !== ends[2] || ends[1] !== ends[3]) &&
    ['structural', 'waiting', 'spent'].includes(state) &&
    Number.isSafeInteger(rank) &&
    isText(by) &&
    (name === undefined || isText(name))
  );
}

/** Parses the value of an entry whose path has `depth` steps below its root. Throws if it does not fit its tag. */
export function parseEntry(tag: string, text: unknown, depth: number, ofAgent: boolean): unknown {
  if (!isText(text)) throw new Error('it is not JSON text');
  const json = JSON.parse(text) as Json;
  const fields: unknown = json ?? {};
  const fits = (): boolean => {
    if (tag === Tag.Value) return isValue(json, depth);
    if (tag === Tag.Item)
      return Array.isArray(json) && isPosition(json[0]) && isValue(json[1], depth) && !isAbsent(json[1]);
    if (tag === Tag.Move) return json === null || isPosition(json);
    if (tag === Tag.Removed || tag[0] === Tag.Kept) return !depth && json === true;
    if (tag === Tag.Wire) return isWire(fields as WireEntry);
    if (tag[0] === Tag.Share) return Number.isFinite(json);
    if (tag[0] === Tag.Vote) return isVote(fields as Vote, depth);
    return tag[0] === Tag.Seed && !depth && isSeed(fields as Seed, ofAgent);
  };
  if (!fits()) throw new Error('its value does not fit its key');
  return json;
}
