import { Agent } from '@annette/core';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { converge, peer, randomFrom, send } from '../../test/replicas.ts';
import { createSharedMap, createSharedText, registerSyncRules, TextUpdater } from '../index.ts';

function writer(initial = '') {
  const p = peer((network) => {
    registerSyncRules(network);
    return { text: network.addAgent(createSharedText(initial, { id: 'notes' })) };
  });
  const type = (position, deleteCount, value = '') =>
    p.network.transaction(() => {
      p.network.connectPorts(
        TextUpdater({ type: 'splice', position, deleteCount, value }).ports.main,
        p.text.ports.main,
      );
      p.network.reduce();
    });
  return { ...p, type };
}

test('two peers that start with one text have it once, with both edits', () => {
  const [a, b] = [writer('hello'), writer('hello')];
  a.text.value += ' world';
  b.type(0, 0, 'Oh, ');
  converge(a, b);
  expect(a.text.value).toBe('Oh, hello world');
});

test('an emoji typed before another splits no pair', () => {
  const [a, b] = [writer('😀'), writer('😀')];
  a.text.value = '😁😀';
  b.text.value = '😀🈀';
  converge(a, b);
  expect(b.text.value).toBe('😁😀🈀');
  expect(() => a.type(1, 0, 'x')).toThrow(/cut a character in two/);
});

test('a lone surrogate becomes U+FFFD here as it does for the others', () => {
  const [a, b] = [writer('\udc00'), writer('\udc00')];
  a.text.value += 'a\ud800';
  converge(a, b);
  expect(a.text.value).toBe('\ufffda\ufffd');
});

test('a plain Y.Doc reads and writes the text', () => {
  const a = writer('hello');
  const plain = { doc: new Y.Doc() };
  send(a, plain);
  expect(plain.doc.getText('annette/@notes').toString()).toBe('hello');
  plain.doc.getText('annette/@notes').insert(5, '!');
  send(plain, a);
  expect(a.text.value).toBe('hello!');
});

test('an editor on the Y.Text makes local changes, and sees undo', () => {
  const [a, b] = [writer('aa'), writer('aa')];
  const y = a.replica.getText(a.text);
  a.doc.transact(() => y.insert(0, 'a'), 'editor');
  b.type(1, 0, '-');
  converge(a, b);
  expect(a.text.value).toBe('aa-a');
  a.history.undo();
  expect([y.toString(), a.history.canUndo()]).toEqual(['a-a', false]);
});

test('a write from an observer of a remote edit lands in its place', () => {
  const doc = new Y.Doc();
  let onEdit;
  doc.getText('annette/@notes').observe(() => onEdit?.());
  const a = peer(
    (network) => ({ text: network.addAgent(createSharedText('one two', { id: 'notes' })) }),
    {},
    doc,
  );
  const b = writer('one two');
  b.type(0, 0, 'zero ');
  onEdit = () => ((onEdit = undefined), (a.text.value = 'one, two'));
  converge(a, b);
  expect(a.text.value).toBe('zero one, two');
});

test('getText follows a path, and names one that leads to no string', () => {
  const make = (network) => ({
    d: network.addAgent(Agent('Doc', { cards: [{ body: 'x' }] }, undefined, { id: 'd' })),
  });
  const [a, b] = [peer(make), peer(make)];
  a.replica.getText(a.d, ['cards', 0, 'body']).insert(0, 'a');
  b.replica.getText(b.d, ['cards', 0, 'body']).insert(1, 'b');
  converge(a, b);
  expect(a.d.value.cards[0].body).toBe('axb');
  expect(() => a.replica.getText(a.d, ['cards', 1, 'body'])).toThrow('Doc.cards.1.body is not a string');
});

test('a TextUpdater with a path makes its field a text', () => {
  const [a, b] = ['<', '>'].map((value, at) => {
    const p = peer((network) => ({ map: network.addAgent(createSharedMap({ title: 'x' }, { id: 'm' })) }));
    registerSyncRules(p.network);
    p.network.connectPorts(
      TextUpdater({ type: 'insert', position: at, value }, ['title']).ports.main,
      p.map.ports.main,
    );
    p.network.reduce();
    return p;
  });
  converge(a, b);
  expect(a.map.value.title).toBe('<x>');
});

test('Y6: undo removes our characters and not their twins, and redo returns them', () => {
  const [a, b] = [writer(), writer()];
  a.type(0, 0, 'hello');
  send(a, b);
  b.type(2, 0, '[]');
  b.type(0, 0, 'hello ');
  converge(a, b);
  a.history.undo();
  expect(a.text.value).toBe('hello []');
  a.history.redo();
  converge(a, b);
  expect(b.text.value).toBe('hello he[]llo');
});

test('Y6: undoing every step leaves exactly what the other typed', () => {
  for (let seed = 0; seed < 60; seed++) {
    const random = randomFrom(seed);
    const [a, b] = [writer('0123456789'), writer('0123456789')];
    let typed = 0;
    for (let turn = 0; turn < 40; turn++) {
      const dice = random(8);
      const { length } = a.text.value;
      const at = random(length + 1);
      if (dice < 3)
        a.type(
          at,
          random(Math.min(3, length - at) + 1) * +!/B/.test(a.text.value.slice(at, at + 3)),
          'aa'.slice(random(3)),
        );
      else if (dice < 5) b.type(random(b.text.value.length + 1), 0, (typed++, 'B'));
      else if (dice < 6) a.history[random(3) ? 'undo' : 'redo']();
      else send(...(dice < 7 ? [a, b] : [b, a]));
    }
    converge(a, b);
    while (a.history.undo());
    converge(a, b);
    expect([b.text.value.replaceAll('B', ''), b.text.value.length], `seed ${seed}`).toEqual([
      '0123456789',
      10 + typed,
    ]);
  }
});
