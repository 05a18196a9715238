import type { Authorize } from './access.ts';
import type { Limits } from './limits.ts';

/** Options of `startSyncServer`. It needs `token`, `secret` or `authorize`. */
export interface SyncServerOptions {
  /** The default is 1234, and 0 takes any free one. */
  port?: number;
  /** The default is 127.0.0.1. */
  host?: string;
  /** A SQLite file, `:memory:`, or a `postgres://` URL. The default is `sync.sqlite`. */
  database?: string;
  /** Joins the other instances that have this Redis and this database. */
  redisUrl?: string;
  /** Lets a client read and write every document. */
  token?: string;
  /** Lets a client read every document. */
  readToken?: string;
  /** Checks the tokens that `signToken` makes. It needs 32 characters or more. */
  secret?: string;
  /** Decides in place of the tokens and the secret. */
  authorize?: Authorize;
  limits?: Limits;
}

/** A server that is listening. */
export interface SyncServer {
  /** For `collaborate({ url })`, or any Hocuspocus provider. */
  readonly url: string;
  readonly port: number;
  /**
   * Asks `authorize` again about the clients of a document, or of all, and disconnects those whose rights have changed.
   * It resolves when this instance has done so. The others are told through Redis.
   */
  reauthorize(documentName?: string): Promise<void>;
  /** Disconnects every client, and resolves once all is stored. */
  close(): Promise<void>;
}

/** Starts a Hocuspocus server, and resolves once it listens. */
export async function startSyncServer(options: SyncServerOptions): Promise<SyncServer> {
  // Loaded only now: Hocuspocus sets globals, and a back end that only signs tokens needs none of it.
  const { serve } = await import('./server.ts');
  return serve(options);
}
