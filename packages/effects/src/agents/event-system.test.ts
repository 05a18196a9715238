import { Agent, Network, root } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import { createNetwork } from '@annette/scoped';
import { expect, test } from 'vitest';
import { createEventSystem } from '../index.ts';

function setUp(target = Network('app')) {
  const events = createEventSystem(target);
  const event = events.createEvent('Ping');
  const log = [];
  const listen = (name, then) => events.listen(event, (data) => (log.push(`${name}${data}`), then?.(data)));
  return {
    network: target.network ?? target,
    events,
    event,
    log,
    listen,
    emit: (data) => events.emit(event, data),
  };
}

test('listeners are called newest first, and a pulse leaves nothing behind', () => {
  const { network, log, listen, emit } = setUp(createNetwork('events'));
  const empty = network.getAllAgents().length;
  const stops = ['a', 'b', 'c'].map((name) => listen(name));
  emit(1);
  stops[1]();
  stops[1]();
  emit(2);
  stops.forEach((stop) => stop());
  emit(3);
  expect(log).toEqual(['c1', 'b1', 'a1', 'c2', 'a2']);
  expect([network.getAllAgents().length, network.pending]).toEqual([empty, 0]);
});

test('an emit from a listener waits for the one under way', () => {
  const { log, listen, emit } = setUp();
  listen('a');
  listen('b', (n) => n < 3 && emit(n + 1));
  emit(1);
  expect(log).toEqual(['b1', 'a1', 'b2', 'a2', 'b3', 'a3']);
});

test('a listener removed during an emit is not called, nor is one added', () => {
  const { log, listen, emit } = setUp();
  listen('a');
  const stopB = listen('b');
  const stopC = listen('c', () => (stopB(), stopC(), listen('d')));
  emit(1);
  emit(2);
  expect(log).toEqual(['c1', 'a1', 'd2', 'a2']);
});

test('a listener that throws stops no other, and an endless echo is an error', () => {
  const { log, listen, emit } = setUp();
  listen('a');
  const stop = listen('b', () => JSON.parse('{'));
  expect(() => emit(1)).toThrow(SyntaxError);
  expect(log).toEqual(['b1', 'a1']);
  stop();
  listen('echo', emit);
  expect(() => emit(1)).toThrow(expect.objectContaining({ code: 'cycle' }));
});

test('an emit in a transaction waits for the commit, and is dropped by a rollback', () => {
  const { network, log, listen, emit } = setUp();
  listen('a');
  network.transaction(() => (emit(1), log.push('end')));
  expect(() => network.transaction(() => (emit(2), JSON.parse('{')))).toThrow(SyntaxError);
  expect(log).toEqual(['end', 'a1']);
});

test('undo takes back what a listener wrote, and not the listening', () => {
  const network = Network('app');
  const count = network.addAgent(Agent('Count', 0));
  const history = network.registerPlugin(undoRedo());
  const { listen, emit } = setUp(network);
  listen('a', (n) => (count.value += n));
  emit(1);
  expect([history.undo(), history.undo(), count.value]).toEqual([true, false, 0]);
  emit(5);
  expect(count.value).toBe(5);
});

test('R7: a long chain works, gets the very object emitted, and ends with its owner', () => {
  const { events, event, emit } = setUp();
  const data = {};
  let calls = 0;
  root((dispose) => {
    for (let n = 0; n < 10_000; n++) events.listen(event, (got) => (calls += +(got === data)));
    emit(data);
    dispose();
  });
  emit(data);
  expect(calls).toBe(10_000);
});

test("another network's event is refused", () => {
  expect(() => setUp().events.emit(setUp().event)).toThrow(
    expect.objectContaining({ code: 'invalid-event' }),
  );
});
