import { type Agent, type Atom, effect, type NetworkLike, onCleanup, root } from '@annette/core';
import { fail, owned } from '@annette/core/internal';
import { checkCount } from '../check-count.ts';
import { record } from '../history/recording.ts';
import { html } from './elements.ts';
import type { InspectorOptions } from './options.ts';
import { createRanker, type Ranker } from './ranker.ts';
import { STYLES } from './styles.ts';
import { View } from './view.ts';

/** A mounted inspector. Its functions can be passed around on their own. */
export interface Inspector {
  /** Shows an agent or a stored atom with its value and causes, or with no argument the list of changes. */
  readonly select: (subject?: Agent | Atom<unknown>) => void;
  /** Removes the inspector and stops its recording. */
  readonly dispose: () => void;
}

/** Draws a network, live, at the end of `element`, whose height it fills. */
export function mountInspector(
  element: Element,
  target: NetworkLike,
  options: InspectorOptions = {},
): Inspector {
  const { theme, maxNodes = 1, limit } = options;
  if (typeof element?.append !== 'function')
    fail('invalid-argument', 'mountInspector() needs an element to draw in.');
  if (!(checkCount('maxNodes', maxNodes) <= 500))
    fail('invalid-argument', `"maxNodes" can be 500 at most, not ${maxNodes}.`);
  const [view, dispose] = root((stop) => {
    const [recording, release] = record(target, limit);
    onCleanup(release);
    let ranker: Ranker | undefined;
    let frame: number | undefined;
    let restUntil = 0;
    let mounted = true;
    const draw = (): void => {
      const start = performance.now();
      if (start < restUntil) return void (frame = requestAnimationFrame(draw));
      frame = undefined;
      view.render(ranker!);
      // A busy network is drawn less often, so that the application keeps two thirds of the time.
      restUntil = start + 3 * (performance.now() - start);
    };
    const invalidate = (): void => {
      if (mounted && ranker) frame ??= requestAnimationFrame(draw);
    };
    const view = new View(recording, options, invalidate);
    if (theme) view.element.classList.add(theme);

    const host = html('div');
    const shadow = host.attachShadow({ mode: 'open' });
    element.append(host);
    // A constructed sheet needs no exception in a content security policy. It must come from the element's own window.
    const sheet = new (host.ownerDocument.defaultView ?? window).CSSStyleSheet();
    sheet.replaceSync(STYLES);
    shadow.adoptedStyleSheets = [sheet];
    shadow.append(view.element);
    const resizes = new ResizeObserver(invalidate);
    resizes.observe(host);
    effect(() => void (recording.timeline.now, invalidate()));
    // Loaded here, so that an application which only logs never pays for it.
    import('@dagrejs/dagre').then(
      (dagre) => ((ranker = createRanker(dagre)), invalidate()),
      (error: unknown) => view.warn(`The layout library did not load: ${String(error)}`),
    );
    onCleanup(() => {
      mounted = false;
      view.player.pause();
      if (frame !== undefined) cancelAnimationFrame(frame);
      resizes.disconnect();
      host.remove();
    });
    return [view, stop] as const;
  });
  return { select: (subject) => view.select(subject), dispose: owned(dispose) };
}
