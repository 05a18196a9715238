import { type Extension, IncomingMessage, MessageType } from '@hocuspocus/server';
import type { WebSocket } from 'ws';
import { messageYjsSyncStep1 } from 'y-protocols/sync';
import * as Y from 'yjs';
import type { Store } from './store.ts';

/** A WebSocket close code. Providers reconnect, and send again what the server lacks. */
const TRY_AGAIN_LATER = 1013;

/** The Yjs update in a client's message, unless it has none or an empty one. Throws if it is malformed. */
function updateIn(bytes: Uint8Array): Uint8Array | undefined {
  const message = new IncomingMessage(bytes);
  message.readVarString();
  const type = message.readVarUint();
  if (type !== MessageType.Sync && type !== MessageType.SyncReply) return undefined;
  if (message.readVarUint() === messageYjsSyncStep1) return undefined;
  const update = message.readVarUint8Array();
  const { structs, ds } = Y.decodeUpdate(update);
  return structs.length || ds.clients.size ? update : undefined;
}

async function orHangUp<T>(socket: WebSocket, work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    socket.close(TRY_AGAIN_LATER, 'The database is unavailable');
    throw error;
  }
}

/**
 * Stores each update before it is applied, passed on or acknowledged. Hocuspocus's own database extension saves
 * on a timer, and so a crash would lose what a client that has since left was told is safe.
 */
export function durable(store: Store, shared: boolean): Extension {
  return {
    // Loading here lets each waiting client be told to retry. Later, a failure would read as a refused token.
    async onAuthenticate({ instance, documentName, request, socketId, connectionConfig, context }) {
      await orHangUp(
        context.socket,
        instance.createDocument(documentName, request, socketId, connectionConfig, context),
      );
    },

    async onLoadDocument({ documentName, document }) {
      try {
        await store.load(documentName, document);
      } catch (cause) {
        document.destroy();
        throw new Error(`Cannot load "${documentName}", so it is not served: ${(cause as Error).message}`, {
          cause,
        });
      }
    },

    // Another instance may have stored an update and died before it could pass that on.
    async connected({ documentName, connection, context }) {
      if (shared) await orHangUp(context.socket, store.load(documentName, connection.document));
    },

    async beforeHandleMessage({ documentName, connection, update: message }) {
      const update = connection.readOnly ? undefined : updateIn(message);
      if (update) await orHangUp(connection.webSocket, store.append(documentName, update));
    },

    async onStoreDocument({ documentName }) {
      await store.merge(documentName).catch((error: Error) => {
        console.error(
          `Cannot merge the rows of "${documentName}". They are kept as they are: ${error.message}`,
        );
      });
    },
  };
}
