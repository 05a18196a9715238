/** Documents in tabs, workers and iframes, kept in step by `postMessage`. */
import { AnnetteError, runWithOwner } from '@annette/core';
import { fail, owned } from '@annette/core/internal';
import {
  applyAwarenessUpdate,
  type Awareness,
  encodeAwarenessUpdate,
  removeAwarenessStates,
} from 'y-protocols/awareness';
import * as Y from 'yjs';
import { checkUpdate } from './operations.ts';

/** A `MessagePort`, a `BroadcastChannel`, a `Worker`, or a worker's `self`. */
export interface SyncPort {
  postMessage(message: unknown): void;
  addEventListener(type: 'message', listener: (event: Event) => void): void;
  removeEventListener(type: 'message', listener: (event: Event) => void): void;
  start?(): void;
}

/** Options of `syncOverPort` and `syncTabs`. */
export interface SyncPortOptions {
  /** Carries presence too. */
  awareness?: Awareness;
  /** Hears of messages that were refused. The default is `console.error`. */
  onError?: (error: AnnetteError) => void;
}

/** `hello` and `welcome` carry a state vector, and ask for what their sender lacks. */
interface Message {
  annette: number;
  type: 'hello' | 'welcome' | 'update' | 'presence';
  bytes: Uint8Array;
}

/** Keeps a document in step with those at the other end of a port. Returns a function that stops it. */
export function syncOverPort(doc: Y.Doc, port: SyncPort, options: SyncPortOptions = {}): () => void {
  if (!(doc instanceof Y.Doc) || typeof port?.postMessage !== 'function')
    fail('invalid-argument', 'syncOverPort() needs a Y.Doc, and then a port with postMessage().');
  const { awareness, onError = console.error } = options;
  /** The clients that were heard of through this port. */
  const beyond = new Set<number>();
  const send = (type: Message['type'], bytes: Uint8Array): void =>
    port.postMessage({ annette: 1, type, bytes });
  const sendPresence = (ids: number[]): unknown =>
    ids.length && send('presence', encodeAwarenessUpdate(awareness!, ids));

  const receive = ({ annette, type, bytes }: Message): void => {
    if (annette !== 1)
      fail(
        'unsupported-version',
        `A message has version ${annette}, and this @annette/sync reads 1. Upgrade it.`,
      );
    if (type === 'update') return Y.applyUpdate(doc, checkUpdate(bytes, 'A message'), port);
    if (type === 'presence') return awareness && applyAwarenessUpdate(awareness, bytes, port);
    if (type !== 'hello' && type !== 'welcome') throw new Error(`its type is ${String(type)}`);
    send('update', Y.encodeStateAsUpdate(doc, bytes));
    if (type === 'hello') send('welcome', Y.encodeStateVector(doc));
    if (!awareness) return;
    // A peer that saw this client leave takes only a newer state.
    if (awareness.getLocalState()) awareness.setLocalState(awareness.getLocalState());
    sendPresence(
      [...awareness.getStates().keys()].filter((id) => id !== awareness.clientID && !beyond.has(id)),
    );
  };
  const onMessage = (event: Event): void => {
    const message = (event as MessageEvent<Message | null>).data;
    // The port may carry an application's own messages too.
    if (message?.annette === undefined) return;
    try {
      receive(message);
    } catch (cause) {
      const text = `Refused a message: ${(cause as Error).message}.`;
      onError(
        cause instanceof AnnetteError ? cause : new AnnetteError('malformed-operation', text, { cause }),
      );
    }
  };
  const onUpdate = (update: Uint8Array, origin: unknown): unknown =>
    origin !== port && send('update', update);
  const onPresence = (changes: Record<string, number[]>, origin: unknown): void => {
    const ids = Object.values(changes).flat();
    if (origin !== port) sendPresence(ids);
    else for (const id of ids) beyond[awareness!.getStates().has(id) ? 'add' : 'delete'](id);
  };

  port.addEventListener('message', onMessage);
  port.start?.();
  doc.on('update', onUpdate);
  awareness?.on('update', onPresence);
  send('hello', Y.encodeStateVector(doc));
  let stopped = false;
  return owned(() => {
    if (stopped) return;
    stopped = true;
    port.removeEventListener('message', onMessage);
    doc.off('update', onUpdate);
    if (!awareness) return;
    awareness.off('update', onPresence);
    if (awareness.getLocalState()) send('presence', farewell(awareness));
    beyond.delete(awareness.clientID);
    removeAwarenessStates(awareness, [...beyond], port);
    // Or their present states would be taken for old news when a port brings them again.
    for (const id of beyond) awareness.meta.delete(id);
  });
}

/** Tells the other end that this client has left, while it stays present on any other transport. */
function farewell(awareness: Awareness): Uint8Array {
  return encodeAwarenessUpdate(awareness, [awareness.clientID], new Map());
}

/** Keeps a document in step with those of the same name in this origin's other tabs, frames and workers. */
export function syncTabs(doc: Y.Doc, name: string, options: SyncPortOptions = {}): () => void {
  if (!(doc instanceof Y.Doc) || typeof name !== 'string' || !name)
    fail('invalid-argument', 'syncTabs() needs a Y.Doc, and then a name for it.');
  const channel = new BroadcastChannel(`annette:${name}`);
  const { awareness } = options;
  const leave = (): unknown =>
    awareness?.getLocalState() &&
    channel.postMessage({ annette: 1, type: 'presence', bytes: farewell(awareness) });
  const stop = runWithOwner(undefined, () => syncOverPort(doc, channel, options));
  globalThis.addEventListener?.('pagehide', leave);
  return owned(() => {
    stop();
    globalThis.removeEventListener?.('pagehide', leave);
    channel.close();
  });
}
