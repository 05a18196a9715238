export type { Access } from './access.ts';
export { startSyncServer, type SyncServer, type SyncServerOptions } from './server.ts';
