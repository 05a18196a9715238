export { callerSignal, withCallerSignal } from '../signals/caller-signal.ts';
export { isCell } from '../signals/is-cell.ts';
export { type Outsider, setOutsider } from '../signals/outsider.ts';
export { ABSENT, getItem, keysOf, mapChildren, putItem, shallowCopy } from '../values/container.ts';
export { kindOf } from '../values/node.ts';
