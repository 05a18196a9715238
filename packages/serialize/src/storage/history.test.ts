import { ActionRule, Agent, atom, createCtx, Network, snapshot, withName } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plainStorage } from '../../test/storages.ts';
import { persist } from './index.ts';

const Doc = Agent.factory('Doc');
const Note = Agent.factory('Note');
const rule = ActionRule(Doc.ports.main, Note.ports.main, (doc, note) => {
  doc.value.list.push({ n: note.value.n });
  return note.value.n % 2 ? [doc] : undefined;
});
const count = atom(0).pipe(withName('count'));

function launch(storage, undoFirst = true, options = {}) {
  const doc = Doc({ list: [], map: new Map(), set: new Set(), fields: {} });
  const network = Network('app', [doc], [rule]);
  const history = undoRedo();
  const saved = persist({
    key: 'k',
    storage,
    history: true,
    onError: (error) => expect.unreachable(error.message),
    ...options,
  });
  for (const plugin of undoFirst ? [history, saved] : [saved, history]) network.registerPlugin(plugin);
  return { doc, network, history, saved, ctx: createCtx(network) };
}

const moves = [
  ({ doc }, n) => doc.value.list.splice(n % 3, n % 2, { n }),
  ({ doc }) => doc.value.list.reverse(),
  ({ doc }, n) => doc.value.list[0] && (doc.value.list[0].n = n),
  ({ doc }, n) => (doc.value.map.has(n % 3) ? doc.value.map.delete(n % 3) : doc.value.map.set(n % 3, [n])),
  ({ doc }, n) => (n % 3 ? doc.value.set.add({ n }) : doc.value.set.clear()),
  ({ doc }, n) => (n % 3 ? (doc.value.fields[`k${n % 2}`] = new Date(n)) : delete doc.value.fields.k0),
  ({ ctx }, n) => ctx.set(count, n),
  ({ network, doc }, n) => network.connectPorts(Note({ n }).ports.main, doc.ports.main),
  ({ network }, n) =>
    network
      .findAgents({ name: 'Note' })
      .slice(0, 1)
      .forEach((note) => (n % 2 ? network.removeAgent(note) : (note.value.n += 2))),
  ({ network }) => network.step({ repeat: false }),
  ({ history }) => history.undo(),
  ({ history }) => history.redo(),
];

function view({ network, ctx, history }) {
  const agents = network.getAllAgents();
  const { past, future } = history.getHistory();
  return [
    agents.map(({ value }) => snapshot(value)),
    network.getAllConnections().map(({ source, state }) => [agents.indexOf(source), state]),
    ctx.get(count),
    [past, future].map((steps) => steps.map(({ name }) => name)),
  ];
}

test('an app that is reloaded at random behaves like one that never is', () => {
  let undone = 0;
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.nat(moves.length + 2), fc.nat(9)), { minLength: 15, maxLength: 40 }),
      (script) => {
        const storage = plainStorage();
        const steady = launch(plainStorage());
        let app = launch(storage);
        const reload = (n) => {
          app.network.dispose();
          app = launch(storage, n % 2);
        };
        for (const [move, n] of script) {
          if (move >= moves.length) reload(n);
          else for (const each of [steady, app]) moves[move](each, n);
          expect(view(app)).toEqual(view(steady));
        }
        reload(0);
        for (const direction of ['undo', 'redo']) {
          while (steady.history[direction]()) {
            undone += Number(app.history[direction]());
            expect(view(app)).toEqual(view(steady));
          }
        }
        for (const each of [steady, app]) each.network.dispose();
      },
    ),
    { seed: 5, numRuns: Number(process.env.FUZZ_RUNS ?? 120) },
  );
  expect(undone).toBeGreaterThan(1000);
});

test('saving and restoring the history is unseen, and a shared list is edited once', async () => {
  const storage = plainStorage();
  const first = launch(storage);
  first.doc.value.fields.alias = first.doc.value.list;
  first.doc.value.list.push(1, 2);
  first.doc.value.list.shift();
  const changes = [];
  first.network.subscribe((change) => changes.push(change));
  await first.saved.flush();
  const next = launch(storage);
  next.history.undo();
  expect([changes, next.doc.value.list, next.doc.value.fields.alias === next.doc.value.list]).toEqual([
    [],
    [1, 2],
    true,
  ]);
});

test('clearing the history is saved, and a new version starts with none', async () => {
  const storage = plainStorage();
  const first = launch(storage);
  first.ctx.set(count, 1);
  await first.saved.flush();
  const copy = () => plainStorage({ k: storage.getItem('k') });
  expect(
    [launch(copy()), launch(copy(), true, { version: 1 })].map(({ history }) => history.canUndo()),
  ).toEqual([true, false]);
  first.history.clearHistory();
  await first.saved.flush();
  expect(launch(copy()).history.canUndo()).toBe(false);
});

test('the steps follow an agent that the application makes after persist', async () => {
  const storage = plainStorage();
  const run = () => {
    const app = launch(storage);
    return { ...app, counter: app.network.addAgent(Agent('Counter', 0, undefined, { id: 'c' })) };
  };
  const first = run();
  first.counter.value = 1;
  first.counter.value = 2;
  await first.saved.flush();
  const { counter, history } = run();
  expect([counter.value, history.undo(), counter.value]).toEqual([2, true, 1]);
});
