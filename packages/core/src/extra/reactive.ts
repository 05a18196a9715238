export { addCallHook, addChangeHook, holderOf, isAction, isFirstRun } from '../atoms/hooks.ts';
export { type Reversal, reversibly } from '../history/reversibly.ts';
export { outsideUndo } from '../journal/outside-undo.ts';
export { StateHistory, type StateHistoryOptions } from '../history/state-history.ts';
export { inEffect } from '../signals/in-effect.ts';
export { isAdopted, shapeOf } from '../values/shape.ts';
export { wrap } from '../values/proxy.ts';
