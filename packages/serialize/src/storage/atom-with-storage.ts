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

/** An updater that ran before the stored value was known, and what it gave. */
interface Guess {
  readonly update: (value: unknown) => unknown;
  result: unknown;
}

/** One atom in one context. */
class Binding {
  readonly engine: Engine;
  /** The first read, while it lasts. */
  pending: Promise<unknown> | undefined;
  private seeding = false;
  private asked = false;
  private removing = false;
  /** Whether the initial value last came by `RESET`, so that undo and redo bring back an empty key with it. */
  private wasReset = false;
  /** Whether the storage holds something that it could not use. */
  private passedOver = false;
  /** Whether it has held a value for this atom. Until then, being empty says nothing of one that `persist` brought. */
  private used = false;
  /** How many calls of `write` have yet to commit. */
  private writes = 0;
  /** Until a read has succeeded: the updaters that led from the initial value, to be run again on the stored one. */
  private guesses: Guess[] | undefined = [];
  /** Counts saves and reads, so that a look at the storage can tell that it was overtaken. */
  private turns = 0;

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
    else if (!this.pending) this.catchUp();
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
    const updater = typeof update === 'function' ? (update as Guess['update']) : undefined;
    const next = updater ? andThen(previous, updater) : update;
    const { unwrap } = this;
    const guess = this.note(updater, current);
    if (!isThenable(next)) {
      if (guess) guess.result = unwrap(next);
      return this.commit(unwrap(next), next === RESET);
    }

    // Showing the promise is no undo step. The step is from the old value to the one that comes.
    const show = (value: unknown): void => transact(() => this.put(value), this.key, 'history');
    const promise = Promise.resolve(next).then(unwrap);
    const isLatest = (): boolean => AtomValues.storedValue(this.ctx, this.self) === promise;
    promise.catch(() => {});
    if (guess) guess.result = promise;
    show(promise);
    return Promise.resolve(next).then(
      (value) => {
        if (!isLatest()) return;
        if (guess) guess.result = unwrap(value);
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
    if (!this.writes) this.follow();
  }

  private readonly unreadable = (error: unknown): void => {
    this.passedOver = true;
    this.engine.setUnreadable(error);
  };

  private readonly unwrap = (value: unknown): unknown => (value === RESET ? this.initial : value);

  /** The guesses that lead to `value`, after any undo. Nothing if it came some other way. */
  private guessesFor(value: unknown): Guess[] | undefined {
    const { guesses } = this;
    const count = (guesses?.findLastIndex(({ result }) => Object.is(result, value)) ?? -1) + 1;
    return count || value === this.pending || Object.is(value, this.initial)
      ? guesses?.slice(0, count)
      : undefined;
  }

  /** Adds an updater to the guesses. A plain value ends them, since it replaces whatever is stored. */
  private note(update: Guess['update'] | undefined, current: unknown): Guess | undefined {
    const before = this.guesses;
    if (!before) return undefined;
    onRollback(() => (this.guesses = before));
    const guess = update && { update, result: undefined };
    this.guesses = guess && this.guessesFor(current)?.concat(guess);
    return guess;
  }

  /** After failed reads, runs the updaters of the meantime again on what was really stored. */
  private replay(stored: unknown): MaybeAsync<unknown> {
    const { ctx, self, engine } = this;
    const shown = AtomValues.storedValue(ctx, self);
    const guesses = this.guessesFor(shown);
    if (!guesses) return;
    const next = guesses.reduce<MaybeAsync<unknown>>(
      (value, { update }) => andThen(andThen(value, update), this.unwrap),
      stored,
    );
    return andThen(next, (value) => {
      if (!Object.is(AtomValues.storedValue(ctx, self), shown)) return this.replay(stored);
      this.guesses = undefined;
      engine.dirty = guesses.length > 0;
      this.take(value);
    });
  }

  /** Reads again on mounting. If all is well it does so beside the engine, so that a write need not wait for it. */
  private catchUp(): void {
    const { engine, ctx, self } = this;
    if (engine.status.peek() !== 'saved') return engine.reload();
    const [turn, before] = [++this.turns, AtomValues.storedValue(ctx, self)];
    let trouble = false;
    const end = (value?: unknown): void => {
      if (turn !== this.turns) return;
      // The engine reads once more, and deals with the fault.
      if (trouble) engine.reload();
      else if (Object.is(AtomValues.storedValue(ctx, self), before) && !isThenable(before)) this.take(value);
    };
    const failed = (): void => ((trouble = true), end());
    let read: unknown;
    try {
      read = this.storage.getItem(this.key, this.initial, () => (trouble = true));
    } catch {
      return failed();
    }
    if (isThenable(read)) read.then(end, failed);
    else end(read);
  }

  private put(value: unknown): void {
    this.used = true;
    this.writes++;
    onRollback(() => this.writes--);
    afterCommit(() => this.writes--);
    AtomValues.setStoredValue(this.ctx, this.self, value);
  }

  private commit(value: unknown, removing: boolean): Promise<void> {
    this.put(value);
    if (Object.is(value, this.initial)) afterCommit(() => (this.wasReset = removing));
    const saved = new Promise<void>((resolve) => {
      if (Atoms.isPlainWrite()) {
        // At once, so that it keeps its order with whatever else the writer does to the storage.
        resolve(this.book(removing));
        // A schema may yet refuse the change. The value is back only when the whole rollback has run.
        onRollback(() => queueMicrotask(() => this.follow()));
      } else {
        onRollback(resolve);
        afterCommit(() => resolve(this.book(removing)));
      }
    });
    saved.catch(() => {});
    return saved;
  }

  private follow(): void {
    void this.book(this.wasReset && Object.is(AtomValues.storedValue(this.ctx, this.self), this.initial));
  }

  private book(removing: boolean): Promise<void> {
    this.removing = removing;
    this.engine.dirty = true;
    return this.engine.flush();
  }

  private hear(value: unknown): void {
    this.turns++;
    // An echo of a write of ours may be older than the next, so while any is under way the storage is asked again.
    if (this.engine.status.peek() === 'saved' && !this.passedOver) this.take(value);
    else this.engine.reload();
  }

  private take(value: unknown): void {
    this.used ||= !Object.is(value, this.initial);
    if (this.seeding) return AtomValues.seed(this.ctx, this.self, value);
    const current = AtomValues.storedValue(this.ctx, this.self);
    if ((this.used || isThenable(current)) && !isEqual(current, value))
      transact(() => AtomValues.setStoredValue(this.ctx, this.self, value), LOAD, 'storage');
  }

  private load(): MaybeAsync<unknown> {
    const { engine, ctx, self } = this;
    // Removing needs no read, and is the way out if reads keep failing.
    if (this.removing && engine.dirty) return;
    this.turns++;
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
    const succeed = (value: unknown): MaybeAsync<unknown> =>
      andThen(first ? undefined : this.replay(value), () => {
        this.guesses = undefined;
        finish(value);
      });
    if (!isThenable(read)) return succeed(read);
    if (first) this.pending = Promise.resolve(read).catch(() => this.initial);
    return read.then(succeed, (error: unknown) => {
      if (first) finish(this.initial);
      throw error;
    });
  }

  private save(): MaybeAsync<unknown> {
    const { storage, key } = this;
    this.turns++;
    this.used = true;
    this.passedOver = false;
    this.guesses = undefined;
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
