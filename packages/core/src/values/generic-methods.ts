/**
 * `Array.prototype.splice.call(list, …)`, as lodash writes it, reaches a proxy as single writes, each of which would be
 * a change of its own and show half a move. Nothing but the call stack tells them from the user's own writes. So a
 * write that looks like the first of such a run asks the stack, and the run is then gathered into one splice.
 */
import { transact } from '../journal/transaction.ts';
import { adopt } from './adopt.ts';
import { putItem } from './container.ts';
import { Kind, type ValueNode } from './node.ts';
import { rewrite } from './write.ts';

/** Every such method reads the length first, and most then ask for an item or the constructor. */
export const enum Hint {
  None,
  Weak,
  Strong,
}

/** A loop of the user's gives a weak hint in each round, so a task pays for only so many wrong guesses: more for a push. */
const GUESSES = 16;
const NATIVE = /\n +at Proxy\.(push|pop|shift|unshift|splice|reverse|sort) \(<anonymous>\)/;

interface V8 {
  stackTraceLimit: number;
  prepareStackTrace?: unknown;
  captureStackTrace?(holder: object, above: unknown): void;
}

/** No user code runs between the first write of a run and its last, so there is only ever one. */
let run: { node: ValueNode; writes: [number, unknown][]; left: number } | undefined;
let wrong = 0;

function callerOf(trap: unknown): string | undefined {
  const engine = Error as unknown as V8;
  const { stackTraceLimit, prepareStackTrace } = engine;
  const holder: { stack?: unknown } = {};
  try {
    Reflect.set(engine, 'stackTraceLimit', 1);
    if (prepareStackTrace) Reflect.set(engine, 'prepareStackTrace', undefined);
    engine.captureStackTrace?.(holder, trap);
    return NATIVE.exec(String(holder.stack))?.[1];
  } finally {
    Reflect.set(engine, 'stackTraceLimit', stackTraceLimit);
    if (prepareStackTrace) Reflect.set(engine, 'prepareStackTrace', prepareStackTrace);
  }
}

function start(node: ValueNode, trap: unknown, key: unknown): typeof run {
  const method = callerOf(trap);
  const array = node.raw as unknown[];
  // The others end by setting the length. These two just stop, after a count that holes would make unsure.
  const counted = method === 'sort' || method === 'reverse';
  if (!method || (counted && (key !== 0 || array.findIndex((_, at) => !(at in array)) >= 0))) {
    if (!wrong++) void Promise.resolve().then(() => (wrong = 0));
    return undefined;
  }
  // Should the stack overflow halfway, the run never ends.
  void Promise.resolve().then(() => (run = undefined));
  return {
    node,
    writes: [],
    left: counted ? array.length - (method === 'sort' ? 0 : array.length % 2) : Infinity,
  };
}

/** Returns whether the write is part of such a run, and so is not to be made by the caller. */
export function gather(node: ValueNode, hint: Hint, trap: unknown, key: unknown, value: unknown): boolean {
  if (hint || run?.node !== node) {
    const guesses = key === (node.raw as unknown[]).length ? GUESSES * GUESSES : GUESSES;
    const likely = typeof key === 'number' && hint > (wrong < guesses ? Hint.None : Hint.Weak);
    if (!(run = likely ? start(node, trap, key) : undefined)) return false;
  }
  const { writes } = run;
  if (typeof key === 'number') writes.push([key, value]);
  if (typeof key === 'number' && --run.left) return true;
  run = undefined;
  const from = writes.reduce((least, [index]) => Math.min(least, index), Infinity);
  const items = (node.raw as unknown[]).slice(from);
  for (const [index, item] of writes) putItem(items, Kind.Array, index - from, adopt(item));
  if (key === 'length') items.length = (value as number) - from;
  transact(() => rewrite(node, from, items), 'write');
  return true;
}
