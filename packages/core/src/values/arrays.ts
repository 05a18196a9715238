/** Array methods on tracked arrays. A mutation is one splice; a walk is one dependency, and skips the proxy. */
import { frame, transact } from '../journal/transaction.ts';
import { observer, run } from '../signals/graph.ts';
import { adopt } from './adopt.ts';
import { END, iterator } from './iterator.ts';
import { isObject, nodeOf, type ValueNode } from './node.ts';
import { trackItems, wrap, wrapChild } from './proxy.ts';
import { rewrite, splice } from './write.ts';

export type Method = (this: unknown, ...args: unknown[]) => unknown;

const splicedOut = /* @__PURE__ */ new WeakSet<object>();

/** Whether `list` is what a tracked array's `splice` returned inside a transaction. */
export function isSplicedOut(list: object): boolean {
  return splicedOut.has(list);
}

export function unwrap(value: unknown): unknown {
  return nodeOf(value)?.raw ?? value;
}

/** A method that was taken from one container may be called on another, and with none stays with its own. */
export function borrowable(node: ValueNode, name: string | symbol, method: Method): Method {
  return function (...args) {
    if (this === node.proxy || !isObject(this)) return method(...args);
    return ((nodeOf(this)?.kind === node.kind ? this : node.raw)[name as never] as Method).apply(this, args);
  };
}

function replace(node: ValueNode, index: number, count: number, items: unknown[]): unknown[] {
  const removed = (node.raw as unknown[]).slice(index, index + count).map(wrap);
  const adopted = items.map((item) => adopt(item));
  transact(() => splice(node, index, count, adopted), 'write');
  return removed;
}

export function resize(node: ValueNode, length: number): true {
  const old = (node.raw as unknown[]).length;
  // The constructor refuses a length that is no array length.
  const { length: next } = new Array(+length);
  replace(node, Math.min(old, next), Math.max(old - next, 0), new Array(Math.max(next - old, 0)));
  return true;
}

function clamp(value: number, max: number): number {
  return Math.min(Math.max(value, 0), max);
}

/** A run that sorts a list depends on others' writes to it, and not on its own. */
function excused<T>(node: ValueNode, result: T): T {
  for (let link = node.sortedIn === run ? observer?.firstDep : undefined; link; link = link.nextDep)
    if (link.source === node.itemsCell) link.seen = link.source.current;
  return result;
}

function writer(node: ValueNode, name: string | symbol): Method | undefined {
  const raw = node.raw as unknown[];
  switch (name) {
    case 'push':
    case 'unshift':
      return (...items) => (replace(node, name === 'push' ? raw.length : 0, 0, items), raw.length);
    case 'pop':
    case 'shift':
      return () => (raw.length ? replace(node, name === 'pop' ? raw.length - 1 : 0, 1, [])[0] : undefined);
    case 'splice':
      return (...args) => {
        const [start, count] = args.slice(0, 2).map((arg) => Math.trunc(arg as number) || 0);
        const index = clamp(start! < 0 ? raw.length + start! : (start ?? raw.length), raw.length);
        const removed = replace(node, index, clamp(count ?? Infinity, raw.length - index), args.slice(2));
        if (frame) splicedOut.add(removed);
        return removed;
      };
    case 'sort':
    case 'reverse':
    case 'fill':
    case 'copyWithin':
      return (...args) => {
        if (name === 'fill') args[0] = adopt(args[0]);
        const next = (raw[name] as Method).apply(raw.map(wrap), args) as unknown[];
        transact(() => rewrite(node, 0, next.map(unwrap)), 'write');
        if (name === 'sort' && (!observer || node.itemsCell?.readIn !== run)) {
          trackItems(node);
          node.sortedIn = run;
        }
        return node.proxy;
      };
  }
  return undefined;
}

function reader(node: ValueNode, name: string | symbol): Method | undefined {
  const raw = node.raw as unknown[];
  const native = raw[name as never] as Method;
  trackItems(node);
  switch (name) {
    case 'includes':
    case 'indexOf':
    case 'lastIndexOf':
      return (item, ...rest) => native.call(raw, unwrap(item), ...rest);
    case 'forEach':
    case 'map':
    case 'some':
    case 'every':
    case 'findIndex':
    case 'find':
    case 'filter':
      return (callback, self) => {
        const visit = (item: unknown, index: number): unknown =>
          (callback as Method).call(self, wrapChild(node, index, item), index, node.proxy);
        const result = native.call(raw, typeof callback === 'function' ? visit : callback);
        return name === 'filter' ? (result as unknown[]).map(wrap) : name === 'find' ? wrap(result) : result;
      };
    case Symbol.iterator:
      return () => {
        let index = -1;
        return iterator(() => (++index < raw.length ? wrapChild(node, index, raw[index]) : END));
      };
  }
  return undefined;
}

/** The tracked form of a method, or nothing if the built-in one serves. */
export function arrayMethod(node: ValueNode, name: string | symbol): Method | undefined {
  if (name === 'constructor' || name === 'at') return undefined;
  const write = writer(node, name);
  const method = write ? (...args: unknown[]): unknown => excused(node, write(...args)) : reader(node, name);
  return method && borrowable(node, name, method);
}
