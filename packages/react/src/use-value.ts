import { computed, type Ctx, type Readable, type Source, untrack } from '@annette/core';
import { fail, isThenable, isTracked, Outsiders, type Stores } from '@annette/core/internal';
import { useDebugValue, useEffect, useMemo, useState, useSyncExternalStore } from 'react';
import { readImmutable } from './immutable.ts';
import { type StoreOptions, useStores } from './provider.ts';
import { Watch } from './watch.ts';

/** Options of the hooks that read. */
export interface ValueOptions<T> extends StoreOptions {
  /** When it returns true the old value stays, and nothing renders. The default is `Object.is`. */
  equals?(previous: T, next: T): boolean;
  /** What to render on the server and during hydration, for a value that only the browser knows. */
  serverValue?: Awaited<T>;
  /** Milliseconds to wait before rendering a change. */
  delay?: number;
}

type Selector = (value: never) => unknown;

class Subscription extends Watch {
  /** What was last on screen, which lets `equals` compare across a change of selector. */
  shown: { value: unknown } | undefined = undefined;
}

/** One source, read in one way. Making it subscribes to nothing. Long lists have one for each row, so it is kept small. */
class Reading {
  readonly value: Readable<unknown> = computed(() => this.compute());
  readonly get = (): unknown => this.value.peek();
  readonly getOnServer: () => unknown = this.get;

  constructor(
    private readonly subscription: Subscription,
    private readonly source: object,
    private readonly select: Selector | undefined,
    private readonly equals: ValueOptions<unknown>['equals'],
    private readonly ctx: Ctx | undefined,
    serverCtx: Ctx | undefined,
  ) {
    if (serverCtx) this.getOnServer = readerOf(source, serverCtx, select);
  }

  private compute(): unknown {
    const { equals } = this;
    const { shown } = this.subscription;
    const next = readImmutable(this.source, this.ctx, this.select);
    return equals && shown && untrack(() => equals(shown.value, next)) ? shown.value : next;
  }
}

function readerOf(source: object, ctx: Ctx, select: Selector | undefined): () => unknown {
  const value = computed(() => readImmutable(source, ctx, select));
  return () => value.peek();
}

/** What every reading hook comes down to. With no context, a promise is a value like any other. */
export function useSource(
  stores: Partial<Stores>,
  source: object,
  select: Selector | undefined,
  options: ValueOptions<unknown> | undefined,
  subscribed = true,
): unknown {
  const { ctx, serverCtx } = stores;
  const { equals, delay } = options ?? {};
  const [subscription] = useState(() => new Subscription());
  const reading = useMemo(
    () => new Reading(subscription, source, select, equals, ctx, serverCtx),
    [ctx, serverCtx, source, select, equals],
  );
  const value = useSyncExternalStore(
    subscription.subscribe,
    reading.get,
    options && 'serverValue' in options ? () => options.serverValue : reading.getOnServer,
  );
  useEffect(() => {
    subscription.shown = equals && { value };
    subscription.follow(subscribed ? reading.value : undefined, delay);
  }, [reading, subscribed, delay, equals && value]);
  const result =
    ctx && subscribed && isThenable(value)
      ? Outsiders.suspend(value, ctx, source, () => reading.value.value)
      : value;
  useDebugValue(result);
  return result;
}

/**
 * Reads a signal, a computed, an agent, an atom, a tracked store, or a function that reads any, and renders again
 * when the result changes. Tracked values come as snapshots. A promise suspends.
 */
export function useValue<T>(source: Source<T>, options?: ValueOptions<T>): Awaited<T>;
export function useValue<T extends object>(store: T, options?: ValueOptions<T>): T;
export function useValue(source: object, options?: ValueOptions<unknown>): unknown {
  return useSource(useStores(options), source, undefined, options);
}

/** Reads a snapshot of an agent's value, or of the part that `selector` picks, and renders again when that changes. */
export function useAgent<Value>(agent: Readable<Value>): Value;
export function useAgent<Value, T>(
  agent: Readable<Value>,
  selector: (value: Value) => T,
  options?: Omit<ValueOptions<T>, 'store'>,
): T;
export function useAgent(
  agent: Readable<unknown>,
  selector?: Selector,
  options?: ValueOptions<unknown>,
): unknown {
  if (!isTracked(agent) && typeof agent?.peek !== 'function')
    fail(
      'invalid-argument',
      'useAgent needs an agent. For one that may be gone, use useValue(() => agent?.value).',
    );
  return useSource({}, agent, selector, options);
}
