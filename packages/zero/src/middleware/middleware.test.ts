import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { createNetwork, middleware } from '../index.ts';

const V1 = readFileSync(new URL('fixtures/v1.txt', import.meta.url), 'utf8').trim();

function setUp() {
  const net = createNetwork();
  const items = [];
  const store = net.createPort((item) => (item === 'bad' ? JSON.parse('{') : items.push(item)), 'store');
  const { add } = net.Agent('List', () => ({ add: net.createPort((item) => store(item)) }))();
  return { net, items, add };
}

function loopback() {
  const listeners = [];
  const end = (side) => ({
    send: (text) => listeners[1 - side]?.(text),
    onMessage: (listener) => ((listeners[side] = listener), () => (listeners[side] = undefined)),
  });
  return [end(0), end(1), listeners];
}

test('middleware runs in the order added, on ports old and new, until it is removed', () => {
  const { net, items } = setUp();
  const stop = net.use((next) => (value) => next(`${value}a`));
  net.use((next) => (value) => next(`${value}b`));
  const late = net.createPort((value) => items.push(value));
  late('');
  stop();
  net.getPort('store')('');
  expect(items).toEqual(['ab', 'b']);
});

test('a recording holds copies of the outermost calls, and replays them once', () => {
  const { net, add, items } = setUp();
  const recording = middleware.record(net);
  const item = { id: 1 };
  add(item);
  item.id = 2;
  expect(() => add('bad')).toThrow(SyntaxError);
  recording.replay();
  recording.stop();
  add('unrecorded');
  expect(recording.calls).toEqual([{ port: 'List#1.add', value: { id: 1 } }]);
  expect(items).toEqual([{ id: 2 }, { id: 1 }, 'unrecorded']);
  const other = setUp();
  middleware.replay(other.net, JSON.parse(JSON.stringify(recording.calls)));
  expect(other.items).toEqual([{ id: 1 }]);
  expect(() => recording.replay(createNetwork())).toThrow('Call 0 is for port "List#1.add"');
});

test('sync has no echo, relays through a hub, and stops', () => {
  const [a, hub, b] = [setUp(), setUp(), setUp()];
  const [left, right] = [loopback(), loopback()];
  const stop = middleware.sync(a.net, left[0]);
  middleware.sync(hub.net, left[1]);
  middleware.sync(hub.net, right[0]);
  middleware.sync(b.net, right[1]);
  a.add(1);
  b.add(2);
  hub.add(3);
  expect(() => a.add(new Map())).toThrow('JSON cannot hold a Map');
  expect(() => a.add('bad')).toThrow(SyntaxError);
  stop();
  a.add(4);
  expect([a.items, hub.items, b.items, left[2][0]]).toEqual([[1, 2, 3, 4], [1, 2, 3], [1, 2, 3], undefined]);
});

test('sync writes version 1 over a real channel', async () => {
  const { port1, port2 } = new MessageChannel();
  const [a, b] = [setUp(), setUp()];
  const heard = [];
  const over = (port) => ({
    send: (text) => port.postMessage(text),
    onMessage: (listener) => port.on('message', (text) => (heard.push(text), listener(text))),
  });
  middleware.sync(a.net, over(port1));
  middleware.sync(b.net, over(port2));
  a.add({ id: 1 });
  await vi.waitFor(() => expect(b.items).toEqual([{ id: 1 }]), 10_000);
  port1.close();
  expect(heard).toEqual([V1]);
});

test('bad messages are reported, and later ones still arrive', () => {
  const { net, items } = setUp();
  const [near, far] = loopback();
  const codes = [];
  middleware.sync(net, near, { ports: ['List#1.add'], onError: (error) => codes.push(error.code) });
  for (const text of ['{', 'null', V1.replace('1', '2'), V1.replace('List#1.add', 'store'), V1])
    far.send(text);
  expect(codes).toEqual(['invalid-message', 'invalid-message', 'unsupported-version', 'unknown-port']);
  expect(items).toEqual([{ id: 1 }]);
});

test('debug shows how calls nest', () => {
  const { net, add } = setUp();
  const lines = [];
  middleware.debug(net, { log: (label, value) => lines.push(`${label} ${value}`) });
  expect(() => add('bad')).toThrow(SyntaxError);
  add(1);
  expect(lines).toEqual(['List#1.add bad', '  store bad', 'List#1.add 1', '  store 1']);
});
