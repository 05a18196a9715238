/** An atom as the store sees it. Its public types mention a network, and so are with the contexts. */
import { notOurs } from '../errors.ts';

export type Get = (atom: object) => unknown;
export type Put = (atom: object, ...args: unknown[]) => unknown;

/** Called with the context, which the store only passes on. */
export type Hook<Args extends unknown[] = []> = (ctx: never, ...args: Args) => unknown;

export function readSelf(this: object, get: Get): unknown {
  return get(this);
}

export function writeSelf(this: object, get: Get, set: Put, next: unknown): unknown {
  return set(this, typeof next === 'function' ? next(get(this)) : next);
}

/** Holds an atom's number. As an own property it marks a copy of an atom too, and nothing of a second core's. */
const ID = /* @__PURE__ */ Symbol();
let atoms = 0;

function toString(this: AtomNode): string {
  return `atom${this[ID]}${this.debugLabel ? `:${this.debugLabel}` : ''}`;
}

function pipe(this: object, ...operators: ((from: unknown) => unknown)[]): unknown {
  return operators.reduce<unknown>((value, operator) => operator(value), this);
}

type Write = (get: Get, set: Put, ...args: unknown[]) => unknown;

/** All of it is own properties, so that `{ ...atom }` is an atom. */
export class AtomNode {
  readonly [ID] = ++atoms;
  readonly toString = toString;
  readonly pipe = pipe;
  // Libraries written for Jotai ask `'write' in atom` and `'init' in atom`.
  declare write?: Write;
  declare init?: unknown;
  /** What `withName` gave it. It sets `name` too, but that one may be the user's own. */
  declare storedAs?: string;
  declare name?: string;
  /** Whether another atom had its assigned name first. */
  declare displaced?: boolean;
  declare debugLabel?: string;
  declare onMount?: (setSelf: (...args: unknown[]) => unknown) => unknown;
  /** Set by `action`: the write rolls back if it throws. */
  declare atomic?: boolean;
  /** The private atom that holds this one's value, and so takes its name. */
  declare backing?: AtomNode;
  /** Further hooks like `onMount`, for libraries, which must not take that one from the user. */
  declare mountHooks?: readonly Hook[];
  declare changeHooks?: readonly Hook<[previous: unknown]>[];
  declare callHooks?: readonly Hook<[result: unknown, args: unknown[]]>[];

  constructor(
    public read: (get: Get, options: object) => unknown,
    write: Write | undefined,
    /** Whether it has a value of its own, which starts as `init`. */
    readonly stores: boolean,
    init: unknown,
  ) {
    if (write) this.write = write;
    if (stores) this.init = init;
  }
}

/** A `name` that the user has set on the atom itself. On a copy it is only a label. */
export function assignedName(atom: AtomNode): string | undefined {
  const { name, storedAs } = atom;
  return atom instanceof AtomNode && typeof name === 'string' && name !== storedAs ? name : undefined;
}

export function isAtomNode(value: unknown): value is AtomNode {
  return typeof value === 'object' && value !== null && ID in value;
}

export function asAtom(value: unknown): AtomNode {
  return isAtomNode(value) ? value : notOurs('atom', 'Make one with atom()');
}
