import { ActionRule, Agent, atom, createCtx, RewriteRule, withName } from '@annette/core';
import { afterEach, expect, test, vi } from 'vitest';
import * as Y from 'yjs';
import { converge, peer, randomFrom, stateOf } from '../../test/replicas.ts';

const SEEDS = Number(process.env.FUZZ_SEEDS ?? 40);
const FIRST = Number(process.env.FUZZ_FIRST ?? 0);
const ports = { main: 'main', link: 'aux', many: 'hold' } as const;
const Cell = Agent.factory('Cell', { ports });
const Bump = Agent.factory('Bump');
const Split = Agent.factory('Split');
const settings = atom({ hits: 0, list: [{ id: 1, n: 0 }], note: 'n' }).pipe(withName('settings'));
const fields = {
  Board: { likes: 'counter', notes: 'text', best: 'highestValue', 'cards.*.body': 'text' },
  Cell: { n: 'counter' },
  settings: { hits: 'counter', note: 'text' },
};

afterEach(() => vi.restoreAllMocks());

function run(seed, tally) {
  const random = randomFrom(seed);
  const pick = (list) => list[random(list.length)];
  vi.spyOn(crypto, 'getRandomValues').mockImplementation((bytes) => bytes.map(() => random(256)));
  let now = 1e12;
  vi.spyOn(Date, 'now').mockImplementation(() => (now += random(2)));
  let made = 0;

  const peers = Array.from({ length: 5 }, (_, index) => {
    const doc = new Y.Doc();
    doc.clientID = 1 + index + 5 * random(1000);
    const outbox = [];
    doc.on('update', (update, origin) => origin !== 'net' && outbox.push(update));
    const start = (network) => {
      network.addRule(
        ActionRule(Bump.ports.main, Cell.ports.main, (_, cell) => (cell.value.n++, tally.fired++, [cell])),
      );
      network.addRule(
        ActionRule(Cell.ports.main, Cell.ports.main, (a, b) => void (a.value.n++, b.value.n--)),
      );
      network.addRule(
        RewriteRule(Split.ports.main, Cell.ports.main, {
          newAgents: [{ _templateId: 'heir', name: 'Cell', initialValue: { n: 0 }, ports }],
          internalConnections: [],
          portMapAgent1: {},
          portMapAgent2: { link: { newAgentTemplateId: 'heir', newPortName: 'link' } },
        }),
      );
      for (let at = 0; at < 5; at++) network.addAgent(Cell({ n: 0 }, { id: `cell${at}` }));
      const cards = [{ id: 0, body: 'first', tags: [] }];
      const value = {
        likes: 0,
        notes: 'hi 😀',
        best: 0,
        cards,
        bag: {},
        map: new Map(),
        set: new Set(),
        grid: [0, 0, 0],
      };
      return {
        board: network.addAgent(Agent('Board', value, undefined, { id: 'board' })),
        ctx: createCtx(network),
      };
    };
    return { ...peer(start, { fields }, doc), outbox, inbox: [], side: 0 };
  });

  const edit = (text) => {
    const chars = [...text];
    chars.splice(random(chars.length + 1), random(3), ...pick(['', 'a', 'bc', '😀', '😁x']));
    return chars.join('');
  };
  const junk = () =>
    pick([
      () => random(9),
      () => `s${random(9)}`,
      () => ({ k: random(3) }),
      () => [random(3)],
      () => new Date(random(9)),
      () => null,
    ])();
  const cellsOf = ({ network }) => network.findAgents({ name: 'Cell' });
  const actions = [
    (_, v) => (v.likes += 1 + random(3)),
    (_, v) => (v.notes = edit(v.notes)),
    (_, v) => (v.best = random(100)),
    (_, v) =>
      v.cards.splice(random(v.cards.length + 1), 0, {
        id: ++made,
        body: pick(['', 'new']),
        tags: [random(3)],
      }),
    (_, v) => v.cards.splice(random(v.cards.length + 1), 1),
    (_, v) =>
      v.cards.length &&
      v.cards.splice(random(v.cards.length), 0, ...v.cards.splice(random(v.cards.length), 1)),
    (_, v) => v.cards.length && ((card) => (card.body = edit(card.body)))(pick(v.cards)),
    (_, v) => v.cards.length && pick(v.cards).tags[pick(['push', 'unshift', 'pop', 'reverse'])](random(3)),
    (_, v) => (v.cards = v.cards.filter(() => random(6))),
    (_, v) => v.cards.sort((a, b) => (a.id % 3) - (b.id % 3)),
    (_, v) => (v.bag[pick('abc')] = junk()),
    (_, v) => delete v.bag[pick('abc')],
    (_, v) => (v.bag = { ...v.bag, [pick('abc')]: junk() }),
    (_, v) => v.cards.length && (v.bag.current = pick(v.cards)),
    (_, v) => v.bag.a && Object.getPrototypeOf(v.bag.a) === Object.prototype && (v.bag.a.k = junk()),
    (_, v) => (random(3) ? v.map.set(random(3), junk()) : v.map.delete(random(3))),
    (_, v) => v.set[pick(['add', 'delete'])](random(4)),
    (_, v) => (v.grid[random(3)] = random(3)),
    ({ ctx }) => ctx.set(settings, (old) => ({ ...old, hits: old.hits + 1, note: edit(old.note) })),
    ({ ctx }) =>
      ctx.set(settings, (old) => ({
        ...old,
        list: [...old.list.filter(() => random(5)), { id: ++made, n: 0 }],
      })),
    ({ ctx }) =>
      ctx.set(settings, (old) => ({
        ...old,
        list: old.list.map((item) => (random(2) ? item : { ...item, n: random(9) })),
      })),
    ({ network }, _, id = `cell${random(6)}`) =>
      network.getAgent(id) ?? network.addAgent(Cell({ n: 0 }, { id })),
    (p) => !random(2) && cellsOf(p).length && p.network.removeAgent(pick(cellsOf(p))),
    (p) =>
      cellsOf(p).length && p.network.disconnectPorts(pick(cellsOf(p)).ports[pick(['link', 'many', 'main'])]),
    (p) =>
      cellsOf(p).length &&
      p.network.connectPorts(
        pick([Bump, Bump, Split])(0, { id: `u${++made}` }).ports.main,
        pick(cellsOf(p)).ports.main,
        p.network.name,
      ),
    ...['link', 'link', 'many', 'main'].map((port) => (p) => {
      const [a, b] = [pick(cellsOf(p).concat(undefined)), pick(cellsOf(p).concat(undefined))];
      const free = (cell) => port !== 'link' || !p.network.isPortConnected(cell.ports.link);
      if (a && b && a !== b && free(a) && free(b))
        tally.wired += !!p.network.connectPorts(
          a.ports[port],
          b.ports[port],
          port === 'main' ? p.network.name : undefined,
        );
    }),
    ({ network }) => network.step({ repeat: false }),
    ({ network }) => network.reduce(),
  ];

  const post = (from) => {
    for (const update of from.outbox.splice(0))
      for (const to of peers) if (to !== from) to.inbox.push([from, update]);
  };
  for (let turn = 0; turn < 250; turn++) {
    const p = pick(peers);
    const act = () => pick(actions)(p, p.board.value);
    const dice = random(20);
    if (dice < 8) act();
    else if (dice < 10) p.network.transaction(() => (act(), act(), act()));
    else if (dice < 11)
      expect(() => p.network.transaction(() => (act(), p.history.undo(), JSON.parse('{')))).toThrow(
        SyntaxError,
      );
    else if (dice < 13) tally.undone += p.history.undo();
    else if (dice < 14) p.history.redo();
    else if (dice < 15) p.side = random(2);
    else if (dice < 16)
      ((text) => text.insert(pick([0, text.length]), 'Y'))(p.replica.getText(p.board, ['notes']));
    else {
      for (let count = random(30); count && p.inbox.length; count--) {
        const at = random(3) ? 0 : random(p.inbox.length);
        const [from, update] = p.inbox[at];
        if (from.side !== p.side) continue;
        if (random(5)) p.inbox.splice(at, 1);
        else tally.repeated++;
        Y.applyUpdate(p.doc, update, 'net');
        for (const wire of p.network.findConnections({ state: 'waiting' }))
          expect(wire.name).toBe(p.network.name);
      }
    }
    post(p);
    if (p.errors.length) throw p.errors[0].cause ?? p.errors[0];
    for (const cell of cellsOf(p)) {
      expect(p.network.findConnections({ port: cell.ports.link }).length, 'W3').toBeLessThan(2);
      const queue = p.network.findConnections({ port: cell.ports.main });
      expect(
        queue.slice(0, -1).filter(({ state }) => state !== 'waiting'),
        'W3',
      ).toEqual([]);
    }
  }
  for (let round = 0; round < 3; round++) {
    for (const p of peers) p.network.reduce();
    peers.forEach(post);
    for (const p of peers)
      for (const [, update] of p.inbox.splice(0).reverse()) Y.applyUpdate(p.doc, update, 'net');
  }
  for (const p of peers) {
    expect(stateOf(p)).toEqual(stateOf(peers[0]));
    expect(p.ctx.get(settings)).toEqual(peers[0].ctx.get(settings));
    expect(p.board.value.notes).toBe(p.replica.getText(p.board, ['notes']).toString());
    expect(p.board.value.notes).not.toMatch(/\p{Cs}|\ufffd/u);
    expect(p.board.value.grid).toHaveLength(3);
  }
  converge(...peers);
  tally.wires += stateOf(peers[0]).wires.length;
}

test(
  'Y2: five replicas agree after partitions, repeats, reordering, rules, wiring and undo',
  { timeout: 600_000 },
  () => {
    const tally = { fired: 0, wired: 0, undone: 0, repeated: 0, wires: 0 };
    for (let seed = FIRST; seed < FIRST + SEEDS; seed++) {
      try {
        run(seed, tally);
      } catch (error) {
        error.message = `Seed ${seed}: ${error.message}`;
        throw error;
      }
    }
    for (const [what, count] of Object.entries(tally)) expect(count, what).toBeGreaterThan(SEEDS / 2);
  },
);
