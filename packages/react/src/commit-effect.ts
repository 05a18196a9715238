import { type DependencyList, type EffectCallback, useEffect, useLayoutEffect } from 'react';

/** A layout effect that React 18 does not warn of on a server. */
export function useCommitEffect(run: EffectCallback, deps?: DependencyList): void {
  (typeof document === 'undefined' ? useEffect : useLayoutEffect)(run, deps);
}
