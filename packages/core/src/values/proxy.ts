/** The proxies through which users read and write tracked values. */
import { ABSENT } from '../absent.ts';
import { fail } from '../errors.ts';
import { transact } from '../journal/transaction.ts';
import { isTracking, trackTicks } from '../signals/cells.ts';
import { observer, run, track } from '../signals/graph.ts';
import { outsider } from '../signals/outsider.ts';
import { adopt, isChild } from './adopt.ts';
import { arrayMethod, resize } from './arrays.ts';
import { isDate } from './clone.ts';
import { collectionMethod } from './collections.ts';
import { fieldOf, isLocked, isOrdinary, putItem, toIndex } from './container.ts';
import { constants, freezeProxy, noteFrozen, shellOf } from './frozen.ts';
import { gather, Hint } from './generic-methods.ts';
import { cellOf } from './key-cells.ts';
import { followsMiss, noteMiss, watch } from './late-fill.ts';
import { link, linkNames } from './links.ts';
import { identify, isObject, Kind, Mark, markOf, nodeOf, PROBE, type ValueNode } from './node.ts';
import { outdate } from './outdate.ts';
import { exposeDate } from './snapshot.ts';
import { writeUnjournalled } from './write-unjournalled.ts';
import { splice, writeKey } from './write.ts';

export function trackKey(node: ValueNode, key: unknown): void {
  // An observer that depends on all the items needs no cell for each.
  if ((observer && node.itemsCell?.readIn !== run) || outsider?.isListening()) track(cellOf(node, key));
}

export function trackKeys(node: ValueNode): void {
  if (isTracking()) node.keysCell = trackTicks(node.keysCell);
}

export function trackItems(node: ValueNode): void {
  if (isTracking()) node.itemsCell = trackTicks(node.itemsCell);
}

/** The proxy of a tracked container; any other value as it is. */
export function wrap(value: unknown): unknown {
  const node = nodeOf(value);
  return node ? proxyOf(node) : value;
}

function proxyOf(node: ValueNode): object {
  return (node.proxy ??=
    node.kind >= Kind.Map
      ? new Proxy(node.raw, new Collection(node))
      : new Proxy(shellOf(node), node.kind === Kind.Object ? new Fields(node) : new Items(node)));
}

/** `wrap` for a child, which is not yet adopted if it came by a write to the plain object, or under an array's name. */
export function wrapChild(parent: ValueNode, key: unknown, child: unknown): unknown {
  if (!isObject(child)) return child;
  const mark = markOf(child);
  if (typeof mark === 'object') return mark.proxy ?? proxyOf(mark);
  if (!mark && isDate(child)) exposeDate(parent, child);
  if (mark === Mark.Raw || parent.kind === Kind.Set) return child;
  const raw = adopt(child);
  const node = nodeOf(raw);
  if (!node) return (Object.isExtensible(child) || constants.add(child), child);
  if (raw !== child) putItem(parent.raw, parent.kind, key, raw);
  if (parent.kind === Kind.Array && typeof key !== 'number' && !parent.named) linkNames(parent);
  else link(parent, key, raw);
  outdate(parent);
  return proxyOf(node);
}

/** `wrapChild` for a property that may be inherited, hidden, locked or a getter. */
function wrapField(parent: ValueNode, key: unknown, value: unknown): unknown {
  const field = isObject(value) && fieldOf(parent.raw, key);
  if (!field || isLocked(field)) return value;
  if (isChild(field) && field.writable) return wrapChild(parent, key, value);
  return wrap(value);
}

export function assign(node: ValueNode, key: unknown, value: unknown): true {
  const isPlain = isObject(value) && !markOf(value);
  const isDefault = followsMiss(key);
  transact(() => writeKey(node, key, adopt(value)), 'write');
  if (isPlain) watch(nodeOf(value), isDefault);
  return true;
}

function setItem(node: ValueNode, key: unknown, value: unknown): true {
  const { length } = node.raw as unknown[];
  if (key === 'length') return resize(node, value as number);
  if (typeof key !== 'number' || key < length) return assign(node, key, value);
  const items = new Array<unknown>(key - length);
  const isPlain = isObject(value) && !markOf(value);
  const isDefault = followsMiss(key);
  items.push(adopt(value));
  transact(() => splice(node, length, 0, items), 'write');
  if (isPlain) watch(nodeOf(value), isDefault);
  return true;
}

function refuse(): never {
  return fail(
    'tracked-value',
    'A tracked value takes no change that could not be undone, and no new getter.',
  );
}

/** A proxy may report a property that cannot be deleted only if its target has it too. */
function mirror(shell: object, name: string | symbol, field: PropertyDescriptor | undefined): void {
  if (field && !field.configurable && !(name === 'length' && field.writable && Array.isArray(shell)))
    Reflect.defineProperty(shell, name, field);
}

/** The traps of an object. Each proxy has its own, which saves looking the node up. */
class Fields implements ProxyHandler<object> {
  constructor(protected readonly node: ValueNode) {}

  get(_: object, name: string | symbol, receiver: unknown): unknown {
    const { node } = this;
    const { raw } = node;
    trackKey(node, name);
    const isPlain = node.plain && name !== '__proto__';
    const value: unknown = isPlain ? raw[name as never] : Reflect.get(raw, name, receiver);
    if (value === undefined || value === null) noteMiss(name);
    if (!isPlain) return wrapField(node, name, value);
    return typeof value === 'object' ? wrapChild(node, name, value) : value;
  }

  set(_: object, name: string | symbol, value: unknown, receiver: unknown): boolean {
    const { node } = this;
    const { raw } = node;
    // What inherits from this gets a property of its own. What wraps it comes back to `defineProperty`.
    if (receiver !== node.proxy) return Reflect.set(raw, name, value, receiver);
    if (node.plain)
      return (typeof name === 'string' && writeUnjournalled(node, name, value)) || assign(node, name, value);
    const field = fieldOf(raw, name);
    if (field?.set) return transact(() => (outdate(node), Reflect.set(raw, name, value, receiver)), 'write');
    return (!field || !!field.writable) && assign(node, name, value);
  }

  has(_: object, name: string | symbol): boolean {
    if (name === PROBE) return identify(this.node);
    trackKey(this.node, this.keyOf(name));
    return name in this.node.raw;
  }

  ownKeys(): (string | symbol)[] {
    trackKeys(this.node);
    this.node.order?.sort();
    return Reflect.ownKeys(this.node.raw);
  }

  getOwnPropertyDescriptor(shell: object, name: string | symbol): PropertyDescriptor | undefined {
    trackKeys(this.node);
    const field = fieldOf(this.node.raw, name);
    if (field?.value && !isLocked(field)) field.value = wrap(field.value);
    mirror(shell, name, field);
    return field;
  }

  deleteProperty(_: object, name: string | symbol): boolean {
    return (
      fieldOf(this.node.raw, name)?.configurable !== false && assign(this.node, this.keyOf(name), ABSENT)
    );
  }

  defineProperty(shell: object, name: string | symbol, given: PropertyDescriptor): boolean {
    const done = this.define(name, given);
    if (given.configurable === false || given.writable === false)
      mirror(shell, name, fieldOf(this.node.raw, name));
    return done;
  }

  private define(name: string | symbol, given: PropertyDescriptor): boolean {
    const { raw } = this.node;
    const old = fieldOf(raw, name);
    if (
      given.get ||
      given.set ||
      (old?.configurable ?? true) !== (given.configurable ?? old?.configurable ?? true)
    )
      refuse();
    if (old?.configurable === false && !old.writable) return Reflect.defineProperty(raw, name, given);
    const base =
      old && 'value' in old ? old : { value: undefined, enumerable: !!old?.enumerable, writable: false };
    const field = { ...base, configurable: old?.configurable ?? true, ...given };
    const { node } = this;
    if (node.kind === Kind.Array) return setItem(node, toIndex(name), field.value);
    if (isOrdinary(field) && (!old || isOrdinary(old))) return assign(node, name, field.value);
    if (isChild(field)) field.value = adopt(field.value);
    transact(() => writeKey(node, name, field.value, undefined, field), 'write');
    return true;
  }

  preventExtensions(shell: object): true {
    Object.assign(this, freezeProxy(this.node, shell));
    return true;
  }

  getPrototypeOf(): object | null {
    return Object.getPrototypeOf(this.node.raw) as object | null;
  }

  setPrototypeOf(): never {
    return refuse();
  }

  protected keyOf(name: string | symbol): unknown {
    return name;
  }
}

/** The traps of an array. Its indexes are numbers in cells and in paths. */
class Items extends Fields {
  /** What the latest reads suggest. See generic-methods.ts. */
  private hint = Hint.None;

  override get(_: object, name: string | symbol, receiver: unknown): unknown {
    const { node } = this;
    const { raw } = node;
    const key = toIndex(name);
    if (typeof key === 'number') {
      trackKey(node, key);
      const item = (raw as unknown[])[key];
      if (item === undefined || item === null) noteMiss(key);
      return wrapChild(node, key, item);
    }
    const value: unknown = Reflect.get(raw, name, receiver);
    if (typeof value === 'function' && name in Array.prototype && !Object.hasOwn(raw, name)) {
      if (name === 'constructor') this.hint &&= Hint.Strong;
      return arrayMethod(node, name) ?? value;
    }
    if (name === 'length') this.hint = Hint.Weak;
    trackKey(node, key);
    return wrapField(node, key, value);
  }

  override set(_: object, name: string | symbol, value: unknown, receiver: unknown): boolean {
    if (receiver !== this.node.proxy) return Reflect.set(this.node.raw, name, value, receiver);
    const key = toIndex(name);
    return (
      gather(this.node, this.takeHint(), Items.prototype.set, key, value) || setItem(this.node, key, value)
    );
  }

  override has(shell: object, name: string | symbol): boolean {
    if (name !== PROBE) this.hint &&= Hint.Strong;
    return super.has(shell, name);
  }

  override deleteProperty(shell: object, name: string | symbol): boolean {
    const hint = this.takeHint() && Hint.Strong;
    return (
      gather(this.node, hint, Items.prototype.deleteProperty, toIndex(name), ABSENT) ||
      super.deleteProperty(shell, name)
    );
  }

  protected override keyOf(name: string | symbol): unknown {
    return toIndex(name);
  }

  private takeHint(): Hint {
    const { hint } = this;
    this.hint = Hint.None;
    return hint;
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

  /** Freezing leaves the entries writable, so Immer overrides the methods too. The state needs them. */
  defineProperty(raw: object, name: string | symbol, field: PropertyDescriptor): boolean {
    return name in raw && !fieldOf(raw, name) ? noteFrozen() : Reflect.defineProperty(raw, name, field);
  }
}
