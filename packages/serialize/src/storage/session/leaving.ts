/** The last moments in which code runs: a page that is hidden or left, and a process that exits. */

type Listener = () => void;

interface Process {
  on?(event: 'exit', listener: () => void): void;
}

const listeners = /* @__PURE__ */ new Set<WeakRef<Listener>>();
let installed = false;
let leaving = false;

/** Whether a change made now may be the last, as one is that the application's own handler of the same event makes. */
export function isLeaving(): boolean {
  return leaving;
}

function leave(): void {
  leaving = true;
  for (const ref of listeners) {
    const listener = ref.deref();
    if (listener) listener();
    else listeners.delete(ref);
  }
}

function install(): void {
  installed = true;
  (globalThis as { process?: Process }).process?.on?.('exit', leave);
}

/** The caller must keep `listener` alive, which the returned function does. */
export function onLeaving(listener: Listener): () => void {
  if (!installed) install();
  const ref = new WeakRef(listener);
  listeners.add(ref);
  const hide = (): void => {
    leaving = true;
    // A page that is only hidden goes on, and so does this timer.
    setTimeout(() => (leaving = false));
    listener();
  };
  const onVisibility = (): unknown => document.visibilityState === 'hidden' && hide();
  const inPage = typeof document !== 'undefined' && typeof window !== 'undefined';
  if (inPage) {
    document.addEventListener('visibilitychange', onVisibility);
    window.addEventListener('pagehide', hide);
  }
  return () => {
    listeners.delete(ref);
    if (!inPage) return;
    document.removeEventListener('visibilitychange', onVisibility);
    window.removeEventListener('pagehide', hide);
  };
}
