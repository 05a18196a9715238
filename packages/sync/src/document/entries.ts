/** The entries of the document's `Y.Map`: their keys, and the checks that their values must pass. */
import { fail } from '@annette/core/internal';
import { checkJson, isAbsent, type Json } from './encoding.ts';
import type { Vote } from './place.ts';
import type { PositionJson } from './positions.ts';
import type { Seed } from './root.ts';

/** The name of the map. */
export const LAYOUT = 'annette';
/** Layout 2 has all the entries of layout 1, and more. */
export const VERSION = 2;

/** A key is a tag, then for some tags a writer, then a path. */
export const Tag = {
  Format: 'f',
  Version: 'a',
  Patch: 'g',
  Seed: 's',
  Kept: 'k',
  Standing: 'h',
  Removed: 'x',
  Value: 'v',
  Item: 'i',
  Pin: 'p',
  Bar: 'b',
  Move: 'm',
  Deleted: 'd',
  Share: 'c',
  Vote: 'r',
  TextName: 't',
  Stem: 'n',
  Wire: 'w',
  Fired: 'e',
} as const;

/** The list is given unless the item's path names it. */
export type ItemEntry = [at: PositionJson, value: Json, list?: string];

/** A move to a list other than the one that the item began in. `back` is where it goes if that closes a cycle. */
export interface MoveEntry {
  to: string;
  at: PositionJson;
  /** Higher than that of every move that its maker had seen. */
  rank: number;
  back?: [list: string, at: PositionJson];
}

export interface WireEntry {
  ends: [agent: string, port: string, agent: string, port: string];
  state: 'structural' | 'waiting' | 'spent';
  /** Higher than that of every wire that its maker had seen. */
  rank: number;
  /** The maker's node id. */
  by: string;
  name?: string;
  /** How often it has gone back to waiting after a firing that is marked. */
  round?: number;
}

/** Throws unless a key that names a layout names one that can be read. */
export function checkLayout(key: string, what: string): void {
  const layout = key.slice(2);
  if (layout !== '1' && layout !== `${VERSION}`)
    fail(
      'unsupported-version',
      `${what} has layout ${layout}, and this @annette/sync reads ${VERSION}. Upgrade it.`,
    );
}

const PORT_TYPES: unknown[] = ['main', 'aux', 'wait', 'hold', 'sync', 'remote'];

const isText = (value: unknown): value is string => typeof value === 'string';

function isValue(json: Json | undefined, depth: number): boolean {
  checkJson(json, depth);
  return true;
}

function isSeed({ at, name, ports, value, version }: Seed, ofAgent: boolean): boolean {
  if (!Number.isFinite(at) || !isValue(value, 0) || isAbsent(value) || !Number.isFinite(version ?? 0))
    return false;
  if (!ofAgent) return name === undefined && ports === undefined;
  const types = typeof ports === 'object' && ports && !Array.isArray(ports) && Object.values(ports);
  return isText(name) && !!name && !!types && types.every((type) => PORT_TYPES.includes(type));
}

function isVote({ at, by, strategy, value }: Vote, depth: number): boolean {
  return Number.isFinite(at) && isText(by) && isText(strategy) && isValue(value, depth);
}

function isMove({ to, rank, back }: MoveEntry): boolean {
  return isText(to) && Number.isSafeInteger(rank) && (!back || isText(back[0]));
}

function isWire({ ends, state, rank, by, name, round = 0 }: WireEntry): boolean {
  return (
    Array.isArray(ends) &&
    ends.length === 4 &&
    ends.every(isText) &&
    (ends[0] !== ends[2] || ends[1] !== ends[3]) &&
    ['structural', 'waiting', 'spent'].includes(state) &&
    [rank, round].every(Number.isSafeInteger) &&
    isText(by) &&
    (name === undefined || isText(name))
  );
}

/**
 * Parses the value of an entry whose path has `depth` steps after its first. Throws if it does not fit its tag.
 * Positions and paths are checked as they are looked up.
 */
export function parseEntry(tag: string, text: unknown, depth: number, ofAgent: boolean): unknown {
  if (!isText(text)) throw new Error('it is not JSON text');
  const json = JSON.parse(text) as Json;
  const fields: unknown = json ?? {};
  const fits = (): boolean => {
    if (tag === Tag.Value) return isValue(json, depth);
    if (tag === Tag.Item || tag === Tag.Pin)
      return Array.isArray(json) && isValue(json[1], depth) && !isAbsent(json[1]) && isText(json[2] ?? '');
    if (tag === Tag.Move) return json === null || Array.isArray(json) || isMove(fields as MoveEntry);
    if (tag === Tag.Stem) return true;
    if (tag === Tag.TextName) return isText(json) && json[0] === '/';
    if (tag === Tag.Removed || tag[0] === Tag.Kept) return !depth && json === true;
    if (tag === Tag.Wire) return isWire(fields as WireEntry);
    if (tag[0] === Tag.Deleted || tag === Tag.Bar || tag === Tag.Fired) return json === true;
    if (tag[0] === Tag.Share || tag[0] === Tag.Standing) return Number.isFinite(json);
    if (tag[0] === Tag.Vote) return isVote(fields as Vote, depth);
    return tag[0] === Tag.Seed && !depth && isSeed(fields as Seed, ofAgent);
  };
  if (!fits()) throw new Error('its value does not fit its key');
  return json;
}
