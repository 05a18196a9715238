/** A network as plain data, and the document that carries one out of the process. */
import type { Network, PortType } from '@annette/core';
import { AtomValues, fail, isPlainObject, States } from '@annette/core/internal';
import { show } from '../text/show.ts';
import type { Recording } from './recording.ts';

/** A network at one moment. Agents' values are snapshots. */
export interface DevToolsState {
  /** In the order of adding. */
  agents: { id: string; name: string; ports: Record<string, PortType>; value: unknown }[];
  /** Oldest first. An end is an agent's id and a port's name. */
  wires: { source: [string, string]; destination: [string, string]; spent: boolean; name?: string }[];
  /** The named atoms that have been written. */
  atoms: Record<string, unknown>;
  /** The other atoms that have been written, by `String(atom)`. They are not exported. */
  unnamedAtoms: Record<string, unknown>;
}

const FORMAT = 'annette-devtools';
const VERSION = 1;

export function stateOf(recording: Recording): DevToolsState {
  const { network } = recording;
  const { agents, wires, atoms } = States.captureNetwork(network);
  const unnamed = recording
    .unnamedAtoms()
    .map((atom) => [String(atom), AtomValues.storedValue(network, atom)]);
  return { agents, wires, atoms: Object.fromEntries(atoms), unnamedAtoms: Object.fromEntries(unnamed) };
}

export function toDocument(name: string, { agents, wires, atoms }: DevToolsState): object {
  return { format: FORMAT, version: VERSION, name, agents, wires, atoms };
}

/** Throws unless `document` has our mark and a version that this release reads. */
export function checkHeader(document: unknown): Record<string, unknown> {
  if (!isPlainObject(document) || document.format !== FORMAT)
    return fail(
      'invalid-state',
      `Expected a state that Annette's devtools exported, not ${show(document, 60)}.`,
    );
  if (document.version === VERSION) return document;
  return fail(
    'invalid-state',
    `The state has format version ${show(document.version)}, and this release reads ${VERSION}. Upgrade @annette/devtools.`,
  );
}

function checkAll(items: unknown, field: string, isSound: (item: Record<string, unknown>) => boolean): void {
  if (!Array.isArray(items)) fail('invalid-state', `The state is damaged: "${field}" is not a list.`);
  const at = items.findIndex((item) => !isPlainObject(item) || !isSound(item));
  if (at >= 0) fail('invalid-state', `The state is damaged: ${field}[${at}] is ${show(items[at])}.`);
}

/** Makes a network match a document, as one change or not at all. */
export function restoreDocument(network: Network, document: unknown, name: string): void {
  const { agents, wires, atoms } = checkHeader(document);
  const isText = (value: unknown): boolean => typeof value === 'string';
  const isEnd = (end: unknown): boolean => Array.isArray(end) && end.length === 2 && end.every(isText);
  checkAll(agents, 'agents', ({ id, name, ports }) => isText(id) && isText(name) && isPlainObject(ports));
  checkAll(
    wires,
    'wires',
    ({ source, destination, spent, name = '' }) =>
      isEnd(source) && isEnd(destination) && typeof spent === 'boolean' && isText(name),
  );
  if (!isPlainObject(atoms)) fail('invalid-state', 'The state is damaged: "atoms" is not an object.');
  const state = { ...({ agents, wires } as DevToolsState), atoms: Object.entries(atoms) };
  States.restoreNetwork(network, state, { name, origin: 'history' });
}
