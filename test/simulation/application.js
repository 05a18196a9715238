/** The application under test, written against the public API. All that a user adds to it is a token that is used once. */
import * as Y from 'yjs';
import { startActor } from './actors.js';

const STAGES = ['One', 'Two', 'Three', 'Four'];
const FIELDS = { Board: { likes: 'counter', notes: 'text', 'rows.*.note': 'text' } };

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
    rows: [{ id: 'r0', marks: {}, note: '' }],
    cards: [{ text: 'c0' }],
    done: [],
    words: ['w0'],
    picked: [],
    tree: [],
    // Each run makes this anew, and it must not pile up.
    welcome: [{ id: `id-${Math.random()}`, made: Date.now() }],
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

  const tab = { network, board, ledger, ctx, inbox, version, calls: [] };
  const start = {
    declare: () => network.state('side', []),
    actor: () => (tab.actor = startActor(lib, tab, onError)),
    undo: () =>
      (tab.history = network.registerPlugin(
        lib.undoRedo({
          exclude: (change) => !change.name.startsWith('edit') && !['write', 'type'].includes(change.name),
        }),
      )),
    persist() {
      const options = { key, storage, debounce, onError, version, migrations: version ? migrations : {} };
      tab.saved = network.registerPlugin(lib.persist(options));
    },
    replicate() {
      tab.doc = new Y.Doc();
      tab.doc.clientID = Math.floor(Math.random() * 2 ** 32);
      // With storage, it takes the version from that.
      const versioned = plugins.includes('persist') ? {} : { version, migrations: version ? migrations : {} };
      tab.replica = lib.replicate(network, tab.doc, { fields: FIELDS, onError, ...versioned });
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
    /** Adds a word at once, and keeps it only if `answer` is later told to. */
    guess(token) {
      const send = lib.asyncAction(
        () => new Promise((resolve, reject) => tab.calls.push({ token, resolve, reject })),
        'edit',
      );
      ctx.set(send.pipe(lib.withOptimistic(() => void board.value.words.push(token))));
    },
    advance: () => chart.dispatch(job, Next),
    stage: () => STAGES.indexOf(chart.getState(job)?.name),
  });
}

const nodesIn = (list) => list.flatMap((node) => [node, ...nodesIn(node.children)]);

/** What the user sees, as plain data. */
export function view(tab) {
  const {
    rows,
    cards,
    done,
    words,
    picked,
    tree,
    welcome,
    byKey,
    map,
    set,
    title,
    likes,
    notes,
    before,
    after,
  } = tab.board.value;
  const owed = tab.network
    .findAgents(({ name }) => name === 'Pay' || name === 'Order')
    .map(({ value }) => value);
  return JSON.parse(
    JSON.stringify({
      rows: rows.map(({ id }) => id),
      marks: rows.flatMap(({ marks }) => Object.keys(marks)).sort(),
      rowNotes: rows.flatMap(({ note }) => note.match(/[^ ]+/g) ?? []),
      nodes: nodesIn(tree).map(({ name }) => name),
      parents: nodesIn(tree).flatMap(({ name, children }) =>
        children.map((child) => `${child.name} ${name}`),
      ),
      welcomes: welcome.length,
      cards: [...cards, ...done].map(({ text }) => text),
      words: [...words, ...picked],
      keys: [...Object.keys(byKey), ...map.keys(), ...set].sort(),
      notes: notes.match(/[^ ]+/g) ?? [],
      renamed: after ?? before,
      inbox: tab.ctx.get(tab.inbox).items,
      late: tab.network.getAgent('late')?.value ?? [],
      paid: [...tab.ledger.value, ...owed.sort()],
      title,
      likes,
      stage: tab.stage(),
      actor: tab.actor?.view(),
    }),
  );
}

const some = (list, n) => n % (list.length || 1);

function someBranch(tree, n) {
  const lists = [tree, ...nodesIn(tree).map(({ children }) => children)];
  return lists[some(lists, n)];
}

function move(from, to, n) {
  if (from.length) to.splice(n % (to.length + 1), 0, ...from.splice(some(from, n >> 2), 1));
}

function swap(list, n) {
  const [a, b] = [some(list, n), some(list, n >> 3)];
  if (a !== b) [list[a], list[b]] = [list[b], list[a]];
}

/** What a user can do. Each gets the board's value, a new token, a number and the tab. */
export const edits = {
  addRow: ({ rows }, id, n) => rows.splice(n % (rows.length + 1), 0, { id, marks: {}, note: '' }),
  pushRow: ({ rows }, id) => rows.push({ id, marks: {}, note: '' }),
  removeRow: ({ rows }, _, n) => rows.splice(some(rows, n), 1),
  filterRows: (board, _, n) => (board.rows = board.rows.filter((_, at) => at !== some(board.rows, n))),
  copyRows: (board) => (board.rows = board.rows.map((row) => ({ ...row }))),
  sortRows: (board) => (board.rows = board.rows.toSorted((a, b) => (a.id < b.id ? 1 : -1))),
  clearRows: ({ rows }) => (rows.length = 0),
  respreadRow({ rows }, token, n) {
    const row = rows[some(rows, n)];
    if (row) rows[some(rows, n)] = { ...row, marks: { ...row.marks, [`${row.id}/${token}`]: true } };
  },
  respreadBoard: (value, id, _, { board }) =>
    (board.value = { ...value, rows: [...value.rows, { id, marks: {}, note: '' }] }),
  markRow: ({ rows }, token, n) =>
    rows.length && (rows[some(rows, n)].marks[`${rows[some(rows, n)].id}/${token}`] = true),
  moveRow: ({ rows }, _, n, { network }) => network.transaction(() => move(rows, rows, n), 'edit'),
  dragRow: ({ rows }, _, n) => move(rows, rows, n),
  swapRows: ({ rows }, _, n) => swap(rows, n),
  typeInRow({ rows }, token, n) {
    const row = rows[some(rows, n)];
    if (row) row.note += ` ${row.id}/${token} `;
  },
  reverseRows: ({ rows }) => rows.reverse(),
  addCard: ({ cards }, text) => cards.unshift({ text }),
  removeCard: ({ cards }, _, n) => cards.splice(some(cards, n), 1),
  finishCard: ({ cards, done }, _, n, { network }) => network.transaction(() => move(cards, done, n), 'edit'),
  dragCard: ({ cards, done }, _, n) => (n % 2 ? move(cards, done, n >> 1) : move(done, cards, n >> 1)),
  finishByFilter(board, _, n) {
    const card = board.cards[some(board.cards, n)];
    const [cards, done] = [board.cards.filter((each) => each !== card), [...board.done, card]];
    if (card) Object.assign(board, n % 2 ? { cards, done } : { done, cards });
  },
  reopenCards: ({ cards, done }) => cards.push(...done.splice(0)),
  addWord: ({ words }, token, n) => words.splice(n % (words.length + 1), 0, token),
  removeWord: ({ words }, _, n) => words.splice(some(words, n), 1),
  pickWord: ({ words, picked }, _, n) => (n % 2 ? move(words, picked, n >> 1) : move(picked, words, n >> 1)),
  pickByFilter(board, _, n) {
    const word = board.words[some(board.words, n)];
    const [words, picked] = [board.words.filter((each) => each !== word), [...board.picked, word]];
    if (word) Object.assign(board, n % 2 ? { words, picked } : { picked, words });
  },
  swapWords: ({ words }, _, n) => swap(words, n),
  addNode: ({ tree }, name) => tree.push({ name, children: [] }),
  moveNode({ tree }, _, n) {
    const lists = [tree, ...nodesIn(tree).map(({ children }) => children)];
    const from = lists[some(lists, n)];
    const others = lists.filter(
      (list) => !nodesIn(from.slice(0, 1)).some(({ children }) => children === list),
    );
    others[some(others, n >> 2)].push(...from.splice(0, 1));
  },
  removeNode({ tree }, _, n) {
    const list = someBranch(tree, n);
    list.splice(some(list, n >> 3), 1);
  },
  wrapNode({ tree }, name, n) {
    const list = someBranch(tree, n);
    const at = some(list, n >> 3);
    if (n % 3 || !list.length) list.push({ name, children: list.splice(at, 1) });
    else list[at] = { name, children: [list[at]] };
  },
  unwrapNode({ tree }, _, n) {
    const list = someBranch(tree, n);
    const at = some(list, n >> 3);
    if (list.length) list.splice(at, 1, ...list[at].children);
  },
  guess: (_, token, __, tab) => tab.guess(token),
  sortWords: ({ words }) => words.sort(),
  addKey: ({ byKey, map, set }, token, n) =>
    [() => (byKey[token] = { n }), () => map.set(token, [n]), () => set.add(token)][n % 3](),
  removeKey({ byKey, map, set }, _, n) {
    const keys = [...Object.keys(byKey), ...map.keys(), ...set].sort();
    const key = keys[some(keys, n)];
    return map.delete(key) || set.delete(key) || delete byKey[key];
  },
  clearKeys: ({ map, set }) => (map.clear(), set.clear()),
  retitle: (board, token) => (board.title = token),
  like: (board, token) => (board.likes += 2 ** (Number(token.slice(1)) % 50)),
  type: (board, token) => (board.notes += ` ${token} `),
  embolden(_, __, n, { replica, board }) {
    const text = replica?.getText(board, ['notes']);
    // Past the end, Yjs would add line ends.
    const at = text && n % (text.length + 1);
    text?.format(at, Math.min(3, text.length - at), { bold: n % 2 ? true : null });
  },
  addRenamed: (board, token) => (board.after ?? board.before).push(token),
  addToInbox: (_, token, __, { ctx, inbox, network }) =>
    network.transaction(() => ctx.set(inbox, (old) => ({ ...old, items: [...old.items, token] })), 'edit'),
  addToLate: (_, token, __, tab) => tab.late().value.push(token),
  order: (_, token, __, tab) => tab.order(token),
  step: (_, __, ___, { network }) => network.step({ repeat: false }),
  advance: (_, __, ___, tab) => tab.advance(),
};
