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

test('edits all over a long text leave what slicing would', () => {
  const random = randomFrom(1);
  let wanted = 'abcdefg'.repeat(300);
  const [a, b] = [writer(wanted), writer(wanted)];
  converge(a, b);
  for (let turn = 0, at = 0; turn < 1500; turn++) {
    at = Math.max(Math.min(random(20) ? at + random(61) - 30 : random(4000), wanted.length), 0);
    const count = Math.min(random(random(30) ? 4 : 400), wanted.length - at);
    const value = `${turn}`.repeat(random(random(30) ? 2 : 100));
    const [from, to] = turn % 100 < 50 ? [a, b] : [b, a];
    from.doc.once('update', (update) => Y.applyUpdate(to.doc, update));
    from.type(at, count, value);
    wanted = wanted.slice(0, at) + value + wanted.slice(at + count);
    expect([a.text.value, b.text.value]).toEqual([wanted, wanted]);
  }
});

test('the string is the Y.Text after any edit: formats, embeds, cut characters and mixed transactions', () => {
  for (let seed = 0; seed < 60; seed++) {
    const random = randomFrom(seed);
    const a = writer('0123😀456789');
    const plain = { doc: new Y.Doc() };
    send(a, plain);
    const edit = (doc, turn) => {
      const y = doc.getText('annette/@notes');
      const [dice, at] = [random(20), random(y.length + 1)];
      if (dice < 9) y.insert(at, ['x', 'y', 'z', '😀'][random(4)]);
      else if (dice < 18) y.delete(at, Math.min(1, y.length - at));
      else if (dice < 19) y.format(0, at, { size: turn });
      else if (seed % 4 === 0) y.insertEmbed(at, { image: 'i' });
    };
    for (let turn = 0; turn < 40; turn++) {
      const { doc } = random(2) ? plain : a;
      doc.transact(() => {
        for (let left = random(3); left >= 0; left--) edit(doc, turn);
        if (doc === a.doc && !random(3)) a.text.value = `${[...a.text.value].slice(1).join('')}w`;
      });
      if (doc === plain.doc) send(plain, a);
      else if (random(2)) send(a, plain);
      expect(a.text.value, `seed ${seed}, turn ${turn}`).toBe(a.doc.getText('annette/@notes').toString());
    }
  }
});
