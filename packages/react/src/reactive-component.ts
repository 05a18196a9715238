import { batch, type Ctx, type Source } from '@annette/core';
import { Outsiders, Tracker } from '@annette/core/internal';
import {
  memo,
  type NamedExoticComponent,
  type ReactNode,
  useEffect,
  useInsertionEffect,
  useState,
  useSyncExternalStore,
} from 'react';
import { readImmutable } from './immutable.ts';
import { Lifetime } from './lifetime.ts';
import { useStores } from './provider.ts';
import { tracking, withPlainStyles } from './styles.ts';
import type { Actionable } from './use-action.ts';
import { duringRender, tell } from './watch.ts';

/** The context, as a `reactiveComponent` gets it. It is a new object on each render. */
export interface ComponentCtx extends Ctx {
  /** Reads any source as `useValue` does, but may be called in conditions and loops. */
  readonly spy: <T>(source: Source<T>) => Awaited<T>;
  /** Makes a handler from an action, a writable atom or a function. Its work ends when the component unmounts. */
  readonly bind: <Args extends unknown[], Result>(
    target: Actionable<Args, Result>,
  ) => (...args: Args) => Result;
  /** Aborted when the component unmounts, or an `Activity` hides it. */
  readonly signal: AbortSignal;
}

const HYDRATING = -1;

/** Each render gets a tracker of its own, so one that React abandons leaves the screen's subscriptions alone. */
class Renders {
  readonly lifetime = new Lifetime();
  version = 0;
  private committed: Tracker | undefined;
  private notify: (() => void) | undefined;

  readonly invalidate = (): void => {
    this.version++;
    if (this.notify) tell(this.notify);
  };

  readonly subscribe = (notify: () => void): (() => void) => {
    this.notify = notify;
    return () => {
      this.notify = undefined;
      this.committed?.stop();
    };
  };

  /** Starts before it stops, so that an atom which both renders read stays mounted. */
  commit(tracker: Tracker): void {
    batch(() => {
      tracker.start();
      if (tracker !== this.committed) this.committed?.stop();
      this.committed = tracker;
      if (tracker.isStale()) this.invalidate();
    });
  }
}

/**
 * Makes a memoised component that renders again when anything that it read changes, property by property.
 * It gets a `ctx` prop for atoms and for work that should end with it.
 */
export function reactiveComponent<Props extends object = object>(
  render: (props: Props & { ctx: ComponentCtx }) => ReactNode,
  name: string = render.name,
): NamedExoticComponent<Omit<Props, 'ctx'>> {
  function Reactive(props: Omit<Props, 'ctx'>): ReactNode {
    const stores = useStores();
    const [renders] = useState(() => new Renders());
    const { lifetime } = renders;
    const tracker = new Tracker(renders.invalidate);
    let stale = false;
    // React asks again before it commits a concurrent render, which is when a change would tear.
    const getVersion = (): number => {
      if (!stale && (stale = tracker.isStale())) renders.version++;
      return renders.version;
    };
    const version = useSyncExternalStore(
      renders.subscribe,
      getVersion,
      stores.serverCtx ? () => HYDRATING : getVersion,
    );
    useEffect(() => renders.commit(tracker));
    useInsertionEffect(lifetime.exist, [lifetime]);
    useEffect(lifetime.show, [lifetime]);

    const reading = version === HYDRATING ? stores.serverCtx! : stores.ctx;
    let rendering = true;
    const now = (): Ctx => (rendering ? reading : stores.ctx);
    // All new each time, or the React Compiler would skip a read and lose its subscription.
    const ctx: ComponentCtx = {
      ...stores.ctx,
      get: (atom) => now().get(atom),
      set: (atom, ...args) => lifetime.run(stores.ctx, atom, args),
      spy(source) {
        const current = (): unknown => readImmutable(source, now());
        return Outsiders.suspend(current(), stores.ctx, source, current) as never;
      },
      bind:
        (target) =>
        (...args) =>
          lifetime.run(stores.ctx, target, args),
      get signal() {
        return lifetime.signal;
      },
    };
    try {
      return duringRender(() => tracker.track(() => withPlainStyles(render({ ...(props as Props), ctx }))));
    } finally {
      rendering = false;
    }
  }
  Reactive.displayName = name || 'Reactive';
  const component = memo(Reactive);
  tracking.add(component);
  return component;
}
