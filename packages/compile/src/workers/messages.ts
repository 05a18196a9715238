/** What a pool and its workers say to each other. */
import { AnnetteError } from '@annette/core';
import type { RunOptions, RunProgress } from '../compile.ts';
import { ProgramError } from '../error.ts';
import type { ProgramData, SourceLocation } from '../program.ts';
import { Allowance } from '../run/allowance.ts';
import type { LoweredInputs } from '../run/inputs.ts';
import { isList, type Output } from '../value.ts';

export interface Job {
  /** Left out if the worker's last job had the same one. */
  readonly program: ProgramData | undefined;
  readonly inputs: LoweredInputs;
  readonly options: Pick<RunOptions, 'limit' | 'heapLimit' | 'seed' | 'weak' | 'strict'>;
}

export type Reply =
  | { readonly print: string }
  | { readonly warning: Failure }
  | { readonly progress: RunProgress }
  | { readonly done: RunProgress; readonly values: [string, Flat][] }
  | Failure;

interface Failure {
  readonly code: string;
  readonly reason: string;
  readonly at?: SourceLocation;
}

export function errorToReply(error: unknown): Failure {
  if (error instanceof ProgramError) {
    const { code, reason, file, line, column, excerpt } = error;
    return { code, reason, at: { file, line, column, excerpt } };
  }
  return error instanceof AnnetteError
    ? { code: error.code, reason: error.message }
    : { code: 'worker-failed', reason: `The worker failed: ${String(error)}` };
}

export function replyToError({ code, reason, at }: Failure): AnnetteError {
  return at ? new ProgramError(code, reason, at) : new AnnetteError(code, reason);
}

/**
 * A value, breadth first, since structured cloning recurses. A string is a tag (`[` list, `(` tuple, `.` agent,
 * `?` wire or `"` string) and a text; the first three are followed by their number of children.
 */
export type Flat = (number | boolean | string)[];

/** Roughly, for one entry and for one agent. */
const ENTRY_BYTES = 80;
const AGENT_BYTES = 250;

export function flatten(root: Output): Flat {
  const allowance = new Allowance();
  const flat: Flat = [];
  const queue = [root];
  const open = (head: string, children: readonly Output[]): void => {
    allowance.charge(ENTRY_BYTES * (1 + children.length));
    flat.push(head, children.length);
    for (const child of children) queue.push(child);
  };
  for (const value of queue) {
    if (typeof value !== 'object') flat.push(typeof value === 'string' ? `"${value}` : value);
    else if (isList(value)) open('[', value);
    else if ('tuple' in value) open('(', value.tuple);
    else if ('agent' in value) open(`.${value.agent}`, value.args);
    else flat.push(`?${value.name}`);
  }
  return flat;
}

export function unflatten(flat: Flat): Output {
  const allowance = new Allowance();
  const result: Output[] = [];
  const homes: [Output[], number][] = [[result, 1]];
  let index = 0;
  for (const [home, count] of homes) {
    while (home.length < count) {
      const head = flat[index++]!;
      if (typeof head !== 'string') home.push(head);
      else if (head[0] === '"') home.push(head.slice(1));
      else if (head[0] === '?') home.push({ name: head.slice(1) });
      else {
        allowance.charge(AGENT_BYTES + (ENTRY_BYTES / 2) * (flat[index] as number));
        const args: Output[] = [];
        homes.push([args, flat[index++] as number]);
        home.push(head === '[' ? args : head === '(' ? { tuple: args } : { agent: head.slice(1), args });
      }
    }
  }
  return result[0]!;
}
