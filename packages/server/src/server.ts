import { Hocuspocus } from '@hocuspocus/server';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer } from 'ws';
import { type Authorize, sharedTokens } from './access.ts';
import { openDatabase } from './database.ts';
import { durable } from './durable.ts';
import { Gate } from './gate.ts';
import { Close, greet } from './hang-up.ts';
import { type Limits, limitsOf, meter } from './limits.ts';
import { presence } from './presence.ts';
import { Relay } from './relay.ts';
import { Store } from './store.ts';
import { signedTokens } from './tokens.ts';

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

/** How long a client has to answer when the server says goodbye. */
const FAREWELL_MS = 1000;

/** Starts a Hocuspocus server, and resolves once it listens. */
export async function startSyncServer(options: SyncServerOptions): Promise<SyncServer> {
  const { port = 1234, host = '127.0.0.1', database = 'sync.sqlite', redisUrl } = options;
  const { token, readToken, secret } = options;
  const limits = limitsOf(options.limits);
  const gate = new Gate(
    options.authorize ?? sharedTokens(token, readToken, secret ? signedTokens(secret) : undefined),
  );
  const store = new Store(await openDatabase(database));
  // Hocuspocus's own Server ignores its `address` and listens on every interface, so the sockets are ours.
  const http = createServer((_, response) => response.end('ok\n'));
  const sockets = new WebSocketServer({
    noServer: true,
    maxPayload: Math.min(limits.messageSize, 2 ** 31 - 1),
  });
  let hocuspocus: Hocuspocus | undefined;
  let relay: Relay | undefined;
  let closing: Promise<void> | undefined;

  const shutDown = async (): Promise<void> => {
    const closed = new Promise((resolve) => http.close(resolve));
    sockets.close();
    for (const socket of sockets.clients) socket.close(Close.GoingAway, 'The server is shutting down');
    const timer = setTimeout(() => sockets.clients.forEach((socket) => socket.terminate()), FAREWELL_MS);
    http.closeAllConnections();
    await closed;
    clearTimeout(timer);
    for (const [name, document] of hocuspocus?.documents ?? []) {
      await hocuspocus!.debouncer.executeNow(`onStoreDocument-${name}`);
      document.destroy();
    }
    await hocuspocus?.hooks('onDestroy', { instance: hocuspocus });
    await store.close();
  };

  try {
    relay = redisUrl ? new Relay(redisUrl, (name) => gate.review(name)) : undefined;
    await relay?.ready();
    const extensions = [
      gate,
      presence,
      durable(store, !!relay, limits.documentSize),
      ...(relay ? [relay] : []),
    ];
    const instance = (hocuspocus = new Hocuspocus({ quiet: true, extensions }));
    http.on('upgrade', (request, stream, head) =>
      sockets.handleUpgrade(request, stream, head, (socket) => {
        socket.setMaxListeners(0).on('error', (error) => console.error(`Dropped a client: ${error.message}`));
        const admit = meter(socket, limits);
        greet(socket);
        instance.handleConnection(socket, request, { socket, admit });
      }),
    );
    await once(http.listen(port, host), 'listening');
  } catch (error) {
    await shutDown();
    throw error;
  }
  const bound = http.address() as AddressInfo;
  return {
    url: `ws://${bound.family === 'IPv6' ? `[${bound.address}]` : bound.address}:${bound.port}`,
    port: bound.port,
    reauthorize(documentName) {
      relay?.askForReview(documentName);
      return gate.review(documentName);
    },
    close: () => (closing ??= shutDown()),
  };
}
