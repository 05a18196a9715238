import type { Extension } from '@hocuspocus/server';
import type { WebSocket } from 'ws';

/** Hocuspocus ties a presence to its socket only the first time, so a client that had reconnected would never be seen to leave. */
export const presence: Extension = {
  async afterLoadDocument({ document }) {
    document.awareness.on('update', ({ updated }: { updated: number[] }, socket: WebSocket) => {
      for (const client of updated) document.connections.get(socket)?.clients.add(client);
    });
  },
};
