import { onCleanup, untrack } from '@annette/core';
import { Capabilities, fail, Transactions } from '@annette/core/internal';
import { Engine } from './engine.ts';
import { type Persistence, type PersistOptions, storageOf, versionOf } from './options.ts';
import { Session } from './session/session.ts';
import { shelfOf } from './shelves/shelf.ts';

/**
 * Makes a plugin that loads a network from storage and saves each change: its agents, wires and named atoms.
 * Register it once the application has built its network, whose state until then is the default.
 */
export function persist(options: PersistOptions): Persistence {
  const version = versionOf(options);
  const storage = storageOf(options);
  const { key, debounce = 0, onError } = options;
  let session: Session | undefined;
  let loaded: (done: Promise<void>) => void;
  const current = (): Session =>
    session ?? fail('plugin-not-registered', `Register persist({ key: "${key}" }) on a network first.`);
  const engine = new Engine({
    key,
    debounce,
    onError,
    load: () => current().load(),
    save: () => current().save(),
  });
  return {
    id: `persist:${key}`,
    status: engine.status,
    error: engine.error,
    ready: new Promise((resolve) => (loaded = resolve)),
    flush() {
      const open = current();
      const flush = (): Promise<void> => untrack(() => (open.prepareFlush(true), engine.flush()));
      if (!Transactions.isOpen()) return flush();
      // What an open transaction has done may yet be taken back.
      const done = Promise.resolve().then(flush);
      done.catch(() => {});
      return done;
    },
    clear: () => untrack(() => current().clear()),
    listSetAside: async () => current().listSetAside(),
    restore: async (aside) => current().restore(aside),
    initialize(network) {
      if (session)
        fail('plugin-in-use', `persist({ key: "${key}" }) has been registered before. Make another.`);
      session = new Session(network, options, version, shelfOf(storage), engine);
      session.start();
      onCleanup(Capabilities.loaders.offer(network, engine));
      loaded(engine.idle());
    },
    shutdown: () => current().stop(),
  };
}
