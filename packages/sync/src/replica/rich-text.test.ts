import { snapshot } from '@annette/core';
import { describe, expect, test } from 'vitest';
import * as Y from 'yjs';
import { converge, peer, peersWith } from '../../test/replicas.ts';
import { compactDocument } from '../index.ts';

const fields = {
  Doc: {
    notes: 'text',
    body: 'richText',
    'rows.*.note': 'text',
    'rows.*.body': 'richText',
    'byId.*': 'text',
  },
};
const pair = (more = {}) =>
  peersWith(2, () => ({ notes: '', body: '', rows: [], byId: {}, ...structuredClone(more) }), { fields });
const textOf = (p) => p.replica.getText(p.d, ['notes']);
const bodyOf = (p) => p.replica.getFragment(p.d, ['body']);

describe('Y6: undo in a text', () => {
  test('takes back formatting, and brings back deleted characters with theirs', () => {
    const [a, b] = pair();
    const text = textOf(a);
    text.insert(0, 'hello');
    text.format(0, 5, { italic: true });
    text.insertEmbed(2, { image: 'i' });
    const whole = text.toDelta();
    a.s.notes = '';
    a.history.undo();
    expect(text.toDelta()).toEqual(whole);
    a.history.undo();
    a.history.undo();
    converge(a, b);
    expect(textOf(b).toDelta()).toEqual([{ insert: 'hello' }]);
    for (let left = 2; left; left--) a.history.redo();
    expect(text.toDelta()).toEqual(whole);
  });

  test("has nothing to take back after another's first edit", () => {
    const [a, b] = pair();
    a.s.notes = 'theirs';
    converge(a, b);
    expect([b.history.undo(), b.s.notes]).toEqual([false, 'theirs']);
  });

  test.each(['at once', 'in turn'])('brings back once what two delete, and undo %s', (when) => {
    const [a, b] = pair({ notes: 'one two three' });
    a.s.notes = 'three';
    b.s.notes = 'one';
    a.history.undo();
    if (when === 'in turn') converge(a, b);
    b.history.undo();
    converge(a, b);
    expect(a.s.notes).toBe('one two three');
  });

  test('finds its characters after another has deleted them and undone that', () => {
    const [a, b] = pair({ notes: '[]' });
    a.s.notes = '[mine]';
    converge(a, b);
    b.s.notes = '';
    b.history.undo();
    converge(a, b);
    a.history.undo();
    expect(a.s.notes).toBe('[]');
  });

  test('keeps a paragraph that another has typed in', () => {
    const [a, b] = pair();
    a.s.body = 'mine';
    converge(a, b);
    bodyOf(b).get(0).get(0).insert(4, ' theirs');
    converge(a, b);
    a.history.undo();
    converge(a, b);
    expect([String(bodyOf(b)), a.s.body]).toEqual(['<paragraph> theirs</paragraph>', ' theirs']);
  });
});

describe('Y6: undo of a key', () => {
  test('that was deleted brings back what another did inside it meanwhile', () => {
    const [a, b] = pair({ card: { title: 'old', tags: ['t'] }, byId: { k: 'x' } });
    delete a.s.card;
    delete a.s.byId.k;
    Object.assign(b.s.card, { title: 'new' }).tags.push('u');
    b.s.byId.k += 'y';
    converge(a, b);
    while (a.history.undo());
    converge(a, b);
    expect([snapshot(b.s.card), b.s.byId.k]).toEqual([{ title: 'new', tags: ['t', 'u'] }, 'xy']);
  });

  test.each([true, false])(
    "that both made a list under leaves the other's items, heard of or not: %s",
    (heard) => {
      for (const order of [0, 1]) {
        const [a, b] = pair();
        a.doc.clientID = 1 + order * 2 ** 31;
        a.s.tags = ['mine'];
        b.s.tags = ['theirs'];
        if (heard) converge(a, b);
        a.history.undo();
        converge(a, b);
        expect(a.s.tags).toEqual(['theirs']);
      }
    },
  );
});

test('rich text is a line for each block, and an assignment keeps the formatting that it does not touch', () => {
  const [a, b] = pair({ body: 'Title\nplain' });
  bodyOf(a).get(0).get(0).format(0, 5, { bold: true });
  b.s.body = 'Title\nplainer';
  b.s.body += '\nlast';
  converge(a, b);
  expect(String(bodyOf(b))).toBe(
    '<paragraph><bold>Title</bold></paragraph><paragraph>plainer</paragraph><paragraph>last</paragraph>',
  );
  expect(a.s.body).toBe('Title\nplainer\nlast');
  expect(() => a.replica.getText(a.d, ['body'])).toThrow('Use getFragment()');
  expect(() => a.replica.getFragment(a.d, ['notes'])).toThrow('Declare it as "richText"');
});

test('a string is edited around embeds', () => {
  const [a, b] = pair({ notes: 'ab' });
  textOf(a).insertEmbed(0, { image: 'i' });
  a.s.notes = 'acbd';
  converge(a, b);
  expect(textOf(b).toDelta()).toEqual([{ insert: { image: 'i' } }, { insert: 'acbd' }]);
});

test('getText before the document arrives erases nothing, however the plain string changes', () => {
  const [a, b] = peersWith(2, () => ({ notes: 'Untitled' }));
  const text = textOf(b);
  for (const word of ['h', 'he', 'h']) {
    a.s.notes = word;
    Y.applyUpdate(b.doc, Y.encodeStateAsUpdate(a.doc));
    expect(text.toString()).toBe(word);
  }
  text.insert(1, '!');
  converge(a, b);
  expect(a.s.notes).toBe('h!');
});

test('texts in rows add no root types and no clients, and names whose short hashes collide stay apart', () => {
  const [a, b] = pair({ byId: { n26684: 'Note 26684', n130429: 'Note 130429' } });
  a.s.rows = Array.from({ length: 200 }, (_, at) => ({ note: `n${at}` }));
  for (const row of a.s.rows) row.note += '!';
  expect([a.doc.share.size, a.doc.store.clients.size]).toEqual([2, 1]);
  for (const key in a.s.byId) a.s.byId[key] += '!';
  converge(a, b);
  expect([b.s.rows[199].note, ...Object.values(b.s.byId)]).toEqual(['n199!', 'Note 26684!', 'Note 130429!']);
});

test("compacting keeps formatting, moved items and others' root types", () => {
  const [a] = pair({ notes: 'default', body: 'rich', old: [{ rows: [{ note: 'moved' }] }] });
  textOf(a).format(0, 3, { bold: true });
  a.s.rows.push({ note: 'n', body: 'b' });
  a.replica.getText(a.d, ['rows', 0, 'note']).format(0, 1, { link: 'x' });
  a.network.transaction(() => a.s.rows.push(a.s.old.pop().rows[0]));
  a.doc.getXmlFragment('chapter').insert(0, [new Y.XmlText('one')]);
  a.doc.getMap('settings').set('list', Y.Array.from([1, 2]));
  // As a server has it: with root types that nobody has asked for.
  const bare = new Y.Doc();
  Y.applyUpdate(bare, Y.encodeStateAsUpdate(a.doc));
  const b = peer(undefined, { fields });
  Y.applyUpdate(b.doc, Y.encodeStateAsUpdate(compactDocument(bare)));
  const read = ({ doc, replica, network }, d = network.getAgent('d')) => [
    snapshot(d.value),
    [['notes'], ['rows', 0, 'note']].map((path) => replica.getText(d, path).toDelta()),
    [replica.getFragment(d, ['body']), doc.getXmlFragment('chapter')].map(String),
    doc.getMap('settings').toJSON(),
  ];
  expect(read(b)).toEqual(read(a));
});
