export { setBasePath } from './base.ts';
export { guardNavigation, type NavigationGuardOptions } from './guard.ts';
export {
  createBrowserHistory,
  createHashHistory,
  createMemoryHistory,
  type RouterHistory,
} from './history.ts';
export type { RouteLoader, RouteLoaderControls, RouteLoaderOptions } from './loader.ts';
export { urlAtom } from './location.ts';
export type { PathParams } from './pattern.ts';
export { route } from './route.ts';
export {
  type SearchParamOptions,
  type SearchParamsAtom,
  searchParamsAtom,
  withSearchParams,
} from './search-params.ts';
export { type RouterOptions, startRouter } from './start.ts';
export { is404 } from './tree.ts';
export type {
  RouteAtom,
  RouteChild,
  RouteErrorOptions,
  RouteOptions,
  RouteRenderOptions,
  RouteTypes,
} from './types.ts';
