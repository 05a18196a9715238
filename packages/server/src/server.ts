import { Hocuspocus } from '@hocuspocus/server';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer } from 'ws';
import { sharedTokens } from './access.ts';
import { openDatabase } from './database.ts';
import { durable } from './durable.ts';
import { Gate } from './gate.ts';
import { Close, greet } from './hang-up.ts';
import { limitsOf, meter } from './limits.ts';
import { presence } from './presence.ts';
import { Relay } from './relay.ts';
import type { SyncServer, SyncServerOptions } from './start.ts';
import { Store } from './store.ts';
import { signedTokens } from './tokens.ts';

/** How long a client has to answer when the server says goodbye. */
const FAREWELL_MS = 1000;

export async function serve(options: SyncServerOptions): Promise<SyncServer> {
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
