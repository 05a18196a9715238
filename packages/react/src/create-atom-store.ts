import { type Atom, atom, type Ctx, isAtom, withName, type WritableAtom } from '@annette/core';
import { fail } from '@annette/core/internal';
import {
  createContext,
  createElement,
  type ReactElement,
  useContext,
  useEffect,
  useMemo,
  useRef,
} from 'react';
import type {
  AtomsOf,
  AtomStoreApi,
  AtomStoreOptions,
  AtomStoreProviderProps,
  Where,
} from './atom-store-types.ts';
import { useCtxOrOwn, useStore } from './provider.ts';
import { useAtomValue, useSetAtom } from './use-atom.ts';
import { useHydrateAtoms } from './use-hydrate-atoms.ts';
import type { ValueOptions } from './use-value.ts';

type Writable = WritableAtom<unknown, unknown[], unknown>;
type Values = Record<string, unknown>;

/** A provider, and those around it. */
interface Scope {
  readonly name: string | undefined;
  readonly ctx: Ctx;
  readonly outer: Scope | undefined;
}

const RESERVED = ['atom', 'children', 'initialValues', 'key', 'scope', 'store'];
const nothing = /* @__PURE__ */ atom(() => undefined);

/** Keeps a function from being taken for an updater. */
function literal(value: unknown): unknown {
  return typeof value === 'function' ? () => value : value;
}

function defineAtoms(state: object, name: string): Record<string, Atom<unknown>> {
  const entries = Object.entries(state).map(([key, init]) => {
    if (isAtom(init)) return [key, init];
    // Assigned afterwards, since `atom` would take a function for a read function.
    const made = Object.assign(atom<unknown>(), { init });
    return [key, name ? made.pipe(withName(`${name}.${key}`)) : made];
  });
  return Object.fromEntries(entries) as Record<string, Atom<unknown>>;
}

/** Defines an atom for each key of `state`, with a provider and hooks named after the store. */
export function createAtomStore<
  State extends object,
  Name extends string = '',
  Extra extends Record<string, Atom<unknown>> = Record<never, never>,
>(
  state: State,
  options: AtomStoreOptions<State, Name, Extra> = {},
): AtomStoreApi<AtomsOf<State> & Extra, Name> {
  const { name = '', delay, effect, extend } = options;
  const base = defineAtoms(state, name);
  const atoms: Record<string, Atom<unknown>> = { ...base, ...extend?.(base as AtomsOf<State>) };
  const title = name.charAt(0).toUpperCase() + name.slice(1);
  const reserved = RESERVED.find((key) => Object.hasOwn(atoms, key));
  if (reserved)
    fail('invalid-argument', `"${reserved}" means something else to ${title}Provider. Rename that key.`);
  const Scopes = createContext<Scope | undefined>(undefined);

  function getAtom(key?: unknown): Writable {
    if (isAtom(key)) return key as Writable;
    if (key == null || key === '') return nothing as Writable;
    if (Object.hasOwn(atoms, key as string)) return atoms[key as string] as Writable;
    const keys = Object.keys(atoms).join(', ');
    return fail('invalid-argument', `The ${title}Store has no key "${String(key)}". It has: ${keys}.`);
  }

  function Provider(props: AtomStoreProviderProps<object>): ReactElement {
    const { store, scope, initialValues, children, ...rest } = props;
    const ctx = useCtxOrOwn(store);
    const outer = useContext(Scopes);
    const value = useMemo(() => ({ name: scope, ctx, outer }), [scope, ctx, outer]);
    const given: Values = Object.fromEntries(
      Object.entries(rest).filter(([key, each]) => each !== undefined && Object.hasOwn(atoms, key)),
    );
    const starting = Object.entries({ ...initialValues, ...given }).filter(([, each]) => each !== undefined);
    useHydrateAtoms(new Map(starting.map(([key, each]) => [getAtom(key), literal(each)])), { store: ctx });
    const synced = useRef(given);
    useEffect(() => {
      const changed = Object.keys(given).filter((key) => !Object.is(given[key], synced.current[key]));
      synced.current = given;
      if (!changed.length) return;
      // The parent owns these values, so undo must not take them back.
      const write = (): void => changed.forEach((key) => ctx.set(getAtom(key), literal(given[key])));
      ctx.network.transaction(write, { name: 'props', origin: 'storage' });
    });
    return createElement(Scopes.Provider, { value }, effect && createElement(effect), children);
  }
  Provider.displayName = `${title}Provider`;

  function useOptions(where: Where | undefined): ValueOptions<unknown> & { store: Ctx } {
    const { scope, store, ...rest } =
      typeof where === 'string' ? { scope: where, store: undefined } : (where ?? {});
    const nearest = useContext(Scopes);
    let found = nearest;
    while (scope !== undefined && found && found.name !== scope) found = found.outer;
    return { delay, ...rest, store: useStore({ store: store ?? (found ?? nearest)?.ctx }) };
  }

  const useGet = (key: unknown, where?: Where): unknown => useAtomValue(getAtom(key), useOptions(where));
  const useSet = (key: unknown, where?: Where): unknown => useSetAtom(getAtom(key), useOptions(where));
  const useBoth = (key: unknown, where?: Where): unknown => [useGet(key, where), useSet(key, where)];

  // The React Compiler cannot tell that `get.name()` is a hook. New objects on each render stop it skipping the call.
  function useNamedStore(outer?: Where): object {
    const hooks = (use: typeof useGet): object =>
      new Proxy(atoms, {
        get: (_, key) =>
          key === 'atom'
            ? (target: unknown, where = outer) => use(target, where)
            : Object.hasOwn(atoms, key)
              ? (where = outer) => use(key, where)
              : undefined,
      });
    const store = (where = outer): Ctx => useOptions(where).store;
    return { get: hooks(useGet), set: hooks(useSet), use: hooks(useBoth), store };
  }

  return {
    name,
    [`${title}Provider`]: Provider,
    [`use${title}Store`]: useNamedStore,
    [name ? `${name}Store` : 'store']: { atom: atoms, name },
    getAtom,
    selectAtom(key: unknown, selector: (value: unknown) => unknown) {
      const source = getAtom(key);
      return atom((get) => selector(get(source)));
    },
    useAtomValue: useGet,
    useSetAtom: useSet,
    useAtom: useBoth,
  } as never;
}
