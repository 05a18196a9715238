import { expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { undoRedo } from '../history/index.ts';
import { Agent, effect, Network, snapshot } from '../index.ts';

test('each network gets a copy of its own, and declaring is no step', () => {
  const initial = Object.freeze({ items: Object.freeze(['tea']) });
  const [one, two] = [Network('one'), Network('two')];
  const history = one.registerPlugin(undoRedo());
  const list = one.state('list', initial);
  expect([list.name, list._agentId, history.canUndo()]).toEqual(['list', 'list', false]);
  list.value.items.push('milk');
  expect(one.state('list', initial)).toBe(list);
  expect([list, two.state('list', initial)].map(({ value }) => value.items.length)).toEqual([2, 1]);
});

test('declaring again adds new fields, and brings no deleted one back', () => {
  const app = Network('app');
  const state = app.state('s', { a: 1, deep: { b: 1 } });
  delete state.value.a;
  state.value.deep.b = 2;
  app.state('s', { a: 1, deep: { b: 1, c: [] }, d: 0 });
  expect(snapshot(state.value)).toEqual({ deep: { b: 2, c: [] }, d: 0 });
});

test('it finds an agent that was made by hand, and wakes no effect that calls it', () => {
  const agent = Agent('List', { n: 1 }, undefined, { id: 'list' });
  const app = Network('app', [agent]);
  const seen = [];
  effect(() => void seen.push(app.state('list', { n: 0 })));
  app.state('other', 0);
  agent.value.n++;
  expect(seen).toEqual([agent]);
});

test('a schema refuses a bad initial value and takes back a bad write', () => {
  const [app, schema] = [Network('app'), z.object({ n: z.number().min(0) })];
  expect(() => app.state('s', { n: -1 }, { schema })).toThrow('"s" breaks its schema at value.n');
  const state = app.state('s', { n: 0 }, { schema });
  expect(() => state.value.n--).toThrow(expect.objectContaining({ code: 'invalid-value' }));
  expect(state.value.n).toBe(0);
  expect(() => app.state('', 0)).toThrow('needs an id');
});

test('bytes and URLs are copied too, and an instance that cannot be is pointed out', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  class User {}
  const initial = { bytes: Buffer.from([1]), url: new URL('https://example.com/'), user: new User() };
  const one = Network('one').state('request', initial).value;
  one.bytes[0] = 7;
  one.url.pathname = '/one';
  expect(warn).not.toHaveBeenCalled();
  const two = Network('two').state('request', initial).value;
  expect([two.bytes[0], two.url.pathname]).toEqual([1, '/']);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('cannot copy a User')]]);
});

test.each([false, true])(
  'one that is first asked for in a failed transaction is still the agent; later: %s',
  async (later) => {
    const app = Network('app');
    let list;
    expect(() =>
      app.transaction(() => {
        list = app.state('list', ['tea']);
        list.value.push('lost');
        throw new Error('No');
      }),
    ).toThrow('No');
    list.value.push('milk');
    if (later) await Promise.resolve();
    expect(later ? app.getAgent('list') : app.state('list', ['tea'])).toBe(list);
    expect(snapshot(list.value)).toEqual(['tea', 'milk']);
  },
);
