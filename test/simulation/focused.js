/**
 * In a run with every kind of move, two users seldom work on one item and then undo. A focused run has a few edits of
 * one family, much undoing, and no faults.
 */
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
  ],
  ['addCard', 'removeCard', 'finishCard', 'dragCard', 'finishByFilter', 'reopenCards'],
  ['addWord', 'removeWord', 'pickWord', 'pickByFilter', 'swapWords', 'sortWords', 'guess', 'answer'],
  ['addNode', 'moveNode', 'removeNode', 'wrapNode', 'unwrapNode'],
  ['addKey', 'removeKey', 'clearKeys', 'type', 'embolden', 'like', 'addToInbox'],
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
  const script = Array.from({ length: 30 }, () => [
    pick(below(2) ? kinds : moves),
    below(2),
    below(100),
    below(2),
  ]);
  return { setting, script };
}
