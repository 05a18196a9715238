/** Where hydration steps into the renderer. Apart from hydrate.ts, so that a page which never hydrates does not carry it. */
import type { Piece } from './list.ts';
import type { Props } from './view.ts';

/** What the server wrote for a `Suspense`, with the comments around it. */
export interface ServerRange {
  readonly nodes: ChildNode[];
  readonly isFallback: boolean;
  /** Builds over these nodes, now or later. */
  adopt<R extends { piece: Piece }>(build: () => R): R;
}

export interface Adopter {
  /** Gives `complete` the server's next element if it is the one wanted, and else nothing. */
  element(name: string, props: Props, complete: (found: Element | undefined) => Element): Element;
  /** Makes `piece` the content of the element being completed. */
  content(piece: Piece): void;
  /** Whether the attribute has this text already. */
  agrees(element: Element, name: string, text: string | null): boolean;
  /** Calls `build`. If it throws, what it took is free again. */
  attempt<T>(build: () => T): T;
  takeRange(): ServerRange | undefined;
}

/** Set only while a view is being built over a server's nodes. */
export let adopter: Adopter | undefined;

export function adopting<T>(next: Adopter | undefined, build: () => T): T {
  const outer = adopter;
  adopter = next;
  try {
    return build();
  } finally {
    adopter = outer;
  }
}
