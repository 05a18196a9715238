/** Map and Set methods on tracked collections. */
import { transact } from '../journal/transaction.ts';
import { ABSENT, getItem, keysOf } from './container.ts';
import { adopt } from './links.ts';
import { Kind, toRaw, type ValueNode } from './node.ts';
import { assign, trackItems, trackKey, trackKeys, wrap, wrapChild } from './proxy.ts';

type Method = (...args: unknown[]) => unknown;

function* walk(node: ValueNode, name: string | symbol): Generator<unknown> {
  for (const [key, item] of (node.raw as Map<unknown, unknown>).entries()) {
    const value = wrapChild(node, key, item);
    yield name === 'keys' ? wrap(key) : name === 'values' ? value : [wrap(key), value];
  }
}

export function collectionMethod(node: ValueNode, name: string | symbol): Method {
  const raw = node.raw as Map<unknown, unknown>;
  const map = node.proxy as Map<unknown, unknown>;
  return (...args) => {
    const key = toRaw(args[0]);
    switch (name) {
      case 'has':
        trackKey(node, key);
        return raw.has(key);
      case 'get':
        trackKey(node, key);
        return wrapChild(node, key, raw.get(key));
      case 'set':
        assign(node, key, args[1]);
        return map;
      case 'add': {
        const member = adopt(key);
        assign(node, member, member);
        return map;
      }
      case 'getOrInsert':
      case 'getOrInsertComputed':
        if (!raw.has(key)) map.set(key, name === 'getOrInsert' ? args[1] : (args[1] as Method)(args[0]));
        return map.get(key);
      case 'delete':
        return getItem(raw, node.kind, key) !== ABSENT && assign(node, key, ABSENT);
      case 'clear':
        return transact(() => keysOf(raw, node.kind).forEach((each) => assign(node, each, ABSENT)), 'write');
    }
    if (name === 'keys') trackKeys(node);
    else trackItems(node);
    switch (name) {
      case Symbol.iterator:
        return walk(node, node.kind === Kind.Map ? 'entries' : 'values');
      case 'keys':
      case 'values':
      case 'entries':
        return walk(node, name);
      case 'forEach':
        for (const [each, value] of map.entries()) (args[0] as Method).call(args[1], value, each, map);
        return undefined;
    }
    // The set algebra, which only reads.
    return (raw[name as never] as Method).apply(new Set(map), args);
  };
}
