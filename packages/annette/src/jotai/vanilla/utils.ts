export { RESET } from '@annette/core';
export {
  atomFamily,
  atomWithDefault,
  atomWithLazy,
  atomWithObservable,
  atomWithReducer,
  atomWithRefresh,
  atomWithReset,
  freezeAtom,
  freezeAtomCreator,
  loadable,
  selectAtom,
  splitAtom,
  unwrap,
} from '@annette/reactive';
export { unstable_withStorageValidator } from '@annette/serialize/storage';
export { atomWithStorage, createJSONStorage } from './atom-with-storage.ts';
