import { Agent, Network } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import { replicate } from '@annette/sync';
import * as Y from 'yjs';

const Column = Agent.factory<'Column', string, 'tasks'>('Column', { ports: { tasks: 'hold' } });
const Task = Agent.factory<'Task', { title: string; votes: number; created: number }>('Task');
export type Column = ReturnType<typeof Column>;
export type Task = ReturnType<typeof Task>;

export const columns = ['To do', 'Doing', 'Done'].map((id) => Column(id, { id }));
export const notes = Agent(
  'Notes',
  'Open this page in a second window, and type in both.',
  {},
  { id: 'notes' },
);
export const board = Network('board', [...columns, notes]);

// A task has one port, so it is in one column, even if two people move it at once.
export const move = (task: Task, column: Column) =>
  board.transaction(() => {
    board.disconnectPorts(task.ports.main);
    board.connectPorts(task.ports.main, column.ports.tasks);
  }, 'move');

export const add = (title: string, column: Column) =>
  board.transaction(() => move(Task({ title, votes: 0, created: Date.now() }), column), 'add');
export const rename = (task: Task, title: string) =>
  board.transaction(() => (task.value.title = title), 'rename');
export const vote = (task: Task) => board.transaction(() => task.value.votes++, 'vote');
export const remove = (task: Task) => board.removeAgent(task);

export const tasksIn = (column: Column) =>
  board
    .findConnections({ agent: column })
    .map(({ source }) => source as Task)
    .sort((a, b) => a.value.created - b.value.created);

// With ids, so that every visitor makes the same first tasks, and they count once.
['Try the offline switch', 'Drag a task to Done', 'Open the board'].forEach((title, at) =>
  move(Task({ title, votes: 0, created: at }, { id: `first-${at}` }), columns[at]!),
);

// Undo takes back only your own changes, and a run of typing as one.
export const history = board.registerPlugin(undoRedo({ pause: 2000 }));

// Votes cast at the same time add up, and so do edits to a text.
export const replica = replicate(board, new Y.Doc(), {
  fields: { Task: { votes: 'counter' }, Notes: 'text' },
});
