/** The proxies through which users read and write tracked values. */
import { fail } from '../errors.ts';
import { transact } from '../journal/transaction.ts';
import { trackTicks } from '../signals/cells.ts';
import { observer, run, track } from '../signals/graph.ts';
import { arrayMethod, resize } from './arrays.ts';
import { collectionMethod } from './collections.ts';
import { ABSENT, accessors, getItem, putItem } from './container.ts';
import { addCell, findCell } from './key-cells.ts';
import { adopt, link } from './links.ts';
import { identify, Kind, Mark, markOf, nodeOf, PROBE, type ValueNode } from './node.ts';
import { writeUnjournalled } from './write-unjournalled.ts';
import { splice, writeKey } from './write.ts';
import { outsider } from '../signals/outsider.ts';

export function trackKey(node: ValueNode, key: unknown): void {
  // An observer that depends on all the items needs no cell for each.
  if ((!observer || node.itemsCell?.readIn === run) && !outsider?.isListening()) return;
  track(findCell(node, key) ?? addCell(node, key, getItem(node.raw, node.kind, key)));
}

export function trackKeys(node: ValueNode): void {
  if (observer || outsider?.isListening()) node.keysCell = trackTicks(node.keysCell);
}

export function trackItems(node: ValueNode): void {
  if (observer || outsider?.isListening()) node.itemsCell = trackTicks(node.itemsCell);
}

/** The proxy of a tracked container; any other value as it is. */
export function wrap(value: unknown): unknown {
  const node = nodeOf(value);
  return node ? proxyOf(node) : value;
}

function proxyOf(node: ValueNode): object {
  return (node.proxy ??= new Proxy(node.raw, node.kind < Kind.Map ? new Fields(node) : new Collection(node)));
}

/** `wrap` for a child, which is not yet adopted if it was stored while its parent belonged to no agent. */
export function wrapChild(parent: ValueNode, key: unknown, child: unknown): unknown {
  if (typeof child !== 'object' || child === null) return child;
  const mark = markOf(child);
  if (typeof mark === 'object') return mark.proxy ?? proxyOf(mark);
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
  if (node.kind !== Kind.Array || typeof key !== 'string' || key.charCodeAt(0) > 57) return key;
  const index = +key >>> 0;
  return key === `${index}` ? index : key;
}

function setField(node: ValueNode, name: string | symbol, value: unknown, receiver?: unknown): true {
  const { raw } = node;
  if (node.plain && typeof name === 'string')
    return writeUnjournalled(node, name, value) || assign(node, name, value);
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

/** The traps of an object or an array. Each proxy has its own, which saves looking the node up. */
class Fields implements ProxyHandler<object> {
  constructor(private readonly node: ValueNode) {}

  get(raw: object, name: string | symbol, receiver: unknown): unknown {
    const { node } = this;
    const key = keyIn(node, name);
    const direct = typeof key === 'number' || (node.plain && typeof key === 'string');
    const value: unknown = direct ? (raw as unknown[])[key as number] : Reflect.get(raw, name, receiver);
    if (typeof value === 'function' && node.kind === Kind.Array && name in Array.prototype) {
      return arrayMethod(node, name) ?? value;
    }
    trackKey(node, key);
    if (typeof value !== 'object') return value;
    return name === '__proto__' && !Object.hasOwn(raw, name) ? value : wrapChild(node, key, value);
  }

  set(_raw: object, name: string | symbol, value: unknown, receiver: unknown): true {
    return setField(this.node, name, value, receiver);
  }

  has(raw: object, name: string | symbol): boolean {
    if (name === PROBE) return identify(this.node);
    trackKey(this.node, keyIn(this.node, name));
    return name in raw;
  }

  ownKeys(raw: object): (string | symbol)[] {
    trackKeys(this.node);
    return Reflect.ownKeys(raw);
  }

  getOwnPropertyDescriptor(raw: object, name: string | symbol): PropertyDescriptor | undefined {
    trackKeys(this.node);
    const field = Reflect.getOwnPropertyDescriptor(raw, name);
    if (field?.writable) field.value = wrap(field.value);
    return field;
  }

  deleteProperty(_raw: object, name: string | symbol): true {
    return assign(this.node, keyIn(this.node, name), ABSENT);
  }

  defineProperty(_raw: object, name: string | symbol, field: PropertyDescriptor): true {
    return 'value' in field ? setField(this.node, name, field.value) : refuse();
  }

  preventExtensions(): never {
    return refuse();
  }

  setPrototypeOf(): never {
    return refuse();
  }
}

/** The traps of a Map or a Set. */
class Collection implements ProxyHandler<object> {
  constructor(private readonly node: ValueNode) {}

  get(raw: object, name: string | symbol): unknown {
    if (name === 'size') trackKeys(this.node);
    const value: unknown = Reflect.get(raw, name);
    return typeof value === 'function' && name !== 'constructor' && !(name in Object.prototype)
      ? collectionMethod(this.node, name)
      : value;
  }

  has(raw: object, name: string | symbol): boolean {
    return name === PROBE ? identify(this.node) : name in raw;
  }
}
