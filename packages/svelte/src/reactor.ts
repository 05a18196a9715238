import { Agent, Network, type Plugin, type Signal, snapshot } from '@annette/core';
import type { HistoryStep, UndoRedo } from '@annette/core/history';
import { Capabilities, fail, isEqual, shapeOf } from '@annette/core/internal';
import { deepClone, detach } from './clone.ts';
import { type Middleware, type MiddlewarePlugin, middlewarePlugin } from './middleware.ts';
import { updaterRunner } from './run-updater.ts';
import { subscribeTo } from './store.ts';
import { trackSources } from './track.ts';

/** Options of `createReactor`. */
export interface ReactorOptions<T> {
  /** The name of its network. */
  name?: string;
  /** Network plugins, such as `undoRedo`, `persist` and `logger`, and plugins that bring middleware. */
  plugins?: readonly (Plugin | MiddlewarePlugin<T>)[];
  middlewares?: readonly Middleware<T>[];
  /** Offers the reactor to whichever devtools are installed. */
  devtools?: boolean;
}

/** A plain description of a reactor. */
export interface ReactorInspection<T> {
  name: string;
  state: T;
  history: { past: HistoryStep[]; future: HistoryStep[] };
  /** The ids of the plugins given that have one. */
  plugins: string[];
  /** The names of the middleware that has one. */
  middlewares: string[];
}

/** One state object in a network of its own. It is a source and a Svelte store, and its functions need no `this`. */
export interface Reactor<T> extends Signal<T> {
  /** Reactive, property by property. Writing to it is a change like any other. */
  readonly state: T;
  /** Holds one agent, whose id is `state`. */
  readonly network: Network;
  /** Calls `updater` to change the state in place or to return a new one, as one change. If it throws, nothing changes. */
  readonly update: (updater: (state: T) => void, action?: string) => void;
  /** Replaces the state with a copy of `state`, unless the two are equal. */
  readonly set: (state: T, action?: string) => void;
  /** Makes all that `fn` does one change, and so one undo step. */
  readonly batch: <R>(fn: () => R, action?: string) => R;
  /** Returns whether there was a step. Needs the `undoRedo` plugin. */
  readonly undo: () => boolean;
  /** Returns whether there was a step. Needs the `undoRedo` plugin. */
  readonly redo: () => boolean;
  readonly canUndo: () => boolean;
  readonly canRedo: () => boolean;
  /** The steps that can be undone, oldest first. */
  readonly getHistory: () => HistoryStep[];
  readonly clearHistory: () => void;
  readonly inspect: () => ReactorInspection<T>;
  readonly subscribe: (run: (state: T) => void) => () => void;
  /** Shuts the plugins down. The state can still be read, but `update`, `set` and `batch` throw. */
  readonly destroy: () => void;
}

/** What each reactor was made from. */
export const initialStates = /* @__PURE__ */ new WeakMap<object, object>();

/** Whether the reactor's network has been disposed of, which frees its agent. */
export function isDestroyed({ network }: { network: Network }): boolean {
  return !Capabilities.wholeStateOf(network);
}

function checked<T>(state: T): T {
  return shapeOf(state)
    ? state
    : fail('invalid-argument', "A reactor's state must be a plain object, an array, a Map or a Set.");
}

/** A frozen state would be held by reference, and so could never change. */
function writable<T>(state: T): T {
  return Object.isFrozen(state) ? deepClone(state) : detach(state);
}

/** Makes a reactor from a copy of `initialState`. */
export function createReactor<T extends object>(
  initialState: T,
  options: ReactorOptions<NoInfer<T>> = {},
): Reactor<T> {
  trackSources();
  const { name = 'reactor', plugins = [] } = options;
  const agent = Agent('Reactor', deepClone(checked(initialState)), undefined, {
    id: Capabilities.wholeStateId,
  });
  const network = Network(name, [agent]);
  Capabilities.wholeStates.offer(network, agent);
  const middlewares = [...(options.middlewares ?? [])];
  try {
    for (const plugin of plugins) {
      if (plugin && 'initialize' in plugin) network.registerPlugin(plugin);
      else if (typeof plugin?.install === 'function')
        middlewares.push(...(plugin.install({ network })?.middlewares ?? []));
      else
        fail('invalid-argument', `Reactor "${name}" was given a plugin with neither initialize nor install.`);
    }
    if (middlewares.length) network.registerPlugin(middlewarePlugin(agent, middlewares));
    if (options.devtools) Capabilities.announce(network);
  } catch (error) {
    network.dispose();
    throw error;
  }

  const history = (): UndoRedo | undefined => Capabilities.historyOf(network);
  const needHistory = (): UndoRedo =>
    history() ??
    fail('plugin-not-registered', `Reactor "${name}" has no history. Add undoRedo() to its plugins.`);
  const runUpdater = updaterRunner(
    name,
    initialState,
    () => agent.peek(),
    (state) => reactor.set(state),
  );
  let depth = 0;

  function batch<R>(fn: () => R, action = 'batch'): R {
    const change = (): R => {
      if (!network.getAgent(agent._agentId)) fail('disposed', `Reactor "${name}" has been destroyed.`);
      const result = fn();
      if (result instanceof Promise)
        fail(
          'invalid-argument',
          `"${action}" is async, but a change cannot span an await. Use asyncActions.`,
        );
      return result;
    };
    depth++;
    try {
      return network.transaction(change, action);
    } catch (error) {
      if (depth === 1) for (const each of middlewares) each.onError?.(error);
      throw error;
    } finally {
      depth--;
    }
  }

  const reactor: Reactor<T> = {
    network,
    get state() {
      return agent.value;
    },
    get value() {
      return agent.value;
    },
    set value(state) {
      reactor.set(state);
    },
    peek: () => agent.peek(),
    batch,
    update: (updater, action = 'update') => void batch(() => runUpdater(updater, action), action),
    set: (state, action = 'set') =>
      batch(() => {
        if (!isEqual(checked(state), agent.peek())) agent.value = writable(state);
      }, action),
    undo: () => needHistory().undo(),
    redo: () => needHistory().redo(),
    canUndo: () => history()?.canUndo() ?? false,
    canRedo: () => history()?.canRedo() ?? false,
    getHistory: () => history()?.getHistory().past ?? [],
    clearHistory: () => history()?.clearHistory(),
    inspect: () => ({
      name,
      state: snapshot(agent.value),
      history: history()?.getHistory() ?? { past: [], future: [] },
      plugins: plugins.flatMap((plugin) => (plugin as Plugin).id ?? []),
      middlewares: middlewares.flatMap((each) => each.name ?? []),
    }),
    subscribe: (run) => subscribeTo(() => agent.value, run),
    destroy: () => network.dispose(),
  };
  initialStates.set(reactor, initialState);
  return reactor;
}
