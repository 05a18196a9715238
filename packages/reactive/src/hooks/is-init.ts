import { Atoms, fail } from '@annette/core/internal';

/** Whether the running read function, write function or action is running for the first time in its context. */
export function isInit(): boolean {
  return (
    Atoms.isFirstRun() ??
    fail('outside-atom', 'isInit() belongs in the function of an atom or an action, before any await.')
  );
}
