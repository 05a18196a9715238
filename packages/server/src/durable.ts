import { type Extension, IncomingMessage, MessageType } from '@hocuspocus/server';
import { messageYjsSyncStep1 } from 'y-protocols/sync';
import * as Y from 'yjs';
import { explain, orTryAgain } from './hang-up.ts';
import { Sizes } from './sizes.ts';
import type { Store } from './store.ts';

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

const UNAVAILABLE = 'The database is unavailable';

/**
 * Stores each update before it is applied, passed on or acknowledged. Hocuspocus's own database extension saves
 * on a timer, and so a crash would lose what a client that has since left was told is safe.
 */
export function durable(store: Store, shared: boolean, sizeLimit: number): Extension {
  const sizes = new Sizes(sizeLimit);
  const refused = new WeakSet<object>();
  return {
    // Loading here lets each waiting client be told to retry. Later, a failure would read as a refused token.
    async onAuthenticate({ instance, documentName, request, socketId, connectionConfig, context }) {
      await orTryAgain(context.socket, UNAVAILABLE, () =>
        instance.createDocument(documentName, request, socketId, connectionConfig, context),
      );
      context.admit(documentName);
    },

    async onLoadDocument({ documentName, document }) {
      try {
        sizes.follow(document, await store.load(documentName, document));
      } catch (cause) {
        document.destroy();
        throw new Error(`Cannot load "${documentName}", so it is not served: ${(cause as Error).message}`, {
          cause,
        });
      }
    },

    // Another instance may have stored an update and died before it could pass that on.
    async connected({ documentName, connection, context }) {
      if (shared)
        await orTryAgain(context.socket, UNAVAILABLE, () => store.load(documentName, connection.document));
    },

    async beforeHandleMessage({ documentName, connection, update: message }) {
      const update = connection.readOnly ? undefined : updateIn(message);
      if (!update) return;
      const { webSocket: socket, document } = connection;
      if (!refused.has(connection) && sizes.reserve(document, update)) {
        await orTryAgain(socket, UNAVAILABLE, () => store.append(documentName, update)).finally(() =>
          sizes.release(document, update),
        );
        return;
      }
      if (!refused.has(connection))
        explain(
          socket,
          documentName,
          'over-limit',
          `"${documentName}" may have ${sizeLimit} bytes at most, so it takes no more edits.`,
        );
      refused.add(connection);
      // It goes on reading, where hanging up would have it send the same again. What came before is still its due.
      await store.idle();
      await new Promise((resolve) => setImmediate(resolve));
      connection.readOnly = true;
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
