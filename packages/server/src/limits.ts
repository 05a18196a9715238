import { IncomingMessage } from '@hocuspocus/server';
import type { RawData, WebSocket } from 'ws';
import { Close, explain } from './hang-up.ts';

/** What the server takes of a client. */
export interface Limits {
  /** Bytes in one message. The default is 64 MiB. */
  messageSize?: number;
  /** Messages a second from one connection, which may save up ten seconds' worth. The default is 1,000. */
  messageRate?: number;
  /** Bytes in one document. The default is 256 MiB. */
  documentSize?: number;
}

const DEFAULTS = { messageSize: 64 * 2 ** 20, messageRate: 1000, documentSize: 256 * 2 ** 20 };
const BURST_SECONDS = 10;
/** How many documents one connection may name. */
const DOCUMENT_LIMIT = 1000;
/** Every row of a document has its name. */
const NAME_LIMIT = 1000;

export function limitsOf(given: Limits = {}): Required<Limits> {
  const limits = { ...DEFAULTS };
  for (const [name, value] of Object.entries(given) as [keyof Limits, number | undefined][]) {
    if (!(name in DEFAULTS))
      throw new Error(`There is no limit "${name}". Use ${Object.keys(DEFAULTS).join(', ')}.`);
    if (value !== undefined && !(value >= 1))
      throw new Error(`The limit ${name} must be 1 or more, not ${value}.`);
    limits[name] = value ?? limits[name];
  }
  return limits;
}

/**
 * Has a socket's messages pass only while it is open and within its limits. Call it before anything else listens.
 * Returns a function that says that a document has let the client in.
 */
export function meter(
  socket: WebSocket,
  { messageRate, messageSize }: Required<Limits>,
): (name: string) => void {
  const emit = socket.emit.bind(socket);
  /** Whether each document that it has named has let it in. Until then, Hocuspocus holds its messages. */
  const admitted = new Map<string, boolean>();
  const counted = new WeakSet<object>();
  let [allowance, since, held] = [messageRate * BURST_SECONDS, performance.now(), 0];

  const objectionTo = (data: Buffer, name: string): string | undefined => {
    const now = performance.now();
    allowance = Math.min(allowance + ((now - since) / 1000) * messageRate, messageRate * BURST_SECONDS) - 1;
    since = now;
    if (allowance < 0) return `More than ${messageRate} messages a second`;
    if (name.length > NAME_LIMIT) return `A document's name has more than ${NAME_LIMIT} characters`;
    if (!admitted.has(name)) admitted.set(name, false);
    if (admitted.size > DOCUMENT_LIMIT) return `More than ${DOCUMENT_LIMIT} documents on one connection`;
    if (!admitted.get(name) && (held += data.length) > messageSize)
      return 'Too much was sent before a valid token';
    return undefined;
  };
  const passes = (data: Buffer): boolean => {
    if (socket.readyState !== socket.OPEN) return false;
    // Hocuspocus emits the messages that it has held a second time.
    if (counted.has(data)) return true;
    counted.add(data);
    let name: string;
    try {
      name = new IncomingMessage(data).readVarString();
    } catch {
      socket.close(Close.Policy, 'That is no Hocuspocus message');
      return false;
    }
    const objection = objectionTo(data, name);
    if (!objection) return true;
    explain(socket, name, 'over-limit', `${objection}.`);
    socket.close(Close.Policy, objection);
    return false;
  };
  socket.emit = (event: string | symbol, ...args: [RawData?, ...unknown[]]) =>
    (event !== 'message' || passes(args[0] as Buffer)) && emit(event, ...args);
  return (name) => {
    admitted.set(name, true);
    if ([...admitted.values()].every(Boolean)) held = 0;
  };
}
