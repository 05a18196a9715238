/** A wire that is stored while it waits, and that two runs then both fire. */
import {
  ActionRule,
  Agent,
  memoryStorage,
  Network,
  persist,
  replicate,
  RewriteRule,
  snapshot,
  undoRedo,
} from 'annette';
import { describe, expect, test } from 'vitest';
import * as Y from 'yjs';

const RULES = {
  'in place': (ledger, what) => {
    ledger.value.rows.push({ what });
    ledger.value.total += 5;
    ledger.value.log += `${what};`;
  },
  'by copies': (ledger, what) => {
    const { rows, total, log } = ledger.value;
    ledger.value = { rows: [...rows, { what }], total: total + 5, log: `${log}${what};` };
  },
};

describe.each(Object.entries(RULES))('with a rule that writes %s', (_, book) => {
  /** A run that hears nothing of what other tabs store. */
  function open(storage) {
    const app = Network('app');
    const ledger = app.addAgent(
      Agent('Ledger', { rows: [], total: 0, log: '' }, { main: 'wait' }, { id: 'ledger' }),
    );
    const [Pay, Stamp] = [Agent.factory('Pay'), Agent.factory('Stamp')];
    const Order = Agent.factory('Order', { ports: { main: 'main', to: 'aux' } });
    app.addRule(ActionRule(ledger.ports.main, Pay.ports.main, (to, pay) => (book(to, pay.value), [to, pay])));
    app.addRule(
      RewriteRule(Order.ports.main, Stamp.ports.main, (order) => ({
        newAgents: [{ name: 'Pay', _templateId: 'pay', initialValue: order.value }],
        portMapAgent1: { to: { newAgentTemplateId: 'pay', newPortName: 'main' } },
      })),
    );
    const history = app.registerPlugin(undoRedo());
    const { flush } = app.registerPlugin(
      persist({ key: 'k', storage: { ...storage, subscribe: undefined }, debounce: 60_000 }),
    );
    const { doc } = replicate(app, new Y.Doc(), { fields: { Ledger: { total: 'counter', log: 'text' } } });
    const pay = (what) => app.connectPorts(Pay(what).ports.main, ledger.ports.main);
    const order = (what) => {
      const made = Order(what);
      app.connectPorts(made.ports.to, ledger.ports.main);
      app.connectPorts(made.ports.main, Stamp().ports.main);
    };
    return { app, ledger, history, doc, flush, pay, order };
  }

  function expectOnce(runs, ...paid) {
    for (let round = 0; round < 3; round++) {
      for (const from of runs) for (const to of runs) Y.applyUpdate(to.doc, Y.encodeStateAsUpdate(from.doc));
      for (const { app } of runs) app.reduce();
    }
    for (const { app, ledger } of runs) {
      const { rows, total, log } = snapshot(ledger.value);
      expect([rows.map(({ what }) => what).sort(), total]).toEqual([paid, 5 * paid.length]);
      expect(log.split(';').slice(0, -1).sort()).toEqual(paid);
      expect(app.findAgents({ name: 'Pay' }).length).toBe(paid.length);
    }
  }

  test.each([
    [2, 2],
    [2, 1],
    [1, 2],
    [2, 0],
    [1, 0],
  ])('Y11: a chain counts once when its maker takes %i steps and its heir %i', async (...steps) => {
    const storage = memoryStorage();
    const maker = open(storage);
    maker.order('tea');
    await maker.flush();
    const runs = [maker, open(storage)];
    runs.forEach(({ app }, at) => app.reduce(steps[at]));
    expectOnce(runs, 'tea');
  });

  test('Y11: two heirs count each wire once, and keep their own work', async () => {
    const storage = memoryStorage();
    const maker = open(storage);
    maker.pay('eggs');
    maker.order('tea');
    await maker.flush();
    const runs = [open(storage), open(storage)];
    runs[0].pay('milk');
    runs[1].pay('salt');
    for (const { app } of runs) app.reduce();
    expectOnce(runs, 'eggs', 'milk', 'salt', 'tea');
  });

  test("Y11: firings that share a transaction with the user's edit count once, and the edit each time", async () => {
    const storage = memoryStorage();
    const maker = open(storage);
    maker.pay('eggs');
    maker.pay('tea');
    await maker.flush();
    const runs = [maker, open(storage)];
    for (const { app, ledger } of runs)
      app.transaction(() => {
        app.reduce();
        book(ledger, 'tea');
      });
    const [a, b] = runs.map(({ doc }) => Y.encodeStateAsUpdate(doc));
    runs.forEach(({ doc }, at) => Y.applyUpdate(doc, at ? a : b));
    const { rows, total } = snapshot(maker.ledger.value);
    expect([rows.map(({ what }) => what).sort(), total]).toEqual([['eggs', 'tea', 'tea', 'tea'], 20]);
  });

  test('Y11: what two firings write differently is all kept', async () => {
    const storage = memoryStorage();
    const maker = open(storage);
    maker.order('tea');
    await maker.flush();
    const runs = [maker, open(storage)];
    runs[1].app.findAgents({ name: 'Order' })[0].value = 'milk';
    for (const { app } of runs) app.reduce();
    expectOnce(runs, 'milk', 'tea');
  });

  test.each([false, true])(
    'Y11: a firing that both runs undo is taken back once (in turn: %s)',
    async (inTurn) => {
      const storage = memoryStorage();
      const maker = open(storage);
      maker.pay('tea');
      await maker.flush();
      const runs = [maker, open(storage)];
      const totals = () => {
        for (const from of runs)
          for (const to of runs) Y.applyUpdate(to.doc, Y.encodeStateAsUpdate(from.doc));
        return runs.map(({ ledger }) => ledger.value.total);
      };
      for (const { app } of runs) app.reduce();
      expect(totals()).toEqual([5, 5]);
      for (const [move, total] of [
        ['undo', 0],
        ['redo', 5],
      ]) {
        for (const { history } of runs) {
          history[move]();
          if (inTurn) expect(totals()).toEqual([total, total]);
        }
        expect(totals()).toEqual([total, total]);
      }
      expectOnce(runs, 'tea');
    },
  );

  test('Y11: a firing that is undone can be made again', async () => {
    const storage = memoryStorage();
    const run = open(storage);
    run.pay('tea');
    await run.flush();
    run.app.reduce();
    run.history.undo();
    expect([run.ledger.value.total, run.app.pending]).toEqual([0, 1]);
    await run.flush();
    const runs = [run, open(storage)];
    for (const { app } of runs) app.reduce();
    expectOnce(runs, 'tea');
  });
});

test('Y11: a wire that two runs have used up, and both bring back, is fired once', async () => {
  const storage = { ...memoryStorage(), subscribe: undefined };
  const Pay = Agent.factory('Pay');
  const open = () => {
    const app = Network('app');
    const ledger = app.addAgent(Agent('Ledger', [], { main: 'wait' }, { id: 'ledger' }));
    app.addRule(ActionRule(ledger.ports.main, Pay.ports.main, (to, pay) => (to.value.push(pay.value), [to])));
    const history = app.registerPlugin(undoRedo());
    const { flush } = app.registerPlugin(persist({ key: 'k', storage, debounce: 60_000 }));
    return { app, ledger, history, flush, doc: replicate(app, new Y.Doc()).doc };
  };
  const maker = open();
  maker.app.connectPorts(Pay('tea').ports.main, maker.ledger.ports.main);
  await maker.flush();
  const runs = [maker, open()];
  const both = (act) => {
    runs.forEach(act);
    for (const from of runs) for (const to of runs) Y.applyUpdate(to.doc, Y.encodeStateAsUpdate(from.doc));
    return runs.map(({ ledger }) => ledger.value.join());
  };
  expect(both(({ app }) => app.reduce())).toEqual(['tea', 'tea']);
  expect(both(({ history }) => history.undo())).toEqual(['', '']);
  expect(both(({ app }) => app.reduce())).toEqual(['tea', 'tea']);
});

test('with no replica, the tab whose firing came second can still undo all of it', async () => {
  const storage = memoryStorage();
  const Pay = Agent.factory('Pay');
  const open = () => {
    const app = Network('app');
    const ledger = app.state('ledger', { rows: [], total: 0, log: '' });
    app.addRule(
      ActionRule(ledger.ports.main, Pay.ports.main, (to, pay) => (RULES['in place'](to, pay.value), [to])),
    );
    const history = app.registerPlugin(undoRedo());
    const { flush } = app.registerPlugin(persist({ key: 'k', storage, debounce: 60_000 }));
    return { app, ledger, history, flush };
  };
  const first = open();
  first.app.connectPorts(first.ledger.ports.main, Pay('tea').ports.main);
  await first.flush();
  const second = open();
  for (const { app } of [first, second]) app.reduce();
  for (const { flush } of [first, second]) await flush();
  second.history.undo();
  expect(second.ledger.value).toEqual({ rows: [], total: 0, log: '' });
  second.app.reduce();
  expect(second.ledger.value).toEqual({ rows: [{ what: 'tea' }], total: 5, log: 'tea;' });
});
