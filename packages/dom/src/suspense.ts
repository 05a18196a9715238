import { computed, effect, getOwner, onCleanup, runWithOwner, signal, untrack } from '@annette/core';
import { adopter, adopting } from './adopter.ts';
import type { Boundary } from './awaiting.ts';
import { buildRow } from './build.ts';
import { house, type Piece, Region, type Row } from './list.ts';
import { building, resume } from './phase.ts';
import type { Scope } from './scope.ts';
import { Builtin, type Renderable, type SuspenseProps, View } from './view.ts';

function buildSuspense({ children, fallback }: SuspenseProps, scope: Scope): Piece {
  const boundary: Boundary = { outer: scope.suspense, pending: signal(0), held: [] };
  const waiting = computed(() => boundary.pending.value > 0);
  const region = new Region(document.createTextNode(''));
  const owner = getOwner();
  // A row's key says whether it stands for waiting. The content has no `dispose`, since it lives on out of the page.
  const buildFallback = (): Row => ({ ...buildRow(fallback, scope), key: true });
  const buildContent = (): Row & { end(): void } =>
    runWithOwner(owner, () => {
      const { piece, dispose } = buildRow(children, { ...scope, suspense: boundary });
      onCleanup(dispose!);
      return { key: false, piece, end: dispose! };
    });
  onCleanup(() => region.dispose());

  // Only building the content shows whether its data are here, and a server's nodes must stay as they are until then.
  let range = adopter?.takeRange();
  let content = adopting(undefined, buildContent);
  if (range && (!range.isFallback || waiting.peek()))
    region.rows = [range.isFallback ? range.adopt(buildFallback) : { key: true, piece: range.nodes }];
  if (range?.isFallback) range = undefined;

  let focused: Element | null = null;
  const hide = (): void => {
    if (!boundary.held) focused = document.activeElement;
    boundary.held ??= [];
    region.update([true], buildFallback);
    house(content.piece, undefined, undefined);
  };
  const reveal = (): void => {
    if (range?.nodes[0]!.parentNode) {
      const trial = content;
      region.rows = [(content = range.adopt(buildContent))];
      house(content.piece, region.parent, region.top);
      trial.end();
    }
    range = undefined;
    region.update([false], () => content);
    resume(boundary.held ?? []);
    boundary.held = undefined;
    if (document.activeElement === document.body)
      (focused as HTMLElement | null)?.focus({ preventScroll: true });
    focused = null;
  };
  let first = true;
  effect(() => {
    const change = waiting.value ? hide : reveal;
    untrack(() => building(() => adopting(undefined, change)));
    if (!first) scope.updated?.();
    first = false;
  });
  return region;
}

/**
 * Shows `fallback` while a source inside it gives a promise that is pending. The children are built once, and keep
 * their state while they are out of the page.
 */
export function Suspense({
  fallback,
  children,
}: {
  fallback?: Renderable;
  children?: Renderable;
}): Renderable {
  return new View(Builtin.Suspense, { fallback, children, build: buildSuspense } satisfies SuspenseProps);
}
