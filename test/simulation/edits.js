/** What a user can do to the application. */
import { boxesIn, nodesIn } from './application.js';

const some = (list, n) => n % (list.length || 1);

const someBox = (network, n) => boxesIn(network)[some(boxesIn(network), n)];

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

/** Each gets the board's value, a new token, a number and the tab. */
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
  shelveCopy({ rows, shelf }, _, n) {
    const [from, to] = n % 3 ? [rows, shelf] : [shelf, rows];
    if (from.length) to.push({ ...from.splice(some(from, n >> 2), 1)[0] });
  },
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
  handOverCards: (board, _, __, { network }) =>
    board.done.length ||
    network.transaction(() => Object.assign(board, { done: board.cards, cards: [] }), 'edit'),
  addToDay: ({ days }, token, n) => (days[`day${n % 2}`] ??= []).push(token),
  removeFromDay: ({ days }, _, n) => days[`day${n % 2}`]?.shift(),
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
  addBox: (_, name, __, { network, addBox }) => network.transaction(() => addBox(name), 'edit'),
  removeBox(_, __, n, { network }) {
    const box = someBox(network, n);
    if (box) network.transaction(() => network.removeAgent(box), 'edit');
  },
  markBox(_, token, n, { network }) {
    const box = someBox(network, n)?.value;
    if (box) box.marks[`${box.name}/${token}`] = true;
  },
  wireBoxes(_, __, n, { network }) {
    const [from, to] = [someBox(network, n)?.ports.out, someBox(network, n >> 3)?.ports.in];
    if (!from) return;
    network.transaction(() => {
      for (const port of [from, to])
        for (const wire of network.findConnections({ port }))
          network.disconnectPorts(wire.sourcePort, wire.destinationPort);
      if (n % 5) network.connectPorts(from, to);
    }, 'edit');
  },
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
