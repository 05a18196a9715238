export type { WideJSX as JSX } from './jsx-types.ts';
export { Fragment, jsx as jsxDEV } from './view.ts';
