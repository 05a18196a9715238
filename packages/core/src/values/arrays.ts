/** Array methods on tracked arrays. A mutation is one splice; a walk is one dependency, and skips the proxy. */
import { transact } from '../journal/transaction.ts';
import { untrack } from '../signals/owner.ts';
import { adopt } from './links.ts';
import { toRaw, type ValueNode } from './node.ts';
import { trackItems, wrap, wrapChild } from './proxy.ts';
import { splice } from './write.ts';

type Method = (...args: unknown[]) => unknown;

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

/** The tracked form of a method, or nothing if the built-in one serves. */
export function arrayMethod(node: ValueNode, name: string | symbol): Method | undefined {
  const raw = node.raw as unknown[];
  const native = raw[name as never] as Method;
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
        return replace(node, index, clamp(count ?? Infinity, raw.length - index), args.slice(2));
      };
    case 'sort':
    case 'reverse':
    case 'fill':
    case 'copyWithin':
      return (...args) => {
        const next = (untrack(() => native.apply(raw.map(wrap), args)) as unknown[]).map(toRaw);
        let from = 0;
        let to = raw.length;
        while (from < to && Object.is(raw[from], next[from])) from++;
        while (from < to && Object.is(raw[to - 1], next[to - 1])) to--;
        replace(node, from, to - from, next.slice(from, to));
        return node.proxy;
      };
    case 'constructor':
    case 'at':
      return undefined;
  }
  trackItems(node);
  switch (name) {
    case 'includes':
    case 'indexOf':
    case 'lastIndexOf':
      return (item, ...rest) => native.call(raw, toRaw(item), ...rest);
    case 'forEach':
    case 'map':
    case 'some':
    case 'every':
    case 'findIndex':
    case 'find':
    case 'filter':
      return (callback, self) => {
        const result = native.call(raw, (item: unknown, index: number) =>
          (callback as Method).call(self, wrapChild(node, index, item), index, node.proxy),
        );
        return name === 'filter' ? (result as unknown[]).map(wrap) : name === 'find' ? wrap(result) : result;
      };
    case Symbol.iterator:
      return function* () {
        for (let index = 0; index < raw.length; index++) yield wrapChild(node, index, raw[index]);
      };
  }
  return undefined;
}
