export { compactDocument } from './document/compact.ts';
export { createPresence, type Presence } from './presence.ts';
export type { FieldMerge, FieldMerges } from './replica/fields.ts';
export { type Replica, replicate, type ReplicateOptions } from './replica/replicate.ts';
export { registerSyncRules, RemoteAgent, SyncAgent, SyncNetwork } from './sync-network.ts';
export { applyRemoteOperations, type SyncOperation } from './transport/operations.ts';
export { syncOverPort, type SyncPort, type SyncPortOptions, syncTabs } from './transport/port.ts';
export * from './updaters/index.ts';
