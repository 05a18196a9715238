import {
  type AnnetteError,
  type Atom,
  atom,
  type Ctx,
  RESET,
  runWithOwner,
  type WritableAtom,
} from '@annette/core';
import {
  afterCommit,
  Atoms,
  AtomValues,
  isEqual,
  isThenable,
  onRollback,
  transact,
} from '@annette/core/internal';
import { andThen, checkKey, checkStorage, type MaybeAsync } from './backend.ts';
import { Engine, type StorageStatus } from './engine.ts';
import { type AsyncStorage, createJSONStorage, type SyncStorage } from './json-storage.ts';

/** Options of `atomWithStorage`. */
export interface AtomStorageOptions {
  /** Whether the first read gives the stored value, which is the default. If false, the atom loads when it mounts. */
  getOnInit?: boolean;
  /** Told of each failure to read or write. The default is `console.error`. */
  onError?: (error: AnnetteError) => void;
}

/** A new value, `RESET`, or a function from the old value to either. */
export type StorageUpdate<Value, Next = Value> =
  Next | typeof RESET | ((previous: Value) => Next | typeof RESET);

/** What `atomWithStorage` adds to an atom. */
export interface WithStorageStatus {
  readonly status: Atom<StorageStatus>;
}

const LOAD = 'load';

/** The atoms that each context stores. Weak on both, so that storing keeps neither alive. */
const bindings = /* @__PURE__ */ new WeakMap<Ctx, WeakMap<object, Binding>>();

function bindingsOf(ctx: Ctx): WeakMap<object, Binding> {
  if (!bindings.has(ctx)) {
    const atoms = new WeakMap<object, Binding>();
    bindings.set(ctx, atoms);
    // Undo and replication write past the atom's own function, and storage must follow them too.
    runWithOwner(undefined, () =>
      ctx.network.subscribe(({ patches, origin, name }) => {
        if (origin !== 'storage' || name !== LOAD)
          for (const { target } of patches) atoms.get(target)?.overwritten();
      }),
    );
  }
  return bindings.get(ctx)!;
}

/** One atom in one context. */
class Binding {
  readonly engine: Engine;
  /** The first read, while it lasts. */
  pending: Promise<unknown> | undefined;
  private seeding = false;
  private asked = false;
  private removing = false;
  /** Whether the storage holds something that it could not use. */
  private passedOver = false;
  /** How many calls of `write` have yet to commit. */
  private writes = 0;

  constructor(
    private readonly ctx: Ctx,
    private readonly self: Atom<unknown>,
    private readonly key: string,
    private readonly initial: unknown,
    private readonly storage: SyncStorage<unknown>,
    onError: AtomStorageOptions['onError'],
  ) {
    this.engine = new Engine({ key, onError, load: () => this.load(), save: () => this.save() });
  }

  /** Makes the stored value the one that the atom starts with. */
  seed(): void {
    this.seeding = true;
    this.start();
    this.seeding = false;
    if (this.pending) AtomValues.seed(this.ctx, this.self, this.pending);
  }

  start(): void {
    if (this.asked) return;
    this.asked = true;
    if (!this.seeding) onRollback(() => (this.asked = false));
    this.engine.reload();
  }

  mount(): unknown {
    // Nothing listened while it was unmounted.
    if (!this.asked) this.start();
    else if (!this.pending) this.engine.reload();
    try {
      return this.storage.subscribe?.(this.key, (value) => this.hear(value), this.initial, this.unreadable);
    } catch (error) {
      if (!this.engine.error.peek()) this.engine.report(error, 'watch');
    }
  }

  write(update: unknown): Promise<void> {
    this.start();
    const current = AtomValues.storedValue(this.ctx, this.self);
    // An updater waits for the stored value, or it would wipe the fields that it does not set.
    const previous = !isThenable(current) && this.pending && !this.engine.dirty ? this.pending : current;
    const next =
      typeof update === 'function' ? andThen(previous, update as (value: unknown) => unknown) : update;
    const unwrap = (value: unknown): unknown => (value === RESET ? this.initial : value);
    if (!isThenable(next)) return this.commit(unwrap(next), next === RESET);

    // Showing the promise is no undo step. The step is from the old value to the one that comes.
    const show = (value: unknown): void => transact(() => this.put(value), this.key, 'history');
    const promise = Promise.resolve(next).then(unwrap);
    const isLatest = (): boolean => AtomValues.storedValue(this.ctx, this.self) === promise;
    promise.catch(() => {});
    show(promise);
    return Promise.resolve(next).then(
      (value) => {
        if (!isLatest()) return;
        return transact(() => {
          show(previous);
          return this.commit(unwrap(value), value === RESET);
        }, this.key);
      },
      (error: unknown) => {
        if (isLatest()) show(previous);
        throw error;
      },
    );
  }

  overwritten(): void {
    if (!this.writes) this.book(false);
  }

  private readonly unreadable = (error: unknown): void => {
    this.passedOver = true;
    this.engine.setUnreadable(error);
  };

  private put(value: unknown): void {
    this.writes++;
    onRollback(() => this.writes--);
    afterCommit(() => this.writes--);
    AtomValues.setStoredValue(this.ctx, this.self, value);
  }

  private commit(value: unknown, removing: boolean): Promise<void> {
    this.put(value);
    const saved = new Promise<void>((resolve) => {
      onRollback(resolve);
      afterCommit(() => resolve(this.book(removing)));
    });
    saved.catch(() => {});
    return saved;
  }

  private book(removing: boolean): Promise<void> {
    this.removing = removing;
    this.engine.dirty = true;
    return this.engine.flush();
  }

  private hear(value: unknown): void {
    // An echo of a write of ours may be older than the next, so while any is under way the storage is asked again.
    if (this.engine.status.peek() === 'saved' && !this.passedOver) this.take(value);
    else this.engine.reload();
  }

  private take(value: unknown): void {
    if (this.seeding) AtomValues.seed(this.ctx, this.self, value);
    else if (!isEqual(AtomValues.storedValue(this.ctx, this.self), value))
      transact(() => AtomValues.setStoredValue(this.ctx, this.self, value), LOAD, 'storage');
  }

  private load(): MaybeAsync<unknown> {
    const { engine, ctx, self } = this;
    // Removing needs no read, and is the way out if reads keep failing.
    if (this.removing && engine.dirty) return;
    const first = engine.loading;
    const before = AtomValues.storedValue(ctx, self);
    const reported = this.passedOver;
    this.passedOver = false;
    const read = this.storage.getItem(this.key, this.initial, (error) =>
      reported ? (this.passedOver = true) : this.unreadable(error),
    );
    const finish = (value: unknown): void => {
      if (!this.passedOver) engine.setUnreadable();
      const current = AtomValues.storedValue(ctx, self);
      const untouched = current === this.pending || (Object.is(current, before) && !isThenable(current));
      this.pending = undefined;
      if (untouched && !engine.dirty && !this.writes) this.take(value);
    };
    if (!isThenable(read)) return finish(read);
    if (first) this.pending = Promise.resolve(read).catch(() => this.initial);
    return read.then(finish, (error: unknown) => {
      if (first) finish(this.initial);
      throw error;
    });
  }

  private save(): MaybeAsync<unknown> {
    const { storage, key } = this;
    this.passedOver = false;
    if (this.removing) return storage.removeItem(key);
    return andThen(AtomValues.storedValue(this.ctx, this.self), (value) => storage.setItem(key, value));
  }
}

/**
 * An atom whose value is kept under `key`, by default as JSON in `localStorage`. `RESET` removes it. With an
 * asynchronous storage the value is a promise until it has loaded, and a write resolves once it is stored.
 */
export function atomWithStorage<Value>(
  key: string,
  initialValue: Value,
  storage: AsyncStorage<Value>,
  options?: AtomStorageOptions,
): WritableAtom<
  Value | Promise<Value>,
  [StorageUpdate<Value, Value | Promise<Value | typeof RESET>>],
  Promise<void>
> &
  WithStorageStatus;
export function atomWithStorage<Value>(
  key: string,
  initialValue: Value,
  storage?: SyncStorage<Value>,
  options?: AtomStorageOptions,
): WritableAtom<Value, [StorageUpdate<Value>], void> & WithStorageStatus;
export function atomWithStorage(
  key: string,
  initialValue: unknown,
  storage: SyncStorage<unknown> = createJSONStorage(),
  { getOnInit = true, onError }: AtomStorageOptions = {},
): unknown {
  checkKey('atomWithStorage', key);
  checkStorage(storage);
  const bind = (ctx: Ctx): Binding => {
    const known = bindingsOf(ctx).get(self);
    if (known) return known;
    const binding = new Binding(ctx, self, key, initialValue, storage, onError);
    bindingsOf(ctx).set(self, binding);
    if (getOnInit) binding.seed();
    return binding;
  };
  const binding = atom((_, { ctx }) => bind(ctx));
  const self = atom<unknown, [unknown], unknown>(undefined as unknown, (get, _, update) =>
    get(binding).write(update),
  );
  self.init = initialValue;
  self.read = (get, { ctx }) => {
    bind(ctx);
    return get(self);
  };
  self.debugLabel = key;
  Atoms.addMountHook(self, (ctx) => bind(ctx).mount());
  return Object.assign(self, { status: atom((get) => get(binding).engine.status.value) });
}
