/** Map and Set methods on tracked collections. */
import { ABSENT } from '../absent.ts';
import { transact } from '../journal/transaction.ts';
import { adopt } from './adopt.ts';
import { borrowable, type Method, unwrap } from './arrays.ts';
import { keysOf } from './container.ts';
import { END, iterator } from './iterator.ts';
import { entriesOf } from './key-order.ts';
import { Kind, type ValueNode } from './node.ts';
import { assign, trackItems, trackKey, trackKeys, wrap, wrapChild } from './proxy.ts';

function walk(node: ValueNode, name: string | symbol): Iterator<unknown> {
  const next = entriesOf(node);
  return iterator(() => {
    const entry = next();
    if (!entry) return END;
    const value = wrapChild(node, entry[0], entry[1]);
    return name === 'values' ? value : name === 'keys' ? wrap(entry[0]) : [wrap(entry[0]), value];
  });
}

export function collectionMethod(node: ValueNode, name: string | symbol): Method {
  const raw = node.raw as Map<unknown, unknown>;
  const map = node.proxy as Map<unknown, unknown>;
  return borrowable(node, name, (...args) => {
    // A collection stores -0 as 0.
    const key = args[0] === 0 ? 0 : unwrap(args[0]);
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
        const member = wrap(adopt(key === 0 ? 0 : args[0]));
        assign(node, unwrap(member), member);
        return map;
      }
      case 'getOrInsert':
      case 'getOrInsertComputed':
        if (!raw.has(key)) map.set(key, name === 'getOrInsert' ? args[1] : (args[1] as Method)(args[0]));
        return map.get(key);
      case 'delete':
        return raw.has(key) && assign(node, key, ABSENT);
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
  });
}
