/** How storage and replication meet, with neither knowing the other. */
import type { Agent } from '../net/agent.ts';
import { Capability } from '../plugins/capability.ts';
import type { Migrator } from './migrations.ts';
import type { NetworkState } from './state.ts';

/** A replicated network has one truth, its document. Storage keeps that as updates that it cannot read. */
export interface SharedDocument {
  /** Whether the document has the say on an agent, or on the atom with this name. */
  shares(subject: Agent | string): boolean;
  /** The whole document, as one update. */
  encode(): Uint8Array;
  /** Takes in updates, in any order and however often. */
  apply(updates: readonly Uint8Array[]): void;
  /** Calls `listener` with each update that did not come through `apply`. Returns a function that stops it. */
  listen(listener: (update: Uint8Array) => void): () => void;
  /** Gives a start-up agent the made id that it had in an earlier run. */
  rename(agent: Agent, id: string): void;
  /** Has this replica fire the wires that an earlier run left waiting. Each is agent, port, agent, port. */
  inherit(wires: string[][]): void;
  /** Says that the wires which wait now are being stored, so that a later run may fire them. */
  bequeath(): void;
  /**
   * The update that takes the document of `updates` to `state`, as if a user had made those changes. Given `base`, it
   * makes only the changes from that to `state`. It also takes back whatever else the `surplus` updates did.
   */
  revise(
    updates: readonly Uint8Array[],
    state: NetworkState,
    base?: NetworkState,
    surplus?: readonly Uint8Array[],
  ): Uint8Array;
  /** Whether an update is of this document, and not of another that was stored under the same key. */
  owns(update: Uint8Array): boolean;
  /** Sends what has changed with no entry in the journal, such as a Date. */
  recheck(): void;
}

export interface Storage {
  /** Whether the network shows stored values that no document came with. */
  readonly hasBareValues: boolean;
  /** Says that the document has won over those values. */
  overruled(): void;
  /** The application's version and migrations, which a replica takes on unless it has its own. */
  readonly migrator: Migrator;
}

/** The reads and writes of a storage, for whoever must not act in the middle of one. */
export interface Loader {
  /** Whether the first read is still to end. */
  readonly loading: boolean;
  /** Resolves when nothing is being read or written. */
  idle(): Promise<void>;
  reload(): void;
}

/** A field of an agent's value that speaks of this page alone, and that storage leaves out. */
export interface Transient {
  readonly id: string;
  readonly key: string;
}

export const transients = /* @__PURE__ */ new Capability<Transient>();
export const documents = /* @__PURE__ */ new Capability<SharedDocument>();
export const storages = /* @__PURE__ */ new Capability<Storage>();
export const loaders = /* @__PURE__ */ new Capability<Loader>();
