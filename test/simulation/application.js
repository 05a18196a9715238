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
export function open(lib, { plugins, storage, key, version, debounce, padding, history, onError }) {
  const { ActionRule, Agent, atom, RewriteRule, withName } = lib;
  const app = lib.createNetwork('app');
  const { network } = app;
  const initial = {
    rows: [{ id: 'r0', marks: {}, note: '' }],
    shelf: [],
    days: {},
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
      const options = {
        key,
        storage,
        debounce,
        history,
        onError,
        version,
        migrations: version ? migrations : {},
      };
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
    addBox: (name) =>
      network.addAgent(Agent('Box', { name, marks: {} }, { main: 'main', in: 'aux', out: 'aux' })),
    advance: () => chart.dispatch(job, Next),
    stage: () => STAGES.indexOf(chart.getState(job)?.name),
  });
}

export const nodesIn = (list) => list.flatMap((node) => [node, ...nodesIn(node.children)]);

/** In an order that every replica agrees on. */
export const boxesIn = (network) =>
  network.findAgents(({ name }) => name === 'Box').sort((a, b) => (a.value.name < b.value.name ? -1 : 1));

/** What the user sees, as plain data. */
export function view(tab) {
  const {
    shelf,
    days,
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
  const rows = [...tab.board.value.rows, ...shelf];
  const owed = tab.network
    .findAgents(({ name }) => name === 'Pay' || name === 'Order')
    .map(({ value }) => value);
  const boxes = boxesIn(tab.network);
  return JSON.parse(
    JSON.stringify({
      rows: rows.map(({ id }) => id),
      marks: [...rows, ...boxes.map(({ value }) => value)].flatMap(({ marks }) => Object.keys(marks)).sort(),
      boxes: boxes.map(({ value }) => value.name),
      wires: boxes.flatMap(({ ports }) =>
        tab.network
          .findConnections({ port: ports.out })
          .map(({ source, destination }) => `${source.value.name} ${destination.value.name}`),
      ),
      rowNotes: rows.flatMap(({ note }) => note.match(/[^ ]+/g) ?? []),
      nodes: nodesIn(tree).map(({ name }) => name),
      parents: nodesIn(tree).flatMap(({ name, children }) =>
        children.map((child) => `${child.name} ${name}`),
      ),
      welcomes: welcome.length,
      cards: [...cards, ...done].map(({ text }) => text),
      words: [...words, ...picked],
      days: Object.keys(days)
        .sort()
        .flatMap((day) => days[day]),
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
