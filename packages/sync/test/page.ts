import { Agent, Network } from '@annette/core';
import { IndexeddbPersistence } from 'y-indexeddb';
import { Awareness } from 'y-protocols/awareness';
import * as Y from 'yjs';
import { createPresence, replicate, syncOverPort, syncTabs } from '../src/index.ts';

const doc = new Y.Doc();
const board = Agent('Board', { likes: 0, notes: 'hi', cards: ['first'] }, undefined, { id: 'board' });
replicate(Network('page', [board]), doc, { fields: { Board: { likes: 'counter', notes: 'text' } } });

if (typeof window === 'undefined') {
  syncOverPort(doc, self);
  board.value.cards.push('from a worker');
} else {
  const awareness = new Awareness(doc);
  Object.assign(window, {
    board,
    presence: createPresence(awareness, {}),
    store: () => new IndexeddbPersistence('board', doc).whenSynced,
    joinTabs: () => void syncTabs(doc, 'board', { awareness }),
    joinPort: (port) => void syncOverPort(doc, port, { awareness }),
    startWorker: () => void syncOverPort(doc, new Worker('/bundle.js', { type: 'module' })),
  });
}
