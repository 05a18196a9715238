/** How a client is told why it is turned away. */
import { OutgoingMessage } from '@hocuspocus/server';
import type { WebSocket } from 'ws';

/** WebSocket close codes. After any of them, providers reconnect and send again what the server lacks. */
export const Close = { GoingAway: 1001, Policy: 1008, TryAgain: 1013, Rights: 4401 } as const;

/**
 * Hocuspocus's provider starts one more retry loop each time that a socket closes before its first message, and so
 * doubles its attempts. This is that message.
 */
export function greet(socket: WebSocket): void {
  socket.send(new OutgoingMessage('').writeStateless('').toUint8Array());
}

/** Sends a reason that `collaborate` reports. Other clients get it as a stateless message. */
export function explain(socket: WebSocket, documentName: string, code: string, message: string): void {
  const payload = JSON.stringify({ annette: 1, code, message });
  socket.send(new OutgoingMessage(documentName).writeStateless(payload).toUint8Array());
}

export async function orTryAgain<T>(
  socket: WebSocket,
  reason: string,
  work: () => T | Promise<T>,
): Promise<T> {
  try {
    return await work();
  } catch (error) {
    socket.close(Close.TryAgain, reason);
    throw error;
  }
}
