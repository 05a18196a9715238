export type { WideJSX as JSX } from './jsx-types.ts';
export { Fragment, jsx, jsx as jsxs } from './view.ts';
