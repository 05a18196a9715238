/** The application under test, written against the public API. All that a user adds to it is a token that is used once. */
import * as Y from 'yjs';

const STAGES = ['One', 'Two', 'Three', 'Four'];
const FIELDS = { Board: { likes: 'counter', notes: 'text' } };

/** Each release renames a field, and adds one. */
const migrations = {
  1: ({ board: { before, ...board }, ...rest }) => ({ ...rest, board: { ...board, after: before } }),
};

/** Opens the application in a tab. `lib` is the library, so that a test can hand in a faulty one. */
export function open(lib, { plugins, storage, key, version, debounce, padding, onError }) {
  const { ActionRule, Agent, atom, RewriteRule, withName } = lib;
  const app = lib.createNetwork('app');
  const { network } = app;
  const initial = {
    rows: [{ id: 'r0', marks: {} }],
    cards: [{ text: 'c0' }],
    done: [],
    words: ['w0'],
    byKey: {},
    map: new Map(),
    set: new Set(),
    title: 'first',
    likes: 0,
    notes: '',
    ...(version ? { after: [], added: true } : { before: [] }),
    // Past some size, storage appends instead of rewriting.
    padding: 'x'.repeat(padding),
  };
  const board = network.addAgent(Agent('Board', initial, undefined, { id: 'board' }));
  const ledger = network.addAgent(Agent('Ledger', [], { main: 'wait' }, { id: 'ledger' }));
  const [Pay, Order] = [Agent.factory('Pay'), Agent.factory('Order', { ports: { main: 'main', to: 'aux' } })];
  const Stamp = Agent.factory('Stamp');
  network.addRule(
    ActionRule(ledger.ports.main, Pay.ports.main, (to, pay) => (to.value.push(pay.value), [to])),
  );
  network.addRule(
    RewriteRule(Order.ports.main, Stamp.ports.main, (order) => ({
      newAgents: [{ name: 'Pay', _templateId: 'pay', initialValue: order.value }],
      portMapAgent1: { to: { newAgentTemplateId: 'pay', newPortName: 'main' } },
    })),
  );
  const chart = lib.createTopologyStateMachine(app);
  const stages = STAGES.map((name) => chart.state(name));
  const Next = app.Agent.factory('Next');
  stages.slice(1).forEach((stage, at) => chart.transition(stages[at], Next, stage));
  const job = chart.start(Agent('Job', null, { aux: 'aux' }, { id: 'job' }), stages[0]);
  const ctx = lib.createCtx(network);
  const inbox = atom({ items: [] }).pipe(withName('inbox'));

  const tab = { network, board, ledger, ctx, inbox, version };
  const start = {
    undo: () =>
      (tab.history = network.registerPlugin(
        lib.undoRedo({ exclude: (change) => !change.name.startsWith('edit') && change.name !== 'write' }),
      )),
    persist() {
      const options = { key, storage, debounce, onError, version, migrations: version ? migrations : {} };
      tab.saved = network.registerPlugin(lib.persist(options));
    },
    replicate() {
      tab.doc = new Y.Doc();
      tab.doc.clientID = Math.floor(Math.random() * 2 ** 32);
      lib.replicate(network, tab.doc, { fields: FIELDS, onError });
    },
  };
  for (const name of plugins) start[name]();

  let late;
  return Object.assign(tab, {
    /** State that a lazily loaded part of the application declares. */
    late: () =>
      (late ??= network.transaction(
        () =>
          (plugins.includes('replicate') && network.getAgent('late')) ||
          network.addAgent(Agent('Late', [], undefined, { id: 'late' })),
        'declare',
      )),
    order: (token) =>
      network.transaction(() => {
        const order = Order(token);
        network.connectPorts(order.ports.to, ledger.ports.main);
        network.connectPorts(order.ports.main, Stamp().ports.main);
      }, 'order'),
    advance: () => chart.dispatch(job, Next),
    stage: () => STAGES.indexOf(chart.getState(job)?.name),
  });
}

/** What the user sees, as plain data. */
export function view(tab) {
  const { rows, cards, done, words, byKey, map, set, title, likes, notes, before, after } = tab.board.value;
  const owed = tab.network
    .findAgents(({ name }) => name === 'Pay' || name === 'Order')
    .map(({ value }) => value);
  return JSON.parse(
    JSON.stringify({
      rows: rows.map(({ id }) => id),
      marks: rows.flatMap(({ marks }) => Object.keys(marks)).sort(),
      cards: [...cards, ...done].map(({ text }) => text),
      words,
      keys: [...Object.keys(byKey), ...map.keys(), ...set].sort(),
      notes: notes.match(/[^ ]+/g) ?? [],
      renamed: after ?? before,
      inbox: tab.ctx.get(tab.inbox).items,
      late: tab.network.getAgent('late')?.value ?? [],
      paid: [...tab.ledger.value, ...owed.sort()],
      title,
      likes,
      stage: tab.stage(),
    }),
  );
}

const some = (list, n) => n % (list.length || 1);

function move(from, to, n) {
  if (from.length) to.splice(n % (to.length + 1), 0, ...from.splice(some(from, n >> 2), 1));
}

/** What a user can do. Each gets the board's value, a new token, a number and the tab. */
export const edits = {
  addRow: ({ rows }, id, n) => rows.splice(n % (rows.length + 1), 0, { id, marks: {} }),
  pushRow: ({ rows }, id) => rows.push({ id, marks: {} }),
  removeRow: ({ rows }, _, n) => rows.splice(some(rows, n), 1),
  filterRows: (board, _, n) => (board.rows = board.rows.filter((_, at) => at !== some(board.rows, n))),
  markRow: ({ rows }, token, n) =>
    rows.length && (rows[some(rows, n)].marks[`${rows[some(rows, n)].id}/${token}`] = true),
  moveRow: ({ rows }, _, n, { network }) => network.transaction(() => move(rows, rows, n), 'edit'),
  reverseRows: ({ rows }) => rows.reverse(),
  addCard: ({ cards }, text) => cards.unshift({ text }),
  removeCard: ({ cards }, _, n) => cards.splice(some(cards, n), 1),
  finishCard: ({ cards, done }, _, n, { network }) => network.transaction(() => move(cards, done, n), 'edit'),
  addWord: ({ words }, token, n) => words.splice(n % (words.length + 1), 0, token),
  removeWord: ({ words }, _, n) => words.splice(some(words, n), 1),
  sortWords: ({ words }) => words.sort(),
  addKey: ({ byKey, map, set }, token, n) =>
    [() => (byKey[token] = { n }), () => map.set(token, [n]), () => set.add(token)][n % 3](),
  removeKey({ byKey, map, set }, _, n) {
    const keys = [...Object.keys(byKey), ...map.keys(), ...set].sort();
    const key = keys[some(keys, n)];
    return map.delete(key) || set.delete(key) || delete byKey[key];
  },
  retitle: (board, token) => (board.title = token),
  like: (board, token) => (board.likes += 2 ** (Number(token.slice(1)) % 50)),
  type: (board, token) => (board.notes += ` ${token} `),
  addRenamed: (board, token) => (board.after ?? board.before).push(token),
  addToInbox: (_, token, __, { ctx, inbox, network }) =>
    network.transaction(() => ctx.set(inbox, (old) => ({ ...old, items: [...old.items, token] })), 'edit'),
  addToLate: (_, token, __, tab) => tab.late().value.push(token),
  order: (_, token, __, tab) => tab.order(token),
  step: (_, __, ___, { network }) => network.step({ repeat: false }),
  advance: (_, __, ___, tab) => tab.advance(),
};
