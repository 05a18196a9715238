/** What a new document starts with, and the three lines that add undo, storage and collaboration. */
import { collaborate, indexedDBStorage, persist, undoRedo } from 'annette';
import { add, app, connect } from './model.ts';
import { select, selectedIds } from './selection.ts';

export interface Visitor {
  hue: number;
  cursor: { x: number; y: number } | null;
}

const price = add('Number', { at: { x: 0, y: 0 }, text: 'Price', number: 12 }, 'price');
const count = add('Number', { at: { x: 0, y: 130 }, text: 'Count', number: 3 }, 'count');
const postage = add('Number', { at: { x: 260, y: 220 }, text: 'Postage', number: 5 }, 'postage');
const goods = add('Multiply', { at: { x: 260, y: 60 }, text: 'Goods' }, 'goods');
const total = add('Add', { at: { x: 520, y: 130 }, text: 'Total' }, 'total');
add('Note', { at: { x: 520, y: -40 }, text: 'Open this page in a second window.' }, 'hint');
connect(price, goods, 'a');
connect(count, goods, 'b');
connect(goods, total, 'a');
connect(postage, total, 'b');

const name = new URLSearchParams(location.search).get('document') || 'calculator';
const texts = { text: 'text' };

export const history = app.registerPlugin(
  undoRedo({ pause: 500, exclude: ['flow'], capture: selectedIds, restore: select }),
);
export const saving = app.registerPlugin(persist({ key: `editor ${name}`, storage: indexedDBStorage() }));
export const room = app.registerPlugin(
  collaborate<Visitor>({
    ...SYNC_SERVER,
    name,
    fields: { Number: texts, Add: texts, Multiply: texts, Note: texts },
    local: ['Pulse'],
    presence: { hue: Math.floor(Math.random() * 360), cursor: null },
  }),
);
