/** Scrolls as loading each page would have. The browser's own attempt comes before the data, and falls short. */
import { stampOfEntry } from './history.ts';
import type { Place } from './location.ts';

type Position = [x: number, y: number];

const STORAGE_KEY = 'annette:scroll:1';
const KEPT = 100;
/** How long after the last load a page may still grow, as when its images arrive. */
const PATIENCE_MS = 2000;
const USER_EVENTS = ['wheel', 'touchstart', 'keydown', 'pointerdown'];

function stored(): [string, Position][] {
  try {
    return [...new Map<string, Position>(JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '[]'))].filter(
      ([, position]) => Array.isArray(position),
    );
  } catch {
    return [];
  }
}

function targetOf(hash: string): Element | undefined {
  const [id] = new URLSearchParams(`id=${hash.slice(1).replace(/[&+]/g, encodeURIComponent)}`).values();
  return document.getElementById(id!) ?? document.getElementsByName?.(id!)[0];
}

export function jump([left, top]: Position): boolean {
  window.scrollTo({ left, top, behavior: 'instant' });
  return Math.abs(window.scrollY - top) < 1;
}

/** Returns a function that hands scrolling back to the browser. A history in memory has positions for this visit only. */
export function manageScroll(place: Place, inAddressBar: boolean): () => void {
  const { history } = window;
  const mode = history.scrollRestoration;
  const positions = new Map(stored());
  const visit = Math.random();
  const keyOfEntry = (): string =>
    inAddressBar ? stampOfEntry().key : `${visit} ${place.history.index} ${place.history.href}`;
  let key = keyOfEntry();
  let frame = 0;

  const giveUp = (): void => {
    cancelAnimationFrame(frame);
    frame = 0;
  };
  const note = (): void => {
    // A page that is still growing is not where the user left it.
    if (frame) return;
    positions.delete(key);
    positions.set(key, [window.scrollX, window.scrollY]);
    if (positions.size > KEPT) positions.delete(positions.keys().next().value!);
  };
  const save = (): void => {
    note();
    try {
      sessionStorage.setItem(
        STORAGE_KEY,
        JSON.stringify([...new Map([...stored(), ...positions])].slice(-KEPT)),
      );
    } catch {
      // With no storage, a reload starts at the top.
    }
  };

  /** Tries again whenever the page changes height, until the loads have ended and `attempt` has succeeded. */
  const pursue = (attempt: () => boolean): void => {
    let [height, reached, busyAt] = [-1, false, performance.now()];
    const step = (): void => {
      const { scrollHeight } = document.documentElement;
      if (!reached || scrollHeight !== height) reached = attempt();
      height = scrollHeight;
      if (place.loads.running.size) busyAt = performance.now();
      const done = !place.loads.running.size && (reached || performance.now() - busyAt > PATIENCE_MS);
      frame = done ? 0 : requestAnimationFrame(step);
    };
    frame = requestAnimationFrame(step);
  };

  const arrive = (to: URL, from: URL | undefined, position: Position | undefined): void => {
    giveUp();
    if (position) return pursue(() => jump(position));
    const newPage = to.pathname !== from?.pathname;
    if (newPage && from) jump([0, 0]);
    if (!to.hash || !(newPage || to.hash !== from.hash || to.href === from.href)) return;
    pursue(() => {
      const target = targetOf(to.hash);
      target?.scrollIntoView();
      return !!target || (to.hash === '#top' && jump([0, 0]));
    });
  };

  const onMove: Place['onMove'] = (to, from, ours) => {
    const next = keyOfEntry();
    const returning = next !== key && positions.has(next);
    // A jump that the browser makes to a fragment may have scrolled already.
    if (ours || returning) note();
    else if (!positions.has(key)) positions.set(key, [0, 0]);
    key = next;
    arrive(to, from, returning ? positions.get(key) : undefined);
  };
  const listeners: [string, () => void][] = [
    ['scroll', note],
    ['click', note],
    ['pagehide', save],
    ...USER_EVENTS.map((type): [string, () => void] => [type, giveUp]),
  ];
  for (const [type, listener] of listeners)
    window.addEventListener(type, listener, { capture: true, passive: true });
  place.onMove = onMove;
  if (inAddressBar) history.scrollRestoration = 'manual';
  // A page from a server can be scrolled before its script has come.
  const start = new URL(place.href.peek());
  if (!window.scrollY || (start.hash && positions.has(key))) arrive(start, undefined, positions.get(key));

  return () => {
    giveUp();
    if (place.onMove === onMove) place.onMove = undefined;
    history.scrollRestoration = mode;
    for (const [type, listener] of listeners) window.removeEventListener(type, listener, true);
  };
}
