import { expect, test } from 'vitest';
import { Agent, Network } from '../index.ts';
import { PortableHistories } from '../internal.ts';
import { undoRedo } from './index.ts';

function setUp(items) {
  const list = Agent('List', { items });
  return { list, history: Network('n', [list]).registerPlugin(undoRedo()) };
}

function exported() {
  const { list, history } = setUp(['a']);
  list.value.items.push('b');
  list.value.items[0] = 'c';
  history.undo();
  return PortableHistories.exportHistory(history, () => true);
}

test('steps move to another network in the same state', () => {
  const { list, history } = setUp(['a', 'b']);
  PortableHistories.importHistory(history, { ...exported(), agents: [{ agent: list, place: 0 }] });
  const after = (move) => (move(), list.value.items.join(''));
  expect([history.redo, history.undo, history.undo].map(after)).toEqual(['cb', 'ab', 'a']);
});

test('steps that do not fit are refused, and nothing changes', () => {
  const { list, history } = setUp([]);
  list.value.items.push('x');
  const saved = { ...exported(), agents: [{ agent: list, place: 0 }] };
  expect(() => PortableHistories.importHistory(history, saved)).toThrow('does not fit');
  expect([list.value.items.length, history.undo(), list.value.items.length]).toEqual([1, true, 0]);
});
