/**
 * Freezing a tracked object, as React does to a style and Immer to all that it can reach. The language then fixes the
 * keys of the proxy's target for good. So the target is a shell and not the container, the proxy that was frozen
 * becomes a view of the container, and the container gets a new one.
 */
import { fail } from '../errors.ts';
import { warnOnce } from '../warn.ts';
import { clone, isDate } from './clone.ts';
import { fieldOf } from './container.ts';
import { isObject, Kind, markOf, nodeOf, stamp, toRaw, type ValueNode } from './node.ts';
import { trackKeys, wrap } from './proxy.ts';

type Fields = Record<PropertyKey, unknown>;

const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** The views made since the last microtask. A deep freeze must meet them again, or it would go round a cycle for ever. */
const recent = /* @__PURE__ */ new Map<ValueNode | undefined, View>();
/** What the state holds by reference, and so keeps as it is in a copy. */
export const constants = /* @__PURE__ */ new WeakSet<object>();
let anyFrozen = false;

function inspect(this: object): object {
  return toRaw(this);
}

/** A proxy's target. Consoles print that, so it leads to the container. */
export function shellOf({ raw, kind }: ValueNode): object {
  const shell = (kind === Kind.Array ? [raw] : { value: raw }) as Fields;
  shell[INSPECT] = inspect;
  return shell;
}

export function noteFrozen(): true {
  return (anyFrozen = true);
}

const OUTGROWN = 'A tracked value was frozen, which fixes its keys and its length.';
const ADVICE = 'Read it from its agent or store again, or freeze a snapshot() of it.';

function outgrown(): never {
  return fail('tracked-value', `${OUTGROWN} ${ADVICE}`);
}

/** Reads and writes the container, as far as a frozen object may. */
class View {
  private readonly keys: (string | symbol)[];
  /** A list cannot show new items under its old length, so once outgrown it shows these. */
  private readonly items: unknown[] | undefined;
  /** Whether it was outgrown by a write through it. Its holder then takes it for the state, and must not be misled. */
  private written = false;

  constructor(
    private readonly node: ValueNode,
    readonly proxy: object,
  ) {
    this.keys = Reflect.ownKeys(toRaw(node.raw));
    this.items = node.kind === Kind.Array ? (node.raw as unknown[]).map(wrap) : undefined;
  }

  fits(): boolean {
    const { node, keys, items } = this;
    if (items) return items.length === (node.raw as unknown[]).length;
    return Reflect.ownKeys(node.raw).length === keys.length && keys.every((key) => fieldOf(node.raw, key));
  }

  /** Gives the shell an accessor for each key, which unlike a frozen field may go on changing. */
  fill(shell: object): void {
    const { node, items } = this;
    const proxy = this.proxy as Fields;
    for (const key of Reflect.ownKeys(shell)) Reflect.deleteProperty(shell, key);
    if (items) Reflect.set(shell, 'length', items.length);
    for (const key of this.keys) {
      Reflect.defineProperty(shell, key, {
        enumerable: !!fieldOf(node.raw, key)!.enumerable,
        get: () => proxy[key],
        set: (value) => (proxy[key] = value),
      });
    }
    Reflect.defineProperty(shell, INSPECT, { get: () => () => (this.isLeftBehind() ? items : node.raw) });
    Object.freeze(Object.setPrototypeOf(shell, Object.getPrototypeOf(node.raw) as object | null));
  }

  traps(): ProxyHandler<object> {
    return {
      get: (_, name) => this.get(name),
      set: (_, name, value, receiver) =>
        this.through((live) => Reflect.set(live, name, value, receiver === this.proxy ? live : receiver)),
      has: (shell, name) => (name in shell ? name in this.live() || this.check() : name in this.source()),
      ownKeys: (shell) => (this.check(), Reflect.ownKeys(shell)),
      deleteProperty: (shell, name) =>
        fieldOf(shell, name) ? outgrown() : this.through((live) => delete live[name]),
      getOwnPropertyDescriptor: Reflect.getOwnPropertyDescriptor,
      defineProperty: (shell, name, field) => Reflect.defineProperty(shell, name, field) || outgrown(),
      preventExtensions: () => true,
    };
  }

  private live(): Fields {
    return wrap(this.node.raw) as Fields;
  }

  private isLeftBehind(): boolean {
    return !!this.items && !this.written && !this.fits();
  }

  private source(): Fields {
    return this.isLeftBehind() ? (this.check(), this.items as unknown as Fields) : this.live();
  }

  /** For an answer that the language has fixed. */
  private check(): true {
    trackKeys(this.node);
    if (this.fits()) return true;
    if (this.written) outgrown();
    warnOnce(OUTGROWN, `${OUTGROWN} The state has others by now. ${ADVICE}`);
    return true;
  }

  private get(name: string | symbol): unknown {
    if (this.items && name === 'length') return (this.check(), this.items.length);
    const source = this.source();
    const value = source[name];
    if (typeof value !== 'function') {
      const view = recent.get(nodeOf(value));
      return view?.fits() ? view.proxy : value;
    }
    return this.items && !this.isLeftBehind() && name !== 'constructor' && name in Array.prototype
      ? (...args: unknown[]): unknown => this.through((live) => value.apply(live, args))
      : value;
  }

  private through<T>(use: (live: Fields) => T): T {
    // Its indexes are no longer the list's.
    if (this.isLeftBehind()) outgrown();
    const fitted = this.fits();
    const result = use(this.live());
    this.written ||= fitted && !this.fits();
    return result;
  }
}

/** Makes a view of the node's proxy, whose target is `shell`. Returns the traps that it has from now on. */
export function freezeProxy(node: ValueNode, shell: object): ProxyHandler<object> {
  const view = new View(node, stamp(node.proxy!, node));
  node.proxy = undefined;
  wrap(node.raw);
  view.fill(shell);
  if (!recent.size) void Promise.resolve().then(() => recent.clear());
  recent.set(node, view);
  noteFrozen();
  return view.traps();
}

/**
 * A frozen object is held by reference. But one that was frozen along with parts of the state, as Immer's result is,
 * is the next state: it is copied, and those parts stay what they are.
 */
export function thawAround(value: unknown): unknown {
  if (!anyFrozen || !isObject(value) || Object.isExtensible(value) || markOf(value)) return value;
  let holdsState = false;
  const copy = clone(value, (part) => {
    holdsState ||= !!nodeOf(part) && !Object.isExtensible(part);
    return markOf(part) || isDate(part) || constants.has(part) ? part : undefined;
  });
  return holdsState ? copy : value;
}
