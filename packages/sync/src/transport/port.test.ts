import { effect } from '@annette/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Awareness } from 'y-protocols/awareness';
import { peer } from '../../test/replicas.ts';
import { createPresence, createSharedList, syncOverPort, syncTabs } from '../index.ts';

function client(name) {
  const p = peer((network) => ({ list: network.addAgent(createSharedList([], { id: 'l' })) }));
  const awareness = new Awareness(p.doc);
  onTestFinished(() => p.doc.destroy());
  p.list.value.push(name);
  return { ...p, awareness, presence: createPresence(awareness, { name, x: 0 }) };
}
const until = (check) => vi.waitFor(check, { timeout: 20_000 });
const sorted = ({ list }) => list.value.toSorted().join('');
const names = ({ presence }) =>
  [...presence.peers.value.values()]
    .map(({ name }) => name)
    .sort()
    .join('');

function link(a, b, options = {}) {
  const { port1, port2 } = new MessageChannel();
  onTestFinished(() => port1.close());
  syncOverPort(b.doc, port2, { awareness: b.awareness, ...options });
  return { port: port1, stop: syncOverPort(a.doc, port1, { awareness: a.awareness }) };
}

test('ports carry earlier and later edits, and presence, along a chain', async () => {
  const [a, b, c] = [...'abc'].map(client);
  const { stop } = link(a, b);
  await until(() => expect(names(b)).toBe('a'));
  link(b, c);
  await until(() => expect([sorted(a), sorted(c), names(a), names(c)]).toEqual(['abc', 'abc', 'bc', 'ab']));
  const seen = [];
  effect(() => void seen.push(c.presence.peers.value.get(a.presence.clientId)?.x));
  a.presence.update({ x: 5 });
  expect(a.presence.self.value).toEqual({ name: 'a', x: 5 });
  await until(() => expect(seen.at(-1)).toBe(5));
  stop();
  a.list.value.push('x');
  await until(() => expect([names(a), names(c)]).toEqual(['', 'b']));
  expect(sorted(c)).toBe('abc');
  link(a, b);
  await until(() => expect([sorted(c), names(a), names(c)]).toEqual(['abcx', 'bc', 'ab']));
});

test('tabs of one name share a document, and a presence that stops is gone', async () => {
  const [a, b, c, other] = [...'abcd'].map(client);
  for (const p of [a, b, c, other]) onTestFinished(syncTabs(p.doc, p === other ? 'other' : 'room', p));
  await until(() =>
    expect([a, b, c, other].map(sorted).concat(names(a))).toEqual(['abc', 'abc', 'abc', 'd', 'bc']),
  );
  b.presence.stop();
  await until(() => expect(names(a)).toBe('c'));
  expect(() => b.presence.update({ x: 1 })).toThrow('has been stopped');
});

test('Y7: a bad message is reported, another program’s is ignored, and the link goes on', async () => {
  const [a, b] = [...'ab'].map(client);
  const errors = [];
  const { port } = link(a, b, { onError: ({ code }) => errors.push(code) });
  const bytes = new Uint8Array([9, 9]);
  for (const message of [
    null,
    'hi',
    { annette: 1, type: 'update', bytes },
    { annette: 1, type: '?' },
    { annette: 2 },
  ])
    port.postMessage(message);
  await until(() => expect(sorted(b)).toBe('ab'));
  expect(errors).toEqual(['malformed-operation', 'malformed-operation', 'unsupported-version']);
});
