import { root } from '@annette/core';
import { expect, test } from 'vitest';
import { collected } from '../../../tooling/collect.ts';
import { createFanout, createNetwork, createRouter } from './index.ts';

function setUp() {
  const net = createNetwork();
  const log = [];
  const port = (name) => net.createPort((value) => log.push(name + value));
  return { ...net, log, port };
}

test('connected ports run each other’s handlers, until one is rewired', () => {
  const { port, connect, disconnect, log } = setUp();
  const [a, b, c] = ['a', 'b', 'c'].map(port);
  const round = (value) => ([a, b, c].forEach((each) => each(value)), log.splice(0).join(' '));
  expect(round(0)).toBe('a0 b0 c0');
  const stale = connect(a, b);
  expect(round(1)).toBe('b1 a1 c1');
  connect(a, c);
  stale();
  expect(round(2)).toBe('c2 b2 a2');
  expect([disconnect(c), disconnect(a), round(3)]).toEqual([true, false, 'a3 b3 c3']);
});

test('pipes go one way, chain and map', () => {
  const { port, pipe, log } = setUp();
  const [a, b, c] = ['a', 'b', 'c'].map(port);
  const stop = pipe(a, b, (value) => value * 2);
  pipe(b, c);
  a(1);
  c(3);
  stop();
  a(4);
  expect(log).toEqual(['c2', 'c3', 'a4']);
});

test('disposal runs each cleanup once, newest first, and silences the ports', () => {
  const { Agent, onCleanup, port, connect, log, dispose, run } = setUp();
  const Child = Agent('Child', (name) => (onCleanup(() => log.push(name)), { main: port(name) }));
  const Parent = Agent(
    'Parent',
    () => (onCleanup(() => log.push('parent')), { one: Child('one'), two: Child('two') }),
  );
  const parent = run(Parent);
  const outside = port('outside');
  connect(outside, parent.one.main);
  expect(parent.one.main.portName).toBe('Child#1.main');
  parent.dispose();
  parent.dispose();
  parent.one.dispose();
  parent.one.main(1);
  outside(2);
  dispose();
  outside(3);
  expect(log).toEqual(['two', 'one', 'parent', 'outside2']);
  expect(() => port('late')).toThrow(expect.objectContaining({ code: 'disposed' }));
});

test('a cleanup that throws does not stop the others', () => {
  const { run, onCleanup, log, dispose, port } = setUp();
  const first = port('first');
  onCleanup(() => log.push('outer'));
  run(() => {
    onCleanup(() => log.push('inner'));
    onCleanup(() => JSON.parse('{'));
  });
  expect(dispose).toThrow(SyntaxError);
  first(1);
  expect(log).toEqual(['inner', 'outer']);
});

test('a scope owns its connections, and ends if it throws or its core owner ends', () => {
  const { run, port, connect, log } = setUp();
  const [a, b] = ['a', 'b'].map(port);
  expect(() => run(() => [connect(a, b), JSON.parse('{')])).toThrow(SyntaxError);
  a(1);
  const end = root((dispose) => (run(() => connect(a, b)), dispose));
  a(2);
  end();
  a(3);
  expect(log).toEqual(['a1', 'b2', 'a3']);
});

test('a disposed agent can be collected while its parent lives', async () => {
  const { run, Agent, createPort } = setUp();
  const Holder = Agent('Holder', (data) => ({ main: createPort(() => data) }));
  const [ref, end] = run((end) => {
    const data = {};
    Holder(data).dispose();
    return [new WeakRef(data), end];
  });
  expect(await collected(ref)).toBe(true);
  end();
});

test('context reaches inner scopes only', () => {
  const { run, Agent, createContext, provide, useContext } = setUp();
  const Theme = createContext('light');
  const Themed = Agent('Themed', () => ({ theme: useContext(Theme) }));
  const themes = run(() => {
    provide(Theme, 'dark');
    return [run(() => (provide(Theme, undefined), Themed())), Themed()];
  });
  expect([...themes, Themed()].map(({ theme }) => theme)).toEqual([undefined, 'dark', 'light']);
  expect(() => provide(Theme, 'dark')).toThrow('needs a scope');
});

test('mistakes name their cause', () => {
  const { port, connect, pipe, createPort, Agent } = setUp();
  const [a, gone] = ['a', 'gone'].map(port);
  gone.dispose();
  createPort(undefined, 'twice');
  expect(() => createPort(undefined, 'twice')).toThrow('named "twice" already');
  expect(() => connect(a, a)).toThrow('to itself');
  expect(() => pipe(a, a)).toThrow('to itself');
  expect(() => connect(a, gone)).toThrow('port#2 has been disposed');
  expect(() => connect(a, setUp().port('b'))).toThrow('of this zero network');
  expect(Agent('Odd', () => {})).toThrow('setup of Odd');
  expect(Agent('Odd', async () => ({}))).toThrow('setup of Odd');
});

test('a fan-out can be changed in the middle of a call', () => {
  const { port, log } = setUp();
  const [a, b, c, d] = ['a', 'b', 'c', 'd'].map(port);
  const meddle = () => [meddle, a, b].forEach(fanout.remove) ?? fanout.add(d);
  const fanout = createFanout([a, meddle, b, c, c]);
  fanout(1);
  fanout(2);
  expect([log, fanout.size, fanout.remove(a)]).toEqual([['a1', 'c1', 'c2', 'd2'], 2, false]);
  fanout.clear();
  expect(fanout.size).toBe(0);
});

test('targets and routes leave with the scope that added them', () => {
  const { port, run, log } = setUp();
  const [a, fanout, router] = [port('a'), createFanout(), createRouter({}, 'a')];
  const end = run((dispose) => (fanout.add(a), router.set('a', a), dispose));
  fanout(1);
  router(2);
  end();
  fanout(3);
  expect([router(4), log]).toEqual([false, ['a1', 'a2']]);
});

test('a router switches by key or by message', () => {
  const { port, log } = setUp();
  const router = createRouter({ a: port('a'), b: port('b') });
  router(1);
  router.select('b');
  router(2);
  router.select((value) => value);
  const stale = router.set('c', port('old'));
  router.set('c', port('new'));
  stale();
  router.remove('b');
  expect(['a', 'b', 'c', 'constructor'].map(router)).toEqual([true, false, true, false]);
  expect(log).toEqual(['a1', 'b2', 'aa', 'newc']);
});

test('provide with a function sets the context for that function alone', () => {
  const { createContext, provide, useContext, run, onCleanup, log } = setUp();
  const Unit = createContext('m');
  expect(provide(Unit, 'ft', () => useContext(Unit))).toBe('ft');
  run((dispose) => {
    provide(Unit, 'yd', () => onCleanup(() => log.push('closed')));
    log.push(useContext(Unit));
    dispose();
  });
  expect(log).toEqual(['m', 'closed']);
  expect(() => provide(Unit, 'ft', 'text')).toThrow('provide()');
});
