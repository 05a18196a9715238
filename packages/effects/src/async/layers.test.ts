import { Agent, atom, createCtx, Network, snapshot } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import { describe, expect, test } from 'vitest';
import { asyncAction, resource, settled, sleep, withCache, withOptimistic, withRetry } from '../index.ts';

const tick = () => sleep(0);

/** Work that ends when the test says. */
function gate() {
  const calls = [];
  const work = () => new Promise((resolve, reject) => calls.push({ resolve, reject }));
  const end = (how) => (value?) => (calls.shift()[how](value), tick());
  return { work, calls, resolve: end('resolve'), reject: end('reject') };
}

function app(value) {
  const agent = Agent('Doc', value);
  const net = Network('app', [agent]);
  const [ctx, server] = [createCtx(net), gate()];
  const guess = (update) => ctx.set(asyncAction(server.work).pipe(withOptimistic(update)));
  return { s: agent.value, ctx, server, guess, history: net.registerPlugin(undoRedo()) };
}

describe('F6: a refused update', () => {
  test.each([
    ['nothing', () => {}],
    ['an undo', ({ history }) => history.undo()],
    ['an undo and a redo', ({ history }) => (history.undo(), history.redo())],
  ])('leaves no step, after %s', async (_, meanwhile) => {
    const a = app({ list: ['a', 'b'] });
    a.guess(() => void a.s.list.shift());
    meanwhile(a);
    await a.server.reject(new Error('No'));
    expect([snapshot(a.s.list), a.history.canUndo(), a.history.canRedo()]).toEqual([
      ['a', 'b'],
      false,
      false,
    ]);
  });

  test.each([
    ['an overwritten field', (s) => (s.title = 'GUESS'), (s) => (s.title = 'mine')],
    ['a removed item', (s) => s.a.push('GUESS'), (s) => s.a.pop()],
    ['a moved word', (s) => s.a.push('GUESS'), (s) => s.b.push(s.a.pop())],
    ['a swapped word', (s) => s.a.push('GUESS'), ({ a }) => a.reverse()],
    [
      'a moved and edited item',
      (s) => s.a.push({ n: 'GUESS' }),
      (s) => (s.b.push(s.a.pop()), (s.b[0].x = 1)),
    ],
    ['a copied list', (s) => (s.a = [...s.a, 'GUESS']), (s) => (s.a = [...s.a, 'mine'])],
  ])('is gone for good from %s', async (_, update, mine) => {
    const { s, guess, server, history } = app({ title: 'old', a: ['x'], b: [] });
    guess(() => void update(s));
    mine(s);
    await server.reject(new Error('No'));
    const states = [JSON.stringify(s)];
    while (history.undo()) states.push(JSON.stringify(s));
    expect(snapshot(s)).toEqual({ title: 'old', a: ['x'], b: [] });
    while (history.redo()) states.push(JSON.stringify(s));
    expect([states.join().includes('GUESS'), states.at(-1)]).toEqual([false, states[0]]);
  });

  test('is taken out of an atom that has been written since', async () => {
    const { ctx, guess, server, history } = app({});
    const list = atom(['a']);
    guess((get, set) => set(list, [...get(list), 'guess']));
    ctx.set(list, (old) => [...old, 'mine']);
    await server.reject(new Error('No'));
    expect(ctx.get(list)).toEqual(['a', 'mine']);
    history.undo();
    expect([ctx.get(list), history.canUndo()]).toEqual([['a'], false]);
  });
});

describe('F6: an update to loaded data', () => {
  async function loaded() {
    const a = app({});
    const [id, loads] = [atom(1), gate()];
    const list = resource((get) => (get(id), loads.work()), { initial: [] }).pipe(
      withCache({ key: (get) => get(id) }),
    );
    a.ctx.sub(list.data, () => {});
    await loads.resolve(['a']);
    a.guess((get, set) => set(list.data, [...get(list.data), 'b']));
    return { ...a, id, loads, list, data: () => a.ctx.get(list.data) };
  }

  test('lies over a refetch, and a refusal leaves that answer', async () => {
    const { ctx, list, loads, server, data } = await loaded();
    ctx.set(list);
    await loads.resolve(['a', 'c']);
    expect(data()).toEqual(['a', 'c', 'b']);
    await server.reject(new Error('No'));
    expect(data()).toEqual(['a', 'c']);
  });

  test('is not added to an answer that has it, and can be undone once accepted', async () => {
    const { ctx, list, loads, server, data, history } = await loaded();
    ctx.set(list);
    await loads.resolve(['a', 'b']);
    await server.resolve();
    expect(data()).toEqual(['a', 'b']);
    history.undo();
    expect(data()).toEqual(['a']);
  });

  test('once accepted, is in an older answer that comes late, and in the cache', async () => {
    const { ctx, id, list, loads, server, data } = await loaded();
    ctx.set(list);
    await server.resolve();
    await loads.resolve(['a']);
    expect(data()).toEqual(['a', 'b']);
    ctx.set(id, 2);
    await loads.resolve([]);
    ctx.set(id, 1);
    await tick();
    expect([data(), loads.calls]).toEqual([['a', 'b'], []]);
  });

  test("stays out of another key's data", async () => {
    const { ctx, id, list, loads, server, data, guess } = await loaded();
    guess((get, set) => set(list.data, get(list.data).slice(1)));
    ctx.set(id, 2);
    await loads.resolve(['z']);
    expect(data()).toEqual(['z']);
    await server.reject(new Error('No'));
    await server.reject(new Error('No'));
    expect(data()).toEqual(['z']);
  });
});

describe('caches and aborts', () => {
  test('changing an argument or a result changes nothing in the cache', async () => {
    const ctx = createCtx();
    const find = asyncAction(async (_, query) => ({ q: query.get('q') })).pipe(withCache());
    const query = new URLSearchParams('q=1');
    Agent('Form', await ctx.set(find, query)).value.q = 'edited';
    expect([ctx.get(find.data), await ctx.set(find, new URLSearchParams('q=1'))]).toEqual([
      { q: '1' },
      { q: '1' },
    ]);
    query.set('q', '2');
    expect(await ctx.set(find, query)).toEqual({ q: '2' });
  });

  test('invalidate reloads an observed resource, and a failed one tries again when next observed', async () => {
    const ctx = createCtx();
    let loads = 0;
    const count = resource(async () => (++loads === 2 ? Promise.reject(new Error('Down')) : loads)).pipe(
      withCache({ key: () => 0 }),
    );
    const stop = ctx.sub(count.data, () => {});
    await settled(ctx);
    ctx.set(count.invalidate);
    await settled(ctx);
    expect(ctx.get(count.error).message).toBe('Down');
    stop();
    ctx.sub(count.data, () => {});
    await settled(ctx);
    expect([ctx.get(count.data), ctx.get(count.error)]).toEqual([3, undefined]);
  });

  test('F5: an abort is no error downstream, and is not tried again', async () => {
    const ctx = createCtx();
    let runs = 0;
    const first = resource(gate().work);
    const second = resource((get) => (runs++, get(first))).pipe(withRetry({ delay: 0 }));
    ctx.sub(second.data, () => {});
    ctx.set(first.abort);
    await settled(ctx);
    expect([ctx.get(second.error), ctx.get(second.pending), runs]).toEqual([undefined, 0, 1]);
  });
});
