/** What a pool and its workers say to each other. */
import { AnnetteError } from '@annette/core';
import type { RunProgress } from '../compile.ts';
import { ProgramError } from '../error.ts';
import type { NetStatement, ProgramData, SourceLocation } from '../program.ts';
import { isList, type Value } from '../value.ts';

export interface Job {
  /** Left out if the worker's last job had the same one. */
  readonly program: ProgramData | undefined;
  readonly inputs: NetStatement;
  readonly options: { limit?: number | undefined; heapLimit?: number | undefined; seed?: number | undefined };
}

export type Reply =
  | { readonly print: string }
  | { readonly progress: RunProgress }
  | { readonly done: RunProgress; readonly values: [string, Flat][] }
  | { readonly code: string; readonly reason: string; readonly at?: SourceLocation };

export function errorToReply(error: unknown): Reply {
  if (error instanceof ProgramError) {
    const { code, reason, file, line, column, excerpt } = error;
    return { code, reason, at: { file, line, column, excerpt } };
  }
  return error instanceof AnnetteError
    ? { code: error.code, reason: error.message }
    : { code: 'worker-failed', reason: `The worker failed: ${String(error)}` };
}

export function replyToError({ code, reason, at }: Extract<Reply, { code: string }>): AnnetteError {
  return at ? new ProgramError(code, reason, at) : new AnnetteError(code, reason);
}

/**
 * A value, breadth first, since structured cloning recurses. A string is a tag (`[` list, `(` tuple, `.` agent or
 * `?` wire) and a name; all but a wire are followed by their number of children.
 */
export type Flat = (number | string)[];

export function flatten(root: Value): Flat {
  const flat: Flat = [];
  const queue = [root];
  const open = (head: string, children: readonly Value[]): void => {
    flat.push(head, children.length);
    for (const child of children) queue.push(child);
  };
  for (const value of queue) {
    if (typeof value === 'number') flat.push(value);
    else if (isList(value)) open('[', value);
    else if ('tuple' in value) open('(', value.tuple);
    else if ('agent' in value) open(`.${value.agent}`, value.args);
    else flat.push(`?${value.name}`);
  }
  return flat;
}

export function unflatten(flat: Flat): Value {
  const result: Value[] = [];
  const homes: [Value[], number][] = [[result, 1]];
  let index = 0;
  for (const [home, count] of homes) {
    while (home.length < count) {
      const head = flat[index++]!;
      if (typeof head === 'number') home.push(head);
      else if (head[0] === '?') home.push({ name: head.slice(1) });
      else {
        const args: Value[] = [];
        homes.push([args, flat[index++] as number]);
        home.push(head === '[' ? args : head === '(' ? { tuple: args } : { agent: head.slice(1), args });
      }
    }
  }
  return result[0]!;
}
