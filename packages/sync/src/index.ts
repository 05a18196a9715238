export { compactDocument } from './document/compact.ts';
export { createPresence, type Presence } from './presence.ts';
export type { FieldMerge, FieldMerges } from './replica/fields.ts';
export { replicate } from './replica/replicate.ts';
export type { Replica, ReplicateOptions } from './replica/types.ts';
export { registerSyncRules, RemoteAgent, SyncAgent, SyncNetwork } from './sync-network.ts';
export { applyRemoteOperations, type SyncOperation } from './transport/operations.ts';
export { syncOverPort, type SyncPort, type SyncPortOptions, syncTabs } from './transport/port.ts';
export * from './updaters/index.ts';
