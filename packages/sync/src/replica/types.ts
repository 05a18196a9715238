import type { Agent, AnnetteError, Atom } from '@annette/core';
import type { Migration } from '@annette/core/internal';
import type * as Y from 'yjs';
import type { ConflictResolver } from '../updaters/conflict-resolver.ts';
import type { FieldMerges } from './fields.ts';
import type { LocalFilter } from './members.ts';

/** Options of `replicate`. */
export interface ReplicateOptions {
  /** The fields that are counters, texts, or resolved by a strategy. */
  fields?: FieldMerges;
  /** The agents and atoms that stay on this replica. */
  local?: LocalFilter;
  /** Has the strategies that `fields` names. The default has the built-in ones. */
  resolver?: ConflictResolver;
  /** Random unless given. With the id of an earlier run, this replica fires the wires that that one left waiting. */
  nodeId?: string;
  /** The application's version. The default is the last migration's, or else that of `persist`. */
  version?: number;
  /** As for `persist`, whose migrations are the default. Each must give the same result for the same data. */
  migrations?: Record<number, Migration>;
  /** Hears of data that cannot be sent, and of bad data that arrived. The default is `console.error`. */
  onError?: (error: AnnetteError) => void;
}

/** A network that is attached to a document. */
export interface Replica {
  readonly doc: Y.Doc;
  readonly nodeId: string;
  /** The `Y.Text` of a string, for an editor to bind to. From then on that string merges as text. */
  getText(target: Agent | Atom<unknown>, path?: readonly (string | number)[]): Y.Text;
  /** The `Y.XmlFragment` of a field that is declared as `'richText'`, for Tiptap or ProseMirror to bind to. */
  getFragment(target: Agent | Atom<unknown>, path?: readonly (string | number)[]): Y.XmlFragment;
  /** Detaches the network. Both it and the document keep what they hold. */
  stop(): void;
}
