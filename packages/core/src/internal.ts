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
