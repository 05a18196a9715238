import { Agent, Network } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import { persist } from '@annette/serialize/storage';

export interface Todo {
  title: string;
  done: boolean;
}

// The id is how storage finds the agent again.
export const todos = Agent('Todos', [] as Todo[], undefined, { id: 'todos' });
const network = Network('todo', [todos]);
export const history = network.registerPlugin(undoRedo());
export const storage = network.registerPlugin(persist({ key: 'annette-todo' }));

export function add(title: string): void {
  if (title.trim()) todos.value.push({ title: title.trim(), done: false });
}

export function remove(todo: Todo): void {
  todos.value.splice(todos.value.indexOf(todo), 1);
}

export function rename(todo: Todo, title: string): void {
  if (title.trim()) todo.title = title.trim();
  else remove(todo);
}

/** Puts `todo` where `other` is. A transaction makes several writes one step of undo. */
export function move(todo: Todo, other: Todo): void {
  network.transaction(() => {
    const at = todos.value.indexOf(other);
    remove(todo);
    todos.value.splice(at, 0, todo);
  }, 'move');
}

export function clearDone(): void {
  network.transaction(() => todos.value.filter((todo) => todo.done).forEach(remove), 'clear');
}
