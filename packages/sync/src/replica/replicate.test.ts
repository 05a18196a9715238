import { Agent, createCtx, effect, Network, root } from '@annette/core';
import { checkSchema, Wiring } from '@annette/core/internal';
import { describe, expect, test } from 'vitest';
import * as Y from 'yjs';
import { z } from 'zod';
import { converge, peer, send } from '../../test/replicas.ts';
import { compactDocument, replicate } from '../index.ts';

const make = (network) => ({
  d: network.addAgent(Agent('Doc', { n: 0, list: ['x'], text: 'hi' }, undefined, { id: 'd' })),
});
const start = (doc?) => peer(make, { fields: { Doc: { text: 'text' } } }, doc);
const codes = ({ errors }) => errors.splice(0).map(({ code }) => code);
const size = (doc) => Y.encodeStateAsUpdate(doc).length;

test('a transaction is one update, and one that rolls back is none', () => {
  const a = start();
  let updates = 0;
  a.doc.on('update', () => updates++);
  const edit = () => Object.assign(a.d.value, { n: 1, text: 'ho' }).list.push('y');
  expect(() => a.network.transaction(() => (edit(), JSON.parse('')))).toThrow(SyntaxError);
  expect(updates).toBe(0);
  a.network.transaction(edit);
  expect(updates).toBe(1);
});

test('an update that comes during a transaction is shown after it, even if that fails', async () => {
  const [a, b] = [start(), start()];
  b.d.value.text = '> hi';
  a.network.transaction(() => {
    a.d.value.text += '!';
    send(b, a);
  });
  expect(a.d.value.text).toBe('> hi!');
  b.d.value.n = 5;
  expect(() => a.network.transaction(() => (send(b, a), JSON.parse('')))).toThrow(SyntaxError);
  await Promise.resolve();
  expect(a.d.value.n).toBe(5);
});

test('replicas that are piped together can answer each other from effects', () => {
  const [a, b] = [start(), start()];
  converge(a, b);
  for (const [from, to] of [
    [a, b],
    [b, a],
  ])
    from.doc.on('update', (update) => Y.applyUpdate(to.doc, update));
  [a, b].forEach(({ d }, turn) =>
    effect(() => void (d.value.n && d.value.n < 9 && d.value.n % 2 === turn && d.value.n++)),
  );
  a.d.value.n = 1;
  expect([a.d.value.n, b.d.value.n]).toEqual([9, 9]);
});

test('E3: it stops by hand, with its owner and with its network, and deletes nothing', () => {
  const endings = [
    (network, doc) => replicate(createCtx(network), doc).stop(),
    (network, doc) => root((stop) => (replicate(network, doc), stop())),
    (network, doc) => (replicate(network, doc), network.dispose()),
  ];
  for (const end of endings) {
    const [network, doc] = [Network('n'), new Y.Doc()];
    const { d } = make(network);
    end(network, doc);
    d.value.n = 1;
    expect([...doc._observers.keys()].filter((name) => name.includes('Transaction'))).toEqual([]);
    expect(peer(undefined, {}, doc).network.getAgent('d').value.n).toBe(0);
  }
});

test('wrong arguments are named', () => {
  const { network, doc } = start();
  expect(() => replicate(network, doc)).toThrow('replicated already');
  expect(() => replicate(Network('n'), {})).toThrow('needs a Y.Doc');
  expect(() => replicate(Network('n'), doc, { fields: { Doc: { a: 1 } } })).toThrow('fields.Doc must');
});

describe('Y7: bad data', () => {
  test('a value that fails the schema is reported and kept, and a later write mends it', () => {
    const [a, b] = [start(), start()];
    const schema = z.object({ n: z.number(), text: z.string().max(3) });
    const validate = ({ value }) => {
      const result = checkSchema(schema, value);
      if (!result.ok) throw new Error(`${result.path} is wrong`);
    };
    Wiring.defineKind(b.network, 'Doc', { validate });
    a.d.value.n = 'five';
    send(a, b);
    expect(b.errors[0].message).toMatch(/Doc "d".*n is wrong/);
    expect([codes(b), b.d.value.n]).toEqual([['invalid-remote-value'], 'five']);
    b.d.value.n = 5;
    converge(a, b);
    b.replica.getText(b.d, ['text']).insert(0, 'long ');
    expect([codes(b), b.d.value.text]).toEqual([['invalid-remote-value'], 'long hi']);
  });

  test.each([
    ['v/@d/.n', '{bad'],
    ['v/@d/.n', 7],
    ['v/@d/.n', '["bytes","Function",""]'],
    ['v/@d/.n', `${'{"a":'.repeat(200)}1${'}'.repeat(200)}`],
    ['v/@d/.%006e', '1'],
    ['v/@d/?n', '1'],
    ['i/@d/.list/#a', '[[0.5,1,1],"y"]'],
    ['c1/@d/.n', '"1"'],
    ['s1/@e', '{"at":1,"name":"E","ports":{"main":"wrong"},"value":1}'],
    ['w/1', '{"ends":["d","main","d","main"],"state":"spent","rank":1,"by":"x"}'],
    ['nonsense', 'null'],
  ])('the entry %s is reported and ignored: %#', (key, value) => {
    const a = start();
    const stranger = { doc: new Y.Doc() };
    stranger.doc.getMap('annette').set(key, value);
    stranger.doc.getMap('annette').set('v/@d/.ok', 'true');
    send(stranger, a);
    expect(codes(a)).toEqual(['malformed-entry']);
    expect(a.network.getAllAgents().map((agent) => agent.value)).toEqual([
      { n: 0, list: ['x'], text: 'hi', ok: true },
    ]);
  });

  test('a newer layout is refused, and nothing is written to it', () => {
    const [a, newer] = [start(), { doc: new Y.Doc() }];
    newer.doc.getMap('annette').set('f/3', 'true');
    const before = size(newer.doc);
    expect(() => start(newer.doc)).toThrow(/has layout 3/);
    expect(size(newer.doc)).toBe(before);
    send(newer, a);
    const after = size(a.doc);
    a.d.value.n = 1;
    expect([codes(a), size(a.doc)]).toEqual([['unsupported-version'], after]);
  });

  test('an effect that throws on a remote change is reported, and the change stays', () => {
    const [a, b] = [start(), start()];
    effect(() => void (b.d.value.n === 1 && JSON.parse('')));
    a.d.value.n = 1;
    send(a, b);
    expect([codes(b), b.d.value.n]).toEqual([['sync-failed'], 1]);
  });
});

describe('growth', () => {
  test('Y8: the message for one edit does not depend on the number of agents', () => {
    const [few, many] = [10, 5000].map((count) => {
      const p = peer(
        (network) =>
          void Array.from({ length: count }, (_, at) =>
            network.addAgent(Agent('A', { n: 0 }, undefined, { id: `a${at}` })),
          ),
      );
      let update;
      p.doc.on('update', (each) => (update = each));
      p.network.getAgent('a5').value.n = 1;
      return Y.decodeUpdate(update).structs.map(({ parentSub, content }) => [parentSub, content.arr]);
    });
    expect([few, many]).toEqual([[['v/@a5/.n', ['1']]], few]);
  });

  test('two keys overwritten alternately 100,000 times grow the document, and compacting takes that back', () => {
    const a = start();
    a.history.shutdown();
    for (let at = 0; at < 100_000; at++) a.d.value[at % 2 ? 'a' : 'b'] = at;
    expect(size(a.doc) / 100_000).toBeLessThan(12);
    const compact = compactDocument(a.doc);
    expect(size(compact)).toBeLessThan(300);
    expect(peer(undefined, {}, compact).network.getAgent('d').value).toEqual(a.d.value);
  });

  test('a compacted document drops what was removed, and still outranks initial values', () => {
    const a = start();
    const gone = a.network.addAgent(Agent('Gone', {}));
    gone.value.secret = 'secret';
    a.network.removeAgent(gone);
    a.d.value.list = [{}];
    a.d.value.list[0].secret = 'secret';
    a.d.value.list.splice(0, 1, 'y', 'z');
    a.d.value.text = 'oh!';
    delete a.d.value.n;
    const [compact, b] = [{ doc: compactDocument(a.doc) }, start()];
    expect(Buffer.from(Y.encodeStateAsUpdate(compact.doc)).includes('secret')).toBe(false);
    send(compact, b);
    expect(b.network.getAllAgents().map(({ value }) => value)).toEqual([{ list: ['y', 'z'], text: 'oh!' }]);
  });
});
