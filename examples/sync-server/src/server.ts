import { type Extension, Hocuspocus } from '@hocuspocus/server';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer } from 'ws';
import { type Authorize, sharedTokens } from './access.ts';
import { openDatabase } from './database.ts';
import { durable } from './durable.ts';
import { Relay } from './relay.ts';
import { Store } from './store.ts';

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
  /** Decides in place of the two tokens. */
  authorize?: Authorize;
}

export interface SyncServer {
  /** For `new HocuspocusProvider({ url })`. */
  readonly url: string;
  readonly port: number;
  /** Disconnects every client, and resolves once all is stored. */
  close(): Promise<void>;
}

/** The largest message that a client may send. */
const MESSAGE_LIMIT = 64 * 2 ** 20;

/** Starts a Hocuspocus server, and resolves once it listens. */
export async function startSyncServer(options: SyncServerOptions): Promise<SyncServer> {
  const { port = 1234, host = '127.0.0.1', database = 'sync.sqlite', redisUrl } = options;
  const authorize = options.authorize ?? sharedTokens(options.token, options.readToken);
  const store = new Store(await openDatabase(database));
  const gate = {
    async onAuthenticate({ token, documentName, connectionConfig }): Promise<void> {
      const access = await authorize(token, documentName);
      // With no message, so that Hocuspocus does not log each refusal.
      if (access !== 'write' && access !== 'read') throw new Error();
      connectionConfig.readOnly = access === 'read';
    },
  } satisfies Extension;
  // Hocuspocus's own Server ignores its `address` and listens on every interface, so the sockets are ours.
  const http = createServer((_, response) => response.end('ok\n'));
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MESSAGE_LIMIT });
  let hocuspocus: Hocuspocus | undefined;
  let closing: Promise<void> | undefined;

  const shutDown = async (): Promise<void> => {
    const closed = new Promise((resolve) => http.close(resolve));
    for (const socket of sockets.clients) socket.terminate();
    http.closeAllConnections();
    await closed;
    for (const [name, document] of hocuspocus?.documents ?? []) {
      await hocuspocus!.debouncer.executeNow(`onStoreDocument-${name}`);
      document.destroy();
    }
    await hocuspocus?.hooks('onDestroy', { instance: hocuspocus });
    await store.close();
  };

  try {
    const relay = redisUrl ? new Relay(redisUrl) : undefined;
    await relay?.ready();
    const extensions = [gate, durable(store, !!relay), ...(relay ? [relay] : [])];
    const instance = (hocuspocus = new Hocuspocus({ quiet: true, extensions }));
    http.on('upgrade', (request, stream, head) =>
      sockets.handleUpgrade(request, stream, head, (socket) => {
        socket.setMaxListeners(0).on('error', (error) => console.error(`Dropped a client: ${error.message}`));
        instance.handleConnection(socket, request, { socket });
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
    close: () => (closing ??= shutDown()),
  };
}
