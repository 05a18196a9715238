/** Work that must wait until the nodes being built are in their place. */
import { getOwner, onCleanup, type Owner, runWithOwner } from '@annette/core';
import { Owners } from '@annette/core/internal';
import type { Boundary } from './awaiting.ts';
import { scopeFor } from './context.ts';

export type Task = [Owner | undefined, () => unknown, Boundary | undefined];

let waiting: Task[] | undefined;

/** Calls each of `items`. One that throws does not stop the others, and the first error is thrown last. */
export function each<T>(items: readonly T[], call: (item: T) => void): void {
  let failure: [unknown] | undefined;
  for (const item of items) {
    try {
      call(item);
    } catch (error) {
      failure ??= [error];
    }
  }
  if (failure) throw failure[0];
}

function perform(entry: Task): void {
  const [owner, task] = entry;
  if (Owners.hasEnded(owner)) return;
  for (let boundary = entry[2]; boundary; boundary = boundary.outer)
    if (boundary.held) return void boundary.held.push(entry);
  try {
    runWithOwner(owner, () => {
      const cleanup = task();
      if (typeof cleanup === 'function') onCleanup(cleanup as () => void);
    });
  } catch (error) {
    Owners.raise(owner, error);
  }
}

export function whenPlaced(task: () => unknown, boundary?: Boundary): void {
  if (waiting) waiting.push([getOwner(), task, boundary]);
  else perform([getOwner(), task, boundary]);
}

/** Adds tasks that a boundary held back to those of the build under way. */
export function resume(tasks: Task[]): void {
  for (const task of tasks) waiting!.push(task);
}

/** Calls `build`, and then what waits for it, unless it is part of a larger build. */
export function building(build: () => void): void {
  if (waiting) return build();
  const tasks = (waiting = []);
  try {
    build();
  } finally {
    waiting = undefined;
    each(tasks, perform);
  }
}

/** Calls `task` once the component's nodes are in their container, and never on a server. It may return a cleanup. */
export function afterMount(task: () => unknown): void {
  const { server, suspense } = scopeFor('afterMount');
  if (!server) whenPlaced(task, suspense);
}
