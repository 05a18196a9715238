import type { Atom, Readable } from '@annette/core';
import { fail } from '@annette/core/internal';
import type { WideJSX } from './jsx-types.ts';
import type { Piece } from './list.ts';
import type { Scope } from './scope.ts';

/** Anything that can be shown. `null`, `undefined` and `false` show nothing; a source is kept up to date. */
export type Renderable =
  | View
  | Node
  | string
  | number
  | bigint
  | boolean
  | null
  | undefined
  | readonly Renderable[]
  | Readable<Renderable | PromiseLike<Renderable>>
  | Atom<Renderable | PromiseLike<Renderable>>
  | (() => Renderable);

/** A function that runs once for each place where it is shown. */
export type Component<P = object> = (props: P) => Renderable;

export type Props = Record<string, unknown>;

/** The views that each renderer must know for itself. All other control flow is built from them. */
export const enum Builtin {
  List,
  Scope,
  Guard,
  Suspense,
}

/** The comments that a server writes around a `Suspense`. */
export const OPEN_CONTENT = '[';
export const OPEN_FALLBACK = '[?';
export const CLOSE = ']';

export interface ListProps {
  each: unknown;
  by?: (item: unknown) => unknown;
  children: (item: unknown, index: Readable<number>) => Renderable;
  fallback?: Renderable;
}

export interface ScopeProps {
  extend(scope: Scope): Scope;
  children: Renderable;
}

export interface GuardProps {
  children: Renderable;
  /** Gives what to show if the children cannot be built. */
  recover(error: unknown): Renderable;
  /** Takes the errors of their later updates. */
  rescue(error: unknown): void;
}

export interface SuspenseProps {
  children: Renderable;
  fallback: Renderable;
  /** It brings its own code for the DOM, so that a page with none does not carry that. */
  build(props: SuspenseProps, scope: Scope): Piece;
}

/**
 * A JSX expression. It becomes nodes when it is shown, and is never compared with another. Waiting until then
 * gives each binding an owner, a context and a namespace, and lets a server do without a DOM.
 */
export class View {
  // Makes the type nominal, as the check at run time is: parsed JSON must not pass for a view.
  declare private readonly brand: never;

  constructor(
    readonly type: string | Component<never> | Builtin,
    readonly props: object,
  ) {}
}

/** What a compiler turns JSX into. */
export function jsx(type: string | Component<never>, props: object): View {
  if (typeof type !== 'string' && typeof type !== 'function')
    fail('invalid-view', `A view needs a tag name or a component, not ${typeof type}. Check its import.`);
  return new View(type, props);
}

/** Makes a view without JSX. */
export function createElement<Tag extends keyof WideJSX.IntrinsicElements>(
  tag: Tag,
  props?: WideJSX.IntrinsicElements[Tag] | null,
  ...children: Renderable[]
): View;
export function createElement<P>(component: Component<P>, props?: NoInfer<P> | null): View;
export function createElement<P>(
  component: Component<P>,
  props: NoInfer<Omit<P, 'children'>> | null,
  ...children: unknown[]
): View;
export function createElement(
  type: string | Component<never>,
  props?: unknown,
  ...children: unknown[]
): View {
  const all: Props = { ...(props as Props) };
  if (children.length) all.children = children.length > 1 ? children : children[0];
  return jsx(type, all);
}

/** Groups children without an element. */
export function Fragment(props: { children?: Renderable }): Renderable {
  return props.children;
}

/** The text of a value that is not an object or a function. */
export function textOf(value: unknown): string {
  return value == null || value === false ? '' : String(value);
}

export function isText(value: unknown): boolean {
  return value === null || (typeof value !== 'object' && typeof value !== 'function');
}

export function refuseChild(child: unknown): never {
  const advice =
    child instanceof Promise
      ? 'a promise. Show an atom or a signal that holds it.'
      : `${Object.prototype.toString.call(child)}. Show text, a view, an array or a source of one.`;
  return fail('invalid-view', `Cannot show ${advice}`);
}
