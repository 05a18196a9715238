/** For the other `@annette` packages only. Applications must not import this entry. */
export { addMountHook, backedBy, namedValues, resetNamedValue, setNamedValue } from './atoms/named.ts';
export { fail } from './errors.ts';
export { type Moment, Timeline } from './history/timeline.ts';
export { afterCommit, currentChange, onRollback, rehearse, transact } from './journal/transaction.ts';
export { defineKind, fireConnection, networkOfAgent, readyConnections, validateAgent } from './net/hooks.ts';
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
export { owned } from './signals/owner.ts';
export { Tracker } from './signals/tracker.ts';
export { isEqual } from './values/equal.ts';
export { toRaw } from './values/node.ts';
export { isTracked, tracked } from './values/tracked.ts';
export { announce, onAnnounce } from './plugins/announce.ts';
export { checkSchema, type SchemaResult } from './schema.ts';
export * from './extra/sync.ts';
export { exactJson } from './exact-json.ts';
export { connectByName, peersAt } from './net/by-name.ts';
export { writableCopy } from './values/writable.ts';
export { addCallHook, addChangeHook, holderOf, isAction, isFirstRun } from './atoms/hooks.ts';
export { type Reversal, reversibly } from './history/reversibly.ts';
export { outsideUndo } from './journal/outside-undo.ts';
export { StateHistory, type StateHistoryOptions } from './history/state-history.ts';
export { inEffect } from './signals/in-effect.ts';
export { isAdopted, shapeOf } from './values/shape.ts';
export { wrap } from './values/proxy.ts';
export { seedAtom } from './atoms/seed.ts';
export { exportHistory } from './history/export-history.ts';
export { importHistory, onHistory } from './history/import-history.ts';
export type { PortableHistory } from './history/portable.ts';
export { hasMadeId, onSuccessor, replaceAgent, rewatch } from './net/stand-in.ts';
export { catchErrors, hasEnded, raise } from './signals/rescue.ts';
export { callerSignal, withCallerSignal } from './signals/caller-signal.ts';
export { isCell } from './signals/is-cell.ts';
export { type Outsider, setOutsider } from './signals/outsider.ts';
export { ABSENT, getItem, keysOf, mapChildren, putItem, shallowCopy } from './values/container.ts';
export { kindOf } from './values/node.ts';
export { setStoredValue, storedSources, storedValue } from './atoms/stored.ts';
export { nextConnection } from './net/next-connection.ts';
