export type {
  ExtractAtomArgs,
  ExtractAtomResult,
  ExtractAtomValue,
  Getter,
  SetStateAction,
  Setter,
} from '@annette/core';
export { type Atom, atom, type PrimitiveAtom, type WritableAtom } from './vanilla/atom.ts';
export { createStore, getDefaultStore, INTERNAL_overrideCreateStore } from './vanilla/store.ts';
