/** Keeps the board in step with the server, and says who else is here. */
import { effect, signal } from '@annette/core';
import { createPresence } from '@annette/sync';
import { HocuspocusProvider, HocuspocusProviderWebsocket } from '@hocuspocus/provider';
import { replica } from './model.ts';

export interface Visitor {
  /** In the shape that the editor's remote cursors read. */
  user: { name: string; color: string; colorLight: string };
  /** The id of the task that has their focus. */
  task: string | null;
}

const ANIMALS = ['Otter', 'Heron', 'Lynx', 'Marten', 'Wren', 'Ibex', 'Newt', 'Fox'];
const COLOURS = ['#0e7490', '#be185d', '#15803d', '#7e22ce', '#b45309', '#1d4ed8', '#4d7c0f', '#c2410c'];

/** The offline switch. It belongs to the tab, and outlasts a reload. */
export const online = signal(sessionStorage.getItem('offline') === null);
export const status = signal<'Offline' | 'Connecting' | 'Saving' | 'Synced'>('Offline');

const { url, token } = SYNC_SERVER;
const socket = new HocuspocusProviderWebsocket({ url, autoConnect: false, maxDelay: 2000 });
const provider = new HocuspocusProvider({
  websocketProvider: socket,
  name: 'board',
  token,
  document: replica.doc,
});
provider.attach();

/** Runs on every event, since the socket ignores `connect` while it closes, and may retry after `disconnect`. */
function follow() {
  const wanted = online.peek();
  if (!wanted) socket.disconnect();
  else if (!socket.shouldConnect && socket.status === 'disconnected') void socket.connect();
  const live = socket.shouldConnect && socket.status === 'connected' && provider.synced;
  status.value = !wanted
    ? 'Offline'
    : !live
      ? 'Connecting'
      : provider.hasUnsyncedChanges
        ? 'Saving'
        : 'Synced';
}
for (const event of ['status', 'synced', 'unsyncedChanges', 'close'])
  provider.on(event, () => queueMicrotask(follow));

effect(() => {
  if (online.value) sessionStorage.removeItem('offline');
  else sessionStorage.setItem('offline', '');
  follow();
});

const animal = Number(sessionStorage.getItem('animal') ?? Math.floor(Math.random() * ANIMALS.length));
sessionStorage.setItem('animal', String(animal));

export const { awareness } = provider;
export const presence = createPresence<Visitor>(awareness, {
  user: { name: ANIMALS[animal]!, color: COLOURS[animal]!, colorLight: `${COLOURS[animal]}33` },
  task: null,
});
