export { exactJson } from '../exact-json.ts';
export { reversibly } from '../history/reversibly.ts';
export { connectByName, peersAt } from '../net/by-name.ts';
export { writableCopy } from '../values/writable.ts';
