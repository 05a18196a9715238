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

let atoms = 0;

export class AtomNode {
  private readonly key = ++atoms;
  declare name?: string;
  declare debugLabel?: string;
  declare onMount?: (setSelf: (...args: unknown[]) => unknown) => unknown;
  /** Set by `action`: the write rolls back if it throws. */
  declare atomic?: boolean;
  /** The private atom that holds this one's value, and so takes its name. */
  declare backing?: AtomNode;
  /** Further hooks like `onMount`, for libraries, which must not take that one from the user. */
  declare mountHooks?: Set<Hook>;
  declare changeHooks?: Set<Hook<[previous: unknown]>>;
  declare callHooks?: Set<Hook<[result: unknown]>>;

  constructor(
    public read: (get: Get, options: object) => unknown,
    public write: ((get: Get, set: Put, ...args: unknown[]) => unknown) | undefined,
    /** Whether it has a value of its own, which starts as `init`. */
    readonly stores: boolean,
    public init: unknown,
  ) {}

  toString(): string {
    return `atom${this.key}${this.debugLabel ? `:${this.debugLabel}` : ''}`;
  }

  pipe(...operators: ((from: unknown) => unknown)[]): unknown {
    return operators.reduce<unknown>((value, operator) => operator(value), this);
  }
}

export function asAtom(value: unknown): AtomNode {
  return value instanceof AtomNode ? value : notOurs('atom', 'Make one with atom()');
}
