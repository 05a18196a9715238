/**
 * In a run with every kind of move, two users seldom work on one item and then undo. A focused run has a few edits of
 * one family, much undoing, and no faults.
 */
import { edits } from './edits.js';
import { seeded } from './random.js';

const FAMILIES = [
  [
    'addRow',
    'removeRow',
    'filterRows',
    'copyRows',
    'sortRows',
    'clearRows',
    'respreadRow',
    'respreadBoard',
    'markRow',
    'typeInRow',
    'moveRow',
    'dragRow',
    'swapRows',
    'reverseRows',
    'shelveCopy',
  ],
  ['addCard', 'removeCard', 'finishCard', 'dragCard', 'finishByFilter', 'reopenCards', 'handOverCards'],
  ['addWord', 'removeWord', 'pickWord', 'pickByFilter', 'swapWords', 'sortWords', 'guess', 'answer'],
  ['addNode', 'moveNode', 'removeNode', 'wrapNode', 'unwrapNode'],
  ['addKey', 'removeKey', 'clearKeys', 'type', 'embolden', 'like', 'addToInbox', 'addToDay', 'removeFromDay'],
  ['addBox', 'removeBox', 'markBox', 'wireBoxes'],
  ['order', 'step', 'flush', 'kill'],
];
const SHARING = [['persist'], ['replicate'], ['persist'], ['replicate'], ['persist', 'replicate']];

export function focused(seed) {
  const random = seeded(seed);
  const below = (count) => Math.floor(random() * count);
  // Rows have the most kinds of edit.
  const family = FAMILIES[Math.max(below(FAMILIES.length + 2) - 2, 0)];
  const plugins = ['undo', ...SHARING[below(SHARING.length)]];
  const device = { tabs: plugins.includes('replicate') ? 1 : 2, slow: false, notifies: true, skew: 0 };
  const setting = {
    seed,
    plugins,
    devices: plugins.includes('replicate') ? [device, device] : [device],
    debounce: below(2) * 300,
    padding: below(2) * 17_000,
  };
  const kinds = family.filter((_, at) => !at || family.length < 5 || random() < 0.5);
  const moves = ['undo', 'undo', 'undo', 'redo', 'allCatchUp', 'allCatchUp', 'allCatchUp'];
  if (!below(3)) moves.push('openGroup', 'closeGroup');
  const pick = (list) => list[below(list.length)];
  const joinable = kinds.filter((name) => name in edits && name !== 'guess');
  const isHurried = !below(2);
  // Wrapping an item in place and then deleting it leaves just what overwriting it does, and that merges as an edit.
  const leading = joinable.filter((name) => name !== 'wrapNode');
  const edit = () =>
    isHurried && below(2)
      ? [...Array.from({ length: 1 + below(2) }, () => pick(leading)), pick(joinable)].join('+')
      : pick(kinds);
  const isSolo = !below(6) && !kinds.includes('guess') && !kinds.includes('order');
  if (isSolo && plugins.includes('persist') && below(2)) {
    setting.history = true;
    moves.push('reload');
  }
  const script = Array.from({ length: 30 }, () => [
    below(2) ? edit() : pick(moves),
    isSolo ? 0 : below(2),
    below(100),
    below(2),
  ]);
  return { setting, script: isSolo ? [...script, ['rewind', 0, 0, 0]] : script };
}
