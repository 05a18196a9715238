import { batch, type Ctx, onCleanup, root } from '@annette/core';
import { fail, owned } from '@annette/core/internal';
import { adopting } from './adopter.ts';
import { build } from './build.ts';
import { house, insertPiece, type Piece, removePiece } from './list.ts';
import { isRegion, leavesOf, mend } from './mend.ts';
import { building } from './phase.ts';
import { checkContent, MATH, scopeInside, SVG } from './props.ts';
import { current } from './scope.ts';
import type { Renderable } from './view.ts';

/** Options of `mount`, `render` and `renderToString`. */
export interface RenderOptions {
  /** Where atoms are read and actions run. The default context, unless given. */
  ctx?: Ctx;
}

export type Container = Element | DocumentFragment;

export function checkContainer(container: Container | null): Container {
  if (typeof container?.replaceChildren !== 'function')
    fail('invalid-argument', `Expected an element to render into, not ${container}. Is it in the page yet?`);
  checkContent((container as Element).localName ?? '');
  return container;
}

/** Calls `build`, and puts what it gives in the container. */
type Place = (container: Container, build: () => Piece, unmountLast: () => void) => Piece;

const rendered = /* @__PURE__ */ new WeakMap<Container, () => void>();

function append(container: Container, piece: Piece): Piece {
  insertPiece(piece, container, null);
  return piece;
}

function remove(container: Container, piece: Piece): void {
  leavesOf(piece).filter(isRegion).forEach(mend);
  removePiece(piece, container);
}

function show(container: Container, view: Renderable, ctx: Ctx | undefined, place: Place): () => void {
  const { localName, namespaceURI } = container as Element;
  const namespace = namespaceURI === SVG || namespaceURI === MATH ? namespaceURI : undefined;
  const scope = scopeInside(localName, namespace, { ...current, ctx: ctx ?? current?.ctx, editable: false });
  let stop: (() => void) | undefined;
  try {
    batch(() =>
      root((dispose) => {
        stop = dispose;
        let piece: Piece = [];
        // The oldest cleanup runs last, so the others still find their nodes in the page.
        onCleanup(() => remove(container, piece));
        building(() => {
          const unmountLast = (): void => rendered.get(container)?.();
          // A portal has no nodes from the server, even while the view around it is hydrated.
          piece = adopting(undefined, () => place(container, () => build(view, scope), unmountLast));
          house(piece, container, piece);
        });
      }),
    );
  } catch (error) {
    // The caller gets no way to unmount, so nothing may stay.
    stop?.();
    throw error;
  }
  return owned(stop!);
}

/** Appends a view to `container`. It is unmounted with the current owner, or when the returned function is called. */
export function mount(container: Container | null, view: Renderable, options?: RenderOptions): () => void {
  return show(checkContainer(container), view, options?.ctx, (target, build) => append(target, build()));
}

export function renderWith(
  view: Renderable,
  container: Container | null,
  options: RenderOptions | undefined,
  place: Place,
): () => void {
  const target = checkContainer(container);
  const unmount = show(target, view, options?.ctx, place);
  rendered.set(target, unmount);
  return unmount;
}

/** Like `mount`, but the view replaces what the container holds, and unmounts what was last rendered there. */
export function render(view: Renderable, container: Container | null, options?: RenderOptions): () => void {
  return renderWith(view, container, options, (target, build, unmountLast) => {
    const piece = build();
    unmountLast();
    target.replaceChildren();
    return append(target, piece);
  });
}
