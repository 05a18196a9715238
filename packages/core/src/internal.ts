/** For the other `@annette` packages only. Applications must not import this entry. */
export { addCallHook, addChangeHook, holderOf, isAction, isFirstRun } from './atoms/hooks.ts';
export { addMountHook, backedBy, namedValues, resetNamedValue, setNamedValue } from './atoms/named.ts';
export { seedAtom } from './atoms/seed.ts';
export { setStoredValue, storedSources, storedValue } from './atoms/stored.ts';
export { fromBase64, toBase64 } from './common/base64.ts';
export { fnv } from './common/fnv.ts';
export { isPlainObject, isThenable } from './common/guards.ts';
export { longestRun } from './common/longest-run.ts';
export { mermaidText } from './common/mermaid.ts';
export { fail } from './errors.ts';
export { exactJson } from './common/exact-json.ts';
export { exportHistory } from './history/export-history.ts';
export { importHistory, onHistory } from './history/import-history.ts';
export { type PortableHistory } from './history/portable.ts';
export { type Reversal, reversibly } from './history/reversibly.ts';
export { StateHistory } from './history/state-history.ts';
export { type Moment, Timeline } from './history/timeline.ts';
export { type EditSite, isUnwritten, readEdits, type ValueEdit, withNote } from './journal/edit-reader.ts';
export { inTransaction } from './journal/in-transaction.ts';
export { outsideUndo } from './journal/outside-undo.ts';
export { afterCommit, currentChange, onRollback, rehearse, transact } from './journal/transaction.ts';
export { connectByName, peersAt } from './net/by-name.ts';
export { defineKind, fireConnection, networkOfAgent, readyConnections, validateAgent } from './net/hooks.ts';
export { nextConnection } from './net/next-connection.ts';
export {
  connectForeign,
  describeAtom,
  isPersisted,
  knownId,
  recastAgent,
  soleProxy,
  writtenValue,
} from './net/replicas.ts';
export { hasMadeId, onSuccessor, replaceAgent, rewatch } from './net/stand-in.ts';
export {
  type AgentState,
  captureAgent,
  captureNetwork,
  captureWire,
  connectSpent,
  type NetworkState,
  removeConnection,
  restoreNetwork,
  reviveAgent,
  type WireState,
} from './net/state.ts';
export { announce, onAnnounce } from './plugins/announce.ts';
export { checkSchema } from './schema.ts';
export { callerSignal, withCallerSignal } from './signals/caller-signal.ts';
export { inEffect } from './signals/in-effect.ts';
export { isCell } from './signals/is-cell.ts';
export { type Outsider, setOutsider } from './signals/outsider.ts';
export { owned } from './signals/owner.ts';
export { catchErrors, hasEnded, raise } from './signals/rescue.ts';
export { Tracker } from './signals/tracker.ts';
export { ABSENT, getItem, keysOf, mapChildren, putItem, shallowCopy } from './values/container.ts';
export { isEqual } from './values/equal.ts';
export { kindOf, toRaw } from './values/node.ts';
export { wrap } from './values/proxy.ts';
export { isAdopted, shapeOf } from './values/shape.ts';
export { isTracked, tracked } from './values/tracked.ts';
export { writableCopy } from './values/writable.ts';
