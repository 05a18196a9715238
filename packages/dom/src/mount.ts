import { batch, type Ctx, onCleanup, root } from '@annette/core';
import { fail, owned } from '@annette/core/internal';
import { build } from './build.ts';
import { insertPiece, type Piece, removePiece } from './list.ts';
import { building } from './phase.ts';
import { checkContent, MATH, scopeInside, SVG } from './props.ts';
import { current } from './scope.ts';
import type { Renderable } from './view.ts';

/** Options of `mount`, `render` and `renderToString`. */
export interface RenderOptions {
  /** Where atoms are read and actions run. The default context, unless given. */
  ctx?: Ctx;
}

type Container = Element | DocumentFragment;

export function checkContainer(container: Container | null): Container {
  if (typeof container?.replaceChildren !== 'function')
    fail('invalid-argument', `Expected an element to render into, not ${container}. Is it in the page yet?`);
  checkContent((container as Element).localName ?? '');
  return container;
}

function show(container: Container, view: Renderable, ctx: Ctx | undefined, clear?: () => void): () => void {
  const { localName, namespaceURI } = container as Element;
  const namespace = namespaceURI === SVG || namespaceURI === MATH ? namespaceURI : undefined;
  const scope = scopeInside(localName, namespace, { ...current, ctx: ctx ?? current?.ctx });
  let stop: (() => void) | undefined;
  try {
    batch(() =>
      root((dispose) => {
        stop = dispose;
        let piece: Piece = [];
        // The oldest cleanup runs last, so the others still find their nodes in the page.
        onCleanup(() => removePiece(piece, container));
        building(() => {
          piece = build(view, scope);
          clear?.();
          insertPiece(piece, container, null);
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
  return show(checkContainer(container), view, options?.ctx);
}

const rendered = /* @__PURE__ */ new WeakMap<Container, () => void>();

/** Like `mount`, but the view replaces what the container holds, and unmounts what was last rendered there. */
export function render(view: Renderable, container: Container | null, options?: RenderOptions): () => void {
  const target = checkContainer(container);
  const unmount = show(target, view, options?.ctx, () => {
    rendered.get(target)?.();
    target.replaceChildren();
  });
  rendered.set(target, unmount);
  return unmount;
}
