import { ActionRule, Agent, createPluginNetwork, Network } from '@annette/core';
import { TimeTravelNetwork, undoRedo } from '@annette/core/history';
import { States } from '@annette/core/internal';
import { expect, test, vi } from 'vitest';
import { collected } from '../../../../tooling/collect.ts';
import {
  Constructor,
  EffectAgent,
  EffectPlugin,
  HandlerAgent,
  registerEffectRules,
  ResultAgent,
  ResultScanner,
  settled,
} from '../index.ts';

const names = (network) => network.getAllAgents().map((agent) => agent.name);
const turn = () => new Promise((resolve) => setTimeout(resolve));

/** A page that collects its results, and a handler whose `load` calls are answered by hand. */
function setUp(network = Network('app')) {
  registerEffectRules(network);
  const calls = [];
  const handler = network.addAgent(
    HandlerAgent({
      load: (effect, { signal }) =>
        new Promise((resolve, reject) => calls.push({ effect, signal, resolve, reject })),
      double: ({ n }) => n * 2,
      broken: () => JSON.parse('{'),
    }),
  );
  const page = network.addAgent(Constructor({ results: [] }));
  network.addRule(
    ActionRule(page.ports.wait, ResultAgent.ports.main, (page, result) => {
      page.value.results.push(result.value);
      return [page];
    }),
  );
  const ask = (description, waiter = page) =>
    network.transaction(() => {
      const effect = EffectAgent(description);
      network.connectPorts(waiter.ports.wait, effect.ports.wait);
      network.connectPorts(effect.ports.hold, handler.ports.hold);
      network.reduce();
      return effect;
    }, 'ask');
  return { network, calls, handler, page, ask, results: page.value.results };
}

test('F1: results reach the waiting agent as they come, and leave nothing behind', async () => {
  const { network, calls, ask, results } = setUp();
  const scanner = network.addAgent(ResultScanner());
  ask({ type: 'load', id: 1 });
  ask({ type: 'load', id: 2 });
  expect(calls.map((call) => call.effect.id)).toEqual([1, 2]);
  calls[1].resolve({ page: 2 });
  await turn();
  calls[0].resolve({ page: 1 });
  await settled(network);
  expect(results).toEqual([
    { result: { page: 2 }, effectType: 'load' },
    { result: { page: 1 }, effectType: 'load' },
  ]);
  expect(names(network)).toEqual(['Handler', 'Constructor', 'ResultScanner']);
  expect(scanner.value).toEqual({ completed: 2, failed: 0 });
});

test('F3: a throw, a rejection and an unknown type each arrive as an error', async () => {
  const { network, calls, ask, results } = setUp();
  for (const type of ['broken', 'toString', 'load']) ask({ type });
  calls[0].reject(new RangeError('no'));
  await settled(network);
  expect(
    Object.fromEntries(results.map(({ effectType, error }) => [effectType, error.code ?? error.name])),
  ).toEqual({
    broken: 'SyntaxError',
    toString: 'unhandled-effect',
    load: 'RangeError',
  });
});

test('settled waits for the effects that results start', async () => {
  const { network, page, ask, results } = setUp();
  network.removeRule(network.getAllRules().at(-1));
  network.addRule(
    ActionRule(page.ports.wait, ResultAgent.ports.main, (page, { value }) => {
      page.value.results.push(value.result);
      if (value.result < 100) ask({ type: 'double', n: value.result });
      return [page];
    }),
  );
  ask({ type: 'double', n: 8 });
  await settled(network);
  expect(results).toEqual([16, 32, 64, 128]);
});

test('an effect runs once, on the first handler that takes it, and each waiter gets its own result', async () => {
  const network = createPluginNetwork('app', [new EffectPlugin()]);
  const run = vi.fn(async () => ({ list: [] }));
  const effect = EffectAgent({ type: 'b' });
  for (const table of [{ a: run }, { b: run }, { b: run }])
    network.connectPorts(effect.ports.hold, HandlerAgent(table).ports.hold);
  for (const waiter of [Constructor(1), Constructor(2)])
    network.connectPorts(waiter.ports.wait, effect.ports.wait);
  network.reduce();
  await settled(network);
  const [one, two] = network.findAgents({ name: 'Result' });
  one.value.result.list.push('mine');
  expect([run.mock.calls.length, two.value.result.list]).toEqual([1, []]);
});

test('an effect that nobody waits for still runs, once however often it is stepped', async () => {
  const { network, handler, calls } = setUp();
  network.connectPorts(EffectAgent({ type: 'load' }).ports.hold, handler.ports.hold);
  network.step();
  network.step();
  calls.forEach((call) => call.resolve('done'));
  await settled(network);
  expect([calls.length, network.findAgents({ name: 'Result' })[0].value.result]).toEqual([1, 'done']);
});

test('F1: a handler starts after the commit, and not at all after a rollback', () => {
  const { network, calls, ask } = setUp();
  network.transaction(() => {
    ask({ type: 'load' });
    expect(calls).toEqual([]);
  });
  expect(() => network.transaction(() => (ask({ type: 'load' }), JSON.parse('{')))).toThrow(SyntaxError);
  expect(calls).toHaveLength(1);
});

test.each([
  ['the requester is removed', ({ network, page }) => network.removeAgent(page), ['Handler']],
  ['the effect is removed', ({ network }, effect) => network.removeAgent(effect), ['Handler', 'Constructor']],
  ['the network is disposed of', ({ network }) => network.dispose(), []],
])('F2: the signal fires and a late result is dropped when %s', async (_, cancel, left) => {
  const app = setUp();
  cancel(app, app.ask({ type: 'load' }));
  expect(app.calls[0].signal.aborted).toBe(true);
  await settled(app.network);
  app.calls[0].resolve('late');
  await turn();
  expect([names(app.network), app.results]).toEqual([left, []]);
});

test('F2: an effect goes on while one of its waiters is left', async () => {
  const { network, page, calls, ask } = setUp();
  const other = Constructor({ results: [] });
  network.connectPorts(other.ports.wait, ask({ type: 'load' }).ports.wait);
  network.removeAgent(page);
  calls[0].resolve('still wanted');
  await settled(network);
  expect(other.value.results[0].result).toBe('still wanted');
});

test('F2: undo aborts, and neither undo nor redo starts a handler', async () => {
  const { network, calls, ask, results } = setUp();
  const history = network.registerPlugin(undoRedo());
  ask({ type: 'load' });
  history.undo();
  history.redo();
  calls[0].resolve('late');
  ask({ type: 'load' });
  calls[1].resolve('kept');
  await settled(network);
  while (history.undo());
  while (history.redo());
  await settled(network);
  expect(calls.map((call) => call.signal.aborted)).toEqual([true, false]);
  expect(results.map(({ result }) => result)).toEqual(['kept']);
});

test('F2: going back past the request aborts; going back to after it, or comparing, does not', () => {
  const { network, calls, page, ask } = setUp(TimeTravelNetwork('app'));
  const before = network.takeSnapshot('before');
  ask({ type: 'load' });
  const after = network.takeSnapshot('after');
  page.value.results.push('noise');
  network.rollbackTo(after.id);
  network.compareSnapshots(before.id, after.id);
  expect(calls[0].signal.aborted).toBe(false);
  network.rollbackTo(before.id);
  expect(calls[0].signal.aborted).toBe(true);
});

test('F1: a request that arrives from elsewhere does not run again', async () => {
  const here = setUp();
  here.ask({ type: 'load' });
  const there = Network('there');
  registerEffectRules(there);
  States.restoreNetwork(there, structuredClone(States.captureNetwork(here.network)), { origin: 'remote' });
  expect(there.reduce()).toBe(0);
  await settled(there);
  expect([here.calls.length, names(there)]).toEqual([1, ['Handler', 'Constructor', 'Effect']]);
});

test('F4: the change that brings a result has the request as its cause', async () => {
  const { network, ask } = setUp();
  const changes = [];
  network.subscribe(({ name, cause }) => changes.push([name, cause?.name]));
  ask({ type: 'double', n: 1 });
  await settled(network);
  expect(changes.slice(0, 2)).toEqual([
    ['ask', undefined],
    ['double result', 'ask'],
  ]);
  expect(changes[2][1]).toBe('double result');
});

test('a rule that throws on a result rejects settled, and the other waiters still get theirs', async () => {
  const { network, page, ask, results } = setUp();
  const grumpy = Agent('Grumpy', null, { wait: 'wait' });
  network.addRule(ActionRule(grumpy.ports.wait, ResultAgent.ports.main, () => JSON.parse('{')));
  network.connectPorts(page.ports.wait, ask({ type: 'double', n: 1 }, grumpy).ports.wait);
  await expect(settled(network)).rejects.toMatchObject({ code: 'rule-failed' });
  expect(results).toHaveLength(1);
});

test('unregistering the plugin aborts its effects and removes its rule', () => {
  const { network, calls, ask } = setUp(createPluginNetwork('app', [new EffectPlugin()]));
  ask({ type: 'load' });
  network.unregisterPlugin('effects');
  ask({ type: 'load' });
  expect(calls.map((call) => call.signal.aborted)).toEqual([true]);
});

test('E3: a finished effect can be collected', async () => {
  const { network, ask } = setUp();
  const ref = (() => new WeakRef(ask({ type: 'double', n: 1 })))();
  await settled(network);
  expect(await collected(ref)).toBe(true);
});

test('E1: an effect with no type, and a handler that is no function, are refused', () => {
  expect(() => EffectAgent({ url: '/' })).toThrow(/type/);
  expect(() => HandlerAgent({ load: 'yes' })).toThrow(/"load"/);
});
