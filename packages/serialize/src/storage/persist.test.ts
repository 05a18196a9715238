import { ActionRule, Agent, atom, createCtx, effect, Network, snapshot, withName } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { launch } from '../../test/launch.ts';
import { plainStorage, settled, slow } from '../../test/storages.ts';
import { memoryStorage, persist } from './index.ts';

async function holding(value, options = {}, storage = plainStorage()) {
  const app = launch(storage, null, options);
  app.agent.value = value;
  await app.flush();
  app.network.dispose();
  return storage;
}

const stored = (storage, options?) =>
  launch(plainStorage({ k: storage.getItem('k') }), null, options).agent.value;

afterEach(() => void vi.useRealTimers());

describe('pitfalls', () => {
  test('the first read is the stored value, and loading neither writes nor can be undone', async () => {
    const storage = await holding({ theme: 'dark' });
    const agent = Agent('State', { theme: 'light' }, undefined, { id: 'state' });
    const network = Network('app', [agent]);
    const history = network.registerPlugin(undoRedo());
    const { status } = network.registerPlugin(persist({ key: 'k', storage }));
    expect([agent.value.theme, status.value, history.canUndo()]).toEqual(['dark', 'saved', false]);
    await settled();
    expect(storage.writes).toBe(1);
  });

  test('when another tab removes the key, this one resets and does not write back', async () => {
    const storage = await holding({ theme: 'dark' }, {}, memoryStorage());
    const app = launch(storage, { theme: 'light' }, { debounce: 1000, history: true });
    const history = app.network.registerPlugin(undoRedo());
    app.state.unsaved = true;
    storage.removeItem('k');
    await settled();
    await app.flush();
    expect([app.state, storage.getItem('k'), history.canUndo()]).toEqual([{ theme: 'light' }, null, false]);
  });

  test('damaged text gives the default and an error, and is set aside by the next write', async () => {
    const storage = plainStorage({ k: '{bad', 'k.unreadable': 'older' });
    const app = launch(storage, { n: 0 });
    await settled();
    expect([app.state.n, app.status.value, app.errors, storage.getItem('k')]).toEqual([
      0,
      'error',
      ['damaged-data'],
      '{bad',
    ]);
    app.state.n++;
    await app.flush();
    expect([storage.getItem('k.unreadable'), storage.getItem('k.unreadable.2')]).toEqual(['older', '{bad']);
    expect([stored(storage), app.status.value, app.error.value]).toEqual([{ n: 1 }, 'saved', undefined]);
  });

  test.each([
    ['newer-version', (text) => text.replace('"version":1', '"version":3'), {}],
    ['unsupported-version', (text) => text.replace('"annette":1', '"annette":2'), {}],
    ['migration-failed', (text) => text, { migrations: { 2: (data) => data.no.such } }],
  ])(
    'after %s the default is used, and the stored text is never overwritten',
    async (code, edit, options) => {
      const text = edit((await holding({ n: 5 }, { version: 1 })).getItem('k'));
      const storage = plainStorage({ k: text });
      const app = launch(storage, { n: 0 }, { version: 2, ...options });
      app.state.n++;
      await expect(app.flush()).rejects.toMatchObject({ code });
      expect([app.state.n, app.errors, storage.getItem('k')]).toEqual([1, [code], text]);
      await app.clear();
      app.state.n += 7;
      await app.flush();
      expect(stored(storage, { version: 2 })).toEqual({ n: 7 });
    },
  );

  test('a full storage is observable, memory goes on, and a later write retries', async () => {
    const storage = plainStorage();
    const app = launch(storage, { a: 0, b: 0 });
    const statuses = [];
    effect(() => void statuses.push(app.status.value));
    storage.full = true;
    app.state.a++;
    await settled();
    expect([app.state.a, app.errors, app.error.value.cause.name]).toEqual([
      1,
      ['storage-failed'],
      'QuotaExceededError',
    ]);
    storage.full = false;
    app.state.b++;
    await settled();
    expect([stored(storage), statuses]).toEqual([{ a: 1, b: 1 }, ['saved', 'unsaved', 'error', 'saved']]);
  });

  test('what is written while an async storage loads joins what was stored', async () => {
    const storage = await holding({ theme: 'dark', size: 20, todos: ['old'], tags: new Set(['a']) });
    const app = launch(slow(storage), { theme: 'light', size: 12, todos: [], tags: new Set() });
    app.state.size = 14;
    app.state.todos.push('new');
    app.state.tags.add('b');
    expect(app.status.value).toBe('loading');
    await app.flush();
    const both = { theme: 'dark', size: 14, todos: ['old', 'new'], tags: new Set(['a', 'b']) };
    expect([snapshot(app.state), stored(storage)]).toEqual([both, both]);
  });

  test('after a failed read nothing is written until a read succeeds', async () => {
    const storage = await holding({ a: 1, b: 1 });
    let down = true;
    const flaky = {
      ...storage,
      getItem: async (key) => (down ? Promise.reject(new Error('down')) : storage.getItem(key)),
    };
    const app = launch(flaky, { a: 0, b: 0 });
    await app.ready;
    app.state.a = 2;
    await expect(app.flush()).rejects.toThrow('Could not read "k". down');
    expect(storage.writes).toBe(1);
    down = false;
    await app.flush();
    expect(stored(storage)).toEqual({ a: 2, b: 1 });
  });
});

describe('writing', () => {
  test('the changes of one task are one write, and a rollback is none', async () => {
    const storage = plainStorage();
    const app = launch(storage, { n: 0 });
    expect(() => app.network.transaction(() => [app.state.n++, JSON.parse('{')])).toThrow();
    await settled();
    expect(storage.writes).toBe(0);
    for (let i = 0; i < 100; i++) app.state.n++;
    await settled();
    expect([storage.writes, stored(storage)]).toEqual([1, { n: 100 }]);
  });

  test('a flush inside a transaction saves only what commits', async () => {
    const storage = plainStorage();
    const app = launch(storage, { n: 0 }, { debounce: 60_000 });
    app.state.n++;
    expect(() => app.network.transaction(() => [app.state.n++, app.flush(), JSON.parse('{')])).toThrow();
    await settled();
    expect(stored(storage)).toEqual({ n: 1 });
    await app.network.transaction(() => ((app.state.n = 5), app.flush()));
    expect(stored(storage)).toEqual({ n: 5 });
  });

  test('debounce waits for quiet, but not for ever', () => {
    vi.useFakeTimers();
    const storage = plainStorage();
    const app = launch(storage, { n: 0 }, { debounce: 100 });
    const type = (times) => Array.from({ length: times }, () => [app.state.n++, vi.advanceTimersByTime(90)]);
    type(11);
    expect(storage.writes).toBe(0);
    type(2);
    expect(storage.writes).toBe(1);
    vi.advanceTimersByTime(10);
    expect([storage.writes, stored(storage), vi.getTimerCount()]).toEqual([2, { n: 13 }, 0]);
  });

  test.each([(storage) => storage, slow])(
    'disposing saves what waits, even during the load: %#',
    async (wrap) => {
      const storage = await holding({ a: 1, b: 1 });
      const app = launch(wrap(storage), { a: 0, b: 0 }, { debounce: 60_000 });
      app.state.a = 2;
      app.network.dispose();
      await app.flush();
      expect(stored(storage)).toEqual({ a: 2, b: 1 });
    },
  );

  test('async writes never overlap, and the last state wins', async () => {
    const storage = plainStorage();
    const inner = slow(storage);
    let [open, most] = [0, 0];
    const setItem = (...args) => ((most = Math.max(most, ++open)), inner.setItem(...args).then(() => open--));
    const app = launch({ ...inner, setItem }, { n: 0 });
    for (let i = 0; i < 10; i++) await settled(app.state.n++);
    await app.flush();
    expect([most, stored(storage)]).toEqual([1, { n: 10 }]);
  });

  test('a value that cannot be saved is reported by path, and the last good state stays', async () => {
    const storage = await holding({ n: 1 });
    const app = launch(storage, { n: 0 });
    app.state.run = () => {};
    await expect(app.flush()).rejects.toThrow('value.run of State "state"');
    expect(stored(storage)).toEqual({ n: 1 });
  });

  test('compressed text is smaller, is read without the option, and is checked', async () => {
    const rows = Array.from({ length: 500 }, (_, id) => ({ id, text: `row é😀\ud800 number ${id}` }));
    const [plain, packed] = [
      await holding(structuredClone(rows)),
      await holding(structuredClone(rows), { compress: true }),
    ];
    const text = packed.getItem('k');
    expect(text.length).toBeLessThan(plain.getItem('k').length / 3);
    expect(stored(packed)).toEqual(rows);
    const message = JSON.parse(text);
    const [length, sum, body] = message.data;
    for (const data of [[2e8, sum, body], [length, sum + 1, body], [length, sum, body.slice(0, 400)], []]) {
      const app = launch(plainStorage({ k: JSON.stringify({ ...message, data }) }), null);
      expect(app.error.value.code).toBe('damaged-data');
    }
  });

  test('on a server the default storage keeps nothing between requests', async () => {
    const first = launch(undefined, { n: 0 });
    first.state.n++;
    await first.flush();
    expect([first.errors, launch(undefined, { n: 0 }).state.n]).toEqual([[], 0]);
  });

  test.each([
    [undefined, 'needs a key'],
    [{ key: 'k', storage: 'disk' }, 'Unknown storage'],
    [{ key: 'k', storage: {} }, 'needs getItem'],
    [{ key: 'k', debounce: -1 }, 'debounce'],
    [{ key: 'k', version: 1, migrations: { 2() {} } }, 'Each migration'],
    [{ key: 'k', schema: {} }, 'Standard Schema'],
  ])('bad options are refused: %j', (options, message) => expect(() => persist(options)).toThrow(message));
});

describe('tabs', () => {
  const todos = () => ({ title: '', todos: [1, 2].map((id) => ({ id, done: false })) });

  test('a change arrives in place, wakes only its readers, and is not written back', async () => {
    const storage = memoryStorage();
    const setItem = vi.spyOn(storage, 'setItem');
    const [a, b] = [launch(storage, todos()), launch(storage, todos())];
    const second = b.state.todos[1];
    const reader = vi.fn(() => void b.state.title);
    effect(reader);
    a.state.todos.reverse()[0].done = true;
    await settled();
    expect([b.state.todos[0] === second, second.done]).toEqual([true, true]);
    expect([reader.mock.calls.length, setItem.mock.calls.length]).toEqual([1, 1]);
  });

  test("unsaved changes in two tabs both survive, and undo takes back only this tab's", async () => {
    const storage = memoryStorage();
    const [a, b] = [launch(storage, todos()), launch(storage, todos())];
    const history = b.network.registerPlugin(undoRedo());
    a.state.todos.shift();
    a.state.todos.push({ id: 3, done: false });
    b.state.todos[1].done = true;
    await settled();
    const done = (app) => app.state.todos.map(({ id, done }) => [id, done]);
    expect([done(a), done(b)]).toEqual(
      Array(2).fill([
        [2, true],
        [3, false],
      ]),
    );
    history.undo();
    await settled();
    expect(done(a)).toEqual([
      [2, false],
      [3, false],
    ]);
  });

  test('an old tab stops writing once a new release has', async () => {
    const storage = plainStorage();
    const old = launch(storage, { n: 0 });
    await holding({ n: 5 }, { version: 1 }, storage);
    old.state.n++;
    await expect(old.flush()).rejects.toMatchObject({ code: 'newer-version' });
    expect(stored(storage, { version: 1 })).toEqual({ n: 5 });
  });
});

describe('a new release', () => {
  test('gains new fields, but not those that the user removed', async () => {
    const storage = plainStorage();
    const first = launch(storage, { user: { name: '' }, folders: { inbox: 1, tips: 2 } });
    first.state.user.name = 'Ada';
    delete first.state.folders.tips;
    await first.flush();
    const next = launch(storage, {
      user: { name: '', lang: 'en' },
      folders: { inbox: 1, tips: 2 },
      tags: [],
    });
    expect(next.state).toEqual({ user: { name: 'Ada', lang: 'en' }, folders: { inbox: 1 }, tags: [] });
    next.state.tags.push('writable');
    await next.flush();
    expect(stored(storage).tags).toEqual(['writable']);
  });

  test('runs the migrations after the stored version in order, then adds defaults, then checks the schema', async () => {
    const storage = await holding({ name: 'Ada L' }, { version: 1 });
    const migrations = {
      1: () => expect.unreachable(),
      10: (state) => void (state.first = state.names[0]),
      2: ({ name }) => ({ names: name.split(' ') }),
    };
    const schema = z.object({ first: z.string(), lang: z.string() });
    const app = launch(storage, { first: '', lang: 'en' }, { migrations, schema });
    expect(app.state).toEqual({ first: 'Ada', lang: 'en' });
    app.state.lang = 'fr';
    await app.flush();
    expect(storage.getItem('k')).toContain('"version":10');
  });

  test('data that fails the schema gives the default, and is kept', async () => {
    const storage = await holding({ user: { age: 'old' } });
    const text = storage.getItem('k');
    const app = launch(
      storage,
      { user: { age: 0 } },
      { schema: z.object({ user: z.object({ age: z.number() }) }) },
    );
    expect([app.state.user.age, app.error.value.code]).toEqual([0, 'invalid-stored-value']);
    expect(app.error.value.message).toContain('at user.age');
    app.state.user.age++;
    await app.flush();
    expect(storage.getItem('k.unreadable')).toBe(text);
  });
});

describe('networks', () => {
  const Counter = Agent.factory('Counter', { ports: { main: 'main', aux: 'aux' } });
  const Add = Agent.factory('Add');
  const add = ActionRule(
    Counter.ports.main,
    Add.ports.main,
    (counter, { value }) => void (counter.value += value),
  );
  const keep = (network, storage, options = {}) =>
    network.registerPlugin(persist({ key: 'k', storage, onError() {}, ...options }));
  const values = (network) => network.getAllAgents().map(({ value }) => snapshot(value));

  test('start-up agents with no id are restored in place, and a start-up wire fires once', async () => {
    const storage = plainStorage();
    const run = async () => {
      const [a, b] = [Counter(0), Counter(100)];
      const network = Network('app', [a, b], [add]);
      network.connectPorts(a.ports.main, Add(1).ports.main);
      const saved = keep(network, storage);
      network.reduce();
      b.value++;
      network.addAgent(Agent('Visit', { of: b }));
      await saved.flush();
      const visits = network.findAgents({ name: 'Visit' });
      return [a.value, b.value, visits.map(({ value }) => value.of === b)];
    };
    expect([await run(), await run()]).toEqual([
      [1, 101, [true]],
      [1, 102, [true, true]],
    ]);
  });

  test('a new release adds an agent, a wire and a port, and what the user removed stays away', async () => {
    const storage = plainStorage();
    const first = Network('app', [Agent('Counter', 0, undefined, { id: 'a' }), Agent('Tip', 'hi')]);
    const saved = keep(first, storage);
    first.getAgent('a').value = 5;
    first.removeAgent(first.getAllAgents()[1]);
    await saved.flush();
    const a = Counter(0, { id: 'a' });
    const next = Network('app', [a, Agent('Tip', 'hi')]);
    next.connectPorts(a.ports.aux, Agent('Label', 'new').ports.main);
    keep(next, storage);
    expect([values(next), a.value, next.isPortConnected(a.ports.aux)]).toEqual([[5, 'new'], 5, true]);
  });

  test.each([(storage) => storage, slow])(
    'an agent with an id, made after persist, takes its stored value and wires: %#',
    async (wrap) => {
      const storage = plainStorage();
      const run = async (initial, use) => {
        const network = Network('app');
        const saved = keep(network, wrap(storage));
        const counter = network.addAgent(Counter(initial, { id: 'c' }));
        const state = counter.value;
        await saved.ready;
        use(network, counter, state);
        await saved.flush();
        return { network, counter, state, saved };
      };
      await run({ n: 0, tip: 1 }, (network, counter, state) => {
        state.n = 5;
        delete state.tip;
        network.connectPorts(counter.ports.aux, Agent('Label', 'x').ports.main);
      });
      const { network, counter, state, saved } = await run(
        { n: 0, tip: 1, step: 2 },
        (_, __, state) => state.n++,
      );
      expect([state, network.isPortConnected(counter.ports.aux)]).toEqual([{ n: 6, step: 2 }, true]);
      expect(() => network.addAgent(Counter({}, { id: 'c' }))).toThrow('already');
      await saved.clear();
      expect([values(network), state.n, storage.getItem('k')]).toEqual([
        [{ n: 0, tip: 1, step: 2 }],
        0,
        null,
      ]);
    },
  );

  test('a stored queue loads as soon as its rule is added', async () => {
    const storage = plainStorage();
    const first = Network('app', [Counter(0, { id: 'c' })], [add]);
    const saved = keep(first, storage);
    for (const n of [1, 2]) first.connectPorts(first.getAgent('c').ports.main, Add(n).ports.main);
    await saved.flush();
    const next = Network('app', [Counter(0, { id: 'c' })]);
    const { error } = keep(next, storage);
    expect(error.value.code).toBe('missing-rule');
    next.addRule(add);
    expect([error.value, next.reduce(), next.getAgent('c').value]).toEqual([undefined, 2, 3]);
  });

  test('named atoms are kept, migrated and checked by name, and others are left alone', async () => {
    const storage = plainStorage();
    const [count, total, draft] = ['count', 'total', 'draft'].map((name) => atom(0).pipe(withName(name)));
    const unnamed = atom(0);
    const first = createCtx();
    const saved = keep(first.network, storage, { exclude: ['draft'] });
    first.network.addAgent(Agent('Note', 'kept'));
    for (const each of [count, draft, unnamed]) first.set(each, 3);
    await saved.flush();
    const next = createCtx();
    keep(next.network, storage, {
      migrations: {
        1: ({ count, ...rest }, { agents }) => ((agents[0].name = 'Memo'), { ...rest, total: `${count}` }),
      },
      schema: z.object({ total: z.coerce.number() }),
    });
    expect([count, total, draft, unnamed].map((each) => next.get(each))).toEqual([0, 3, 0, 0]);
    expect(next.network.getAllAgents().map(({ name, value }) => [name, value])).toEqual([['Memo', 'kept']]);
  });

  test('excluded agents and their wires are neither stored nor disturbed', async () => {
    const storage = memoryStorage();
    const tab = () => {
      const counter = Counter(0);
      const network = Network('app', [counter]);
      network.connectPorts(counter.ports.aux, Agent('View', () => {}).ports.main);
      return { network, counter, ...keep(network, storage, { exclude: (name) => name === 'View' }) };
    };
    const [a, b] = [tab(), tab()];
    a.network.connectPorts(a.counter.ports.main, Add(1).ports.main);
    await settled();
    expect([a.status.value, b.network.getAllAgents().length, b.network.getAllConnections().length]).toEqual([
      'saved',
      3,
      2,
    ]);
  });
});

test('a start-up agent that was removed stays removed when a release gives it an id', async () => {
  const storage = plainStorage();
  const open = (options) => {
    const network = Network('app', [Agent('Tip', 'Welcome', undefined, options)]);
    return { network, ...network.registerPlugin(persist({ key: 'k', storage })) };
  };
  const { network, flush } = open({});
  network.removeAgent(network.getAllAgents()[0]);
  await flush();
  expect(open({ id: 'tip' }).network.getAllAgents()).toEqual([]);
});
