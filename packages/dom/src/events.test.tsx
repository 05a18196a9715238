// @vitest-environment happy-dom
import { action, Agent, atom, createCtx, Network } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import { expect, test } from 'vitest';
import { mount } from './index.ts';

function setUp(options?) {
  const board = Agent('Board', { todo: ['card'], done: [] });
  const network = Network('app', [board]);
  const ctx = createCtx(network);
  const click = (onClick) => {
    const box = document.createElement('div');
    mount(box, <button onClick={onClick} />, { ctx });
    box.firstChild.click();
  };
  const move = () => board.value.done.push(board.value.todo.pop());
  return { board, ctx, click, move, history: network.registerPlugin(undoRedo(options)) };
}

test('one handler is one step of undo, and the next is another', () => {
  const { board, click, move, history } = setUp();
  click(move);
  click(() => board.value.todo.push('new'));
  board.value.todo.push('later');
  expect(history.getHistory().past).toHaveLength(3);
  for (let step = 0; step < 3; step++) click(history.undo);
  expect(board.value).toEqual({ todo: ['card'], done: [] });
  history.redo();
  expect(board.value).toEqual({ todo: [], done: ['card'] });
});

test('a handler that throws keeps what it wrote, as one step', () => {
  const { board, click, move, history } = setUp();
  try {
    click(() => (move(), JSON.parse('{')));
  } catch {
    // Whether the error reaches the caller of click() is up to the DOM.
  }
  expect(board.value).toEqual({ todo: [], done: ['card'] });
  board.value.todo.push('later');
  expect(history.getHistory().past).toHaveLength(2);
});

test('each change of a handler commits at once, under its own name', () => {
  const { board, ctx, click, move, history } = setUp({ exclude: ['hover'] });
  const hovered = atom(false);
  const hover = action((_get, set) => set(hovered, true), 'hover');
  click(() => (move(), ctx.set(hover), history.undo()));
  expect([board.value, ctx.get(hovered)]).toEqual([{ todo: ['card'], done: [] }, true]);
  click(() => (move(), history.clearHistory()));
  expect(history.canUndo()).toBe(false);
});
