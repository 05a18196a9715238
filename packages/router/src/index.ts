export { setBasePath } from './base.ts';
export { createBrowserHistory, createMemoryHistory, type RouterHistory } from './history.ts';
export type { RouteLoader, RouteLoaderOptions } from './loader.ts';
export { urlAtom } from './location.ts';
export type { PathParams } from './pattern.ts';
export { is404, route } from './route.ts';
export {
  type SearchParamOptions,
  type SearchParamsAtom,
  searchParamsAtom,
  withSearchParams,
} from './search-params.ts';
export { type RouterOptions, startRouter } from './start.ts';
export type { RouteAtom, RouteChild, RouteOptions, RouteRenderOptions, RouteTypes } from './types.ts';
