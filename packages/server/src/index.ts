export type { Access, Authorize, Grant } from './access.ts';
export type { Limits } from './limits.ts';
export { startSyncServer, type SyncServer, type SyncServerOptions } from './start.ts';
export { signedTokens, signToken, type TokenOptions } from './tokens.ts';
