/**
 * The contract between core and the other `@annette` packages, by purpose. Applications must not import it.
 * docs/architecture.md describes it.
 */
import { isPlainWrite } from './atoms/store.ts';
import { rebase as rebaseText } from './common/align-text.ts';
import { fromBase64, toBase64 } from './common/base64.ts';
import { fnv } from './common/fnv.ts';
import { mermaidText } from './common/mermaid.ts';
import { outcomes } from './common/outcomes.ts';
import {
  declaredValues,
  namedValue,
  namedValues,
  seed,
  setNamedValue,
  setStoredValue,
  storedSources,
  storedValue,
} from './contract/atom-values.ts';
import {
  addCallHook,
  addChangeHook,
  addMountHook,
  backedBy,
  describe,
  isFirstRun,
} from './contract/atoms.ts';
import { connectByName, peersAt } from './contract/by-name.ts';
import { documents, loaders, storages, transients } from './contract/capabilities.ts';
import { holdersOf, readCommits } from './contract/commits.ts';
import { isBegun } from './values/late-fill.ts';
import { wraps } from './values/places.ts';
import { copy, get, keys, put } from './contract/containers.ts';
import { addNote, areKept, guardEdits, readEdits } from './contract/edit-reader.ts';
import { exactJson } from './contract/exact-json.ts';
import {
  defineKind,
  fireConnection,
  hasForeignWire,
  networkOfAgent,
  nextConnection,
  readyConnections,
  removeConnection,
  validateAgent,
} from './contract/hooks.ts';
import { migratorOf, valuesOf, withValues } from './contract/migrations.ts';
import {
  connectForeign,
  knownId,
  recastAgent,
  renameAgent,
  setStem,
  soleProxy,
  stemOf,
} from './contract/replicas.ts';
import { hasMadeId, isDeclared, onSuccessor, replaceAgent, rewatch } from './contract/stand-in.ts';
import {
  captureAgent,
  captureNetwork,
  captureWire,
  connectSpent,
  restoreNetwork,
  reviveAgent,
} from './contract/state.ts';
import { storeHooks } from './contract/store-hooks.ts';
import { suspend } from './contract/suspend.ts';
import { textOf } from './contract/text-source.ts';
import {
  asDefaults,
  asNoStep,
  declareAgent,
  isDefaults,
  isNoStep,
  isOpen,
  outsideUndo,
} from './contract/transactions.ts';
import { warnOfUnnamed } from './contract/unnamed.ts';
import { ctxOf } from './contract/views.ts';
import { wholeStateId, wholeStateOf, wholeStates } from './contract/whole-state.ts';
import { exportHistory } from './history/export-history.ts';
import { Guess } from './history/guess.ts';
import { reversibly } from './history/reversibly.ts';
import { importHistory } from './history/import-history.ts';
import { identities, withNote } from './history/notes.ts';
import { rebaseHistory } from './history/rebase-history.ts';
import { histories, historyOf } from './history/undo-redo.ts';
import { asGesture } from './journal/gesture.ts';
import { rehearse } from './journal/rehearse.ts';
import { catchUp, progress } from './journal/transaction.ts';
import { declarations } from './net/state.ts';
import { announce, onAnnounce } from './plugins/announce.ts';
import { rescuers, routers } from './plugins/router.ts';
import { callerSignal, withCallerSignal } from './signals/caller-signal.ts';
import { inEffect } from './signals/in-effect.ts';
import { setOutsider } from './signals/outsider.ts';
import { overhearReads, writesTo } from './signals/overhear.ts';
import { catchErrors, hasEnded, raise } from './signals/rescue.ts';
import { isSplicedOut } from './values/arrays.ts';
import { idOf, isCopy, matchItems } from './values/match-items.ts';
import { isCell } from './values/is-cell.ts';

// Errors
export { checkCore } from './contract/version.ts';
export { fail } from './errors.ts';

// Following the graph
export type { StoreHooks, Stores } from './contract/store-hooks.ts';
export type { Outsider } from './signals/outsider.ts';
export { owned } from './signals/owner.ts';
export { Tracker } from './signals/tracker.ts';
export const Owners = { hasEnded, inEffect, catchErrors, raise, rescuers, callerSignal, withCallerSignal };
export const Outsiders = {
  setOutsider,
  isCell,
  overhearReads,
  writesTo,
  ctxOf,
  suspend,
  storeHooks,
  textOf,
};

// Making changes, and reading them
export type { LiveEdit } from './contract/commits.ts';
export type { EditSite, ValueEdit } from './contract/edit-reader.ts';
export { afterCommit, currentChange, onRollback, transact } from './journal/transaction.ts';
export const Transactions = {
  catchUp,
  isOpen,
  asGesture,
  progress,
  rehearse,
  outsideUndo,
  asNoStep,
  isNoStep,
  asDefaults,
  isDefaults,
  declareAgent,
};
export const Edits = {
  readCommits,
  holdersOf,
  wraps,
  isBegun,
  readEdits,
  withNote,
  identities,
  addNote,
  areKept,
  guardEdits,
  soleProxy,
};

// Values
export { ABSENT } from './absent.ts';
export { thaw } from './values/adopt.ts';
export { clone } from './values/clone.ts';
export { diff } from './values/diff.ts';
export { isEqual } from './values/equal.ts';
export { toRaw } from './values/node.ts';
export { wrap } from './values/proxy.ts';
export { reconcile } from './values/reconcile.ts';
export { isPlainObject, isTracked, shapeOf } from './values/shape.ts';
export const Containers = { get, put, keys, copy, isSplicedOut, idOf, isCopy, matchItems };

// Atoms
export const Atoms = {
  describe,
  addMountHook,
  addChangeHook,
  addCallHook,
  backedBy,
  isFirstRun,
  isPlainWrite,
  outcomes,
};
export const AtomValues = {
  declaredValues,
  namedValues,
  namedValue,
  setNamedValue,
  storedValue,
  setStoredValue,
  seed,
  storedSources,
  warnOfUnnamed,
};

// Nets
export type { Migration, Migrator, StoredStructure } from './contract/migrations.ts';
export type { AgentState, NetworkState, WireState } from './contract/state.ts';
export const Wiring = {
  networkOfAgent,
  defineKind,
  peersAt,
  hasForeignWire,
  connectByName,
  removeConnection,
  nextConnection,
  readyConnections,
  fireConnection,
  stemOf,
  setStem,
};
export const States = {
  captureNetwork,
  captureAgent,
  captureWire,
  restoreNetwork,
  reviveAgent,
  connectSpent,
  connectForeign,
  migratorOf,
  valuesOf,
  withValues,
};
export const StandIns = {
  knownId,
  hasMadeId,
  isDeclared,
  onSuccessor,
  replaceAgent,
  recastAgent,
  renameAgent,
  rewatch,
  validateAgent,
};

// History
export type { PortableHistory } from './history/portable.ts';
export type { Guess };
export type { Merger } from './history/merge.ts';
export { StateHistory } from './history/state-history.ts';
export { type Moment, Timeline } from './history/timeline.ts';
export const Reversals = { Guess, reversibly };
export const PortableHistories = { exportHistory, importHistory, rebaseHistory };

// Where plugins meet
export type { Declaration } from './net/state.ts';
export type { SharedDocument } from './contract/capabilities.ts';
export const Capabilities = {
  histories,
  historyOf,
  declarations,
  documents,
  loaders,
  storages,
  transients,
  wholeStates,
  wholeStateOf,
  wholeStateId,
  routers,
  announce,
  onAnnounce,
};

// Algorithms that several packages need
export { longestRun } from './common/longest-run.ts';
export { isThenable } from './common/thenable.ts';
export { checkSchema } from './schema.ts';
export const Formats = { toBase64, fromBase64, fnv, rebaseText, exactJson, mermaidText };
