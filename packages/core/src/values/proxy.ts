/** The proxies through which users read and write tracked values. */
import { fail } from '../errors.ts';
import { transact } from '../journal/transaction.ts';
import { trackTicks } from '../signals/cells.ts';
import { observer, run, Source, track } from '../signals/graph.ts';
import { arrayMethod, resize } from './arrays.ts';
import { collectionMethod } from './collections.ts';
import { ABSENT, accessors, getItem, putItem } from './container.ts';
import { adopt, link } from './links.ts';
import { Kind, Mark, markOf, nodeOf, stamp, type ValueNode } from './node.ts';
import { splice, writeKey } from './write.ts';

export function trackKey(node: ValueNode, key: unknown): void {
  // An observer that depends on all the items needs no cell for each.
  if (!observer || node.itemsCell?.readIn === run) return;
  let cell = (node.cells ??= new Map()).get(key);
  if (!cell) node.cells.set(key, (cell = new Source(getItem(node.raw, node.kind, key))));
  track(cell);
}

export function trackKeys(node: ValueNode): void {
  if (observer) node.keysCell = trackTicks(node.keysCell);
}

export function trackItems(node: ValueNode): void {
  if (observer) node.itemsCell = trackTicks(node.itemsCell);
}

/** The proxy of a tracked container; any other value as it is. */
export function wrap(value: unknown): unknown {
  const node = nodeOf(value);
  if (!node) return value;
  return (node.proxy ??= stamp(new Proxy(node.raw, node.kind < Kind.Map ? fields : collections), node));
}

/** `wrap` for a child, which is not yet adopted if it was stored while its parent belonged to no agent. */
export function wrapChild(parent: ValueNode, key: unknown, child: unknown): unknown {
  if (typeof child !== 'object' || child === null) return child;
  const mark = markOf(child);
  if (typeof mark === 'object') return mark.proxy ?? wrap(child);
  if (mark === Mark.Raw || parent.kind === Kind.Set) return child;
  if (accessors.__lookupGetter__.call(parent.raw, parent.kind === Kind.Object ? key : 0)) return child;
  const raw = adopt(child);
  if (raw !== child) putItem(parent.raw, parent.kind, key, raw);
  link(parent, key, raw);
  return wrap(raw);
}

export function assign(node: ValueNode, key: unknown, value: unknown): true {
  transact(() => writeKey(node, key, adopt(value)), 'write');
  return true;
}

/** Array indexes are numbers in cells and in paths. */
function keyIn(node: ValueNode, key: string | symbol): unknown {
  return node.kind === Kind.Array && typeof key === 'string' && key === `${+key >>> 0}` ? +key : key;
}

function set(raw: object, name: string | symbol, value: unknown, receiver?: unknown): true {
  const node = nodeOf(raw)!;
  const key = keyIn(node, name);
  if (node.kind === Kind.Array) {
    const { length } = raw as unknown[];
    if (key === 'length') return resize(node, value as number);
    if (typeof key === 'number' && key >= length) {
      const items = new Array<unknown>(key - length);
      items.push(adopt(value));
      transact(() => splice(node, length, 0, items), 'write');
      return true;
    }
  } else if (name !== '__proto__') {
    const setter = accessors.__lookupSetter__.call(raw, name);
    if (setter) {
      transact(() => setter.call(receiver, value), 'write');
      return true;
    }
  }
  return assign(node, key, value);
}

function refuse(): never {
  return fail(
    'tracked-value',
    'A tracked value takes only plain assignments. Use snapshot() for a frozen copy.',
  );
}

const fields: ProxyHandler<object> = {
  get(raw, name, receiver) {
    const node = nodeOf(raw)!;
    const value: unknown = Reflect.get(raw, name, receiver);
    if (node.kind === Kind.Array && typeof value === 'function' && name in Array.prototype) {
      return arrayMethod(node, name) ?? value;
    }
    const key = keyIn(node, name);
    trackKey(node, key);
    return name === '__proto__' && !Object.hasOwn(raw, name) ? value : wrapChild(node, key, value);
  },
  set,
  has(raw, name) {
    const node = nodeOf(raw)!;
    trackKey(node, keyIn(node, name));
    return name in raw;
  },
  ownKeys(raw) {
    trackKeys(nodeOf(raw)!);
    return Reflect.ownKeys(raw);
  },
  getOwnPropertyDescriptor(raw, name) {
    trackKeys(nodeOf(raw)!);
    const field = Reflect.getOwnPropertyDescriptor(raw, name);
    if (field?.writable) field.value = wrap(field.value);
    return field;
  },
  deleteProperty: (raw, name) => assign(nodeOf(raw)!, keyIn(nodeOf(raw)!, name), ABSENT),
  defineProperty: (raw, name, field) => ('value' in field ? set(raw, name, field.value) : refuse()),
  preventExtensions: refuse,
  setPrototypeOf: refuse,
};

const collections: ProxyHandler<object> = {
  get(raw, name) {
    const node = nodeOf(raw)!;
    if (name === 'size') trackKeys(node);
    const value: unknown = Reflect.get(raw, name);
    return typeof value === 'function' && name !== 'constructor' && !(name in Object.prototype)
      ? collectionMethod(node, name)
      : value;
  },
};
