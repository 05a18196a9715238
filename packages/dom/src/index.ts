export {
  type Block,
  type BlockFactory,
  type BlockUpdate,
  type ListEntry,
  type ListManager,
  type ListManagerOptions,
  type OptimizedDomSystem,
  type SelectionManager,
} from './block-types.ts';
export { bindText } from './bind-text.ts';
export { createOptimizedDomSystem } from './blocks.ts';
export {
  type ComponentContext,
  type ComponentHooks,
  type ComponentOptions,
  createComponent,
  defineComponent,
} from './component.ts';
export { createContext, useContext, useCtx, type ViewContext } from './context.ts';
export { ErrorBoundary, For, Show } from './flow.ts';
export {
  type AttributeAgent,
  type ElementAgent,
  type GraphTemplate,
  renderToGraph,
  type TextNodeAgent,
} from './graph.ts';
export { hydrate, type HydrateOptions } from './hydrate.ts';
export type { Bindable, ClassValue, JSX, StyleValue } from './jsx-types.ts';
export { mount, render, type RenderOptions } from './mount.ts';
export { afterMount } from './phase.ts';
export { renderToString } from './server.ts';
export { Suspense } from './suspense.ts';
export { type Component, createElement, Fragment, type Renderable, type View } from './view.ts';
