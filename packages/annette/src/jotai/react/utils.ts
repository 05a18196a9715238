'use client';

export { useAtomCallback, useReducerAtom, useResetAtom } from './hooks.ts';
export { useHydrateAtoms } from './use-hydrate-atoms.ts';
