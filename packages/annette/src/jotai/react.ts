'use client';

export { Provider, useStore } from './react/provider.ts';
export { useAtom, useAtomValue, useSetAtom } from './react/use-atom.ts';
