import { AnnetteError, batch, runWithOwner, signal } from '@annette/core';
import { isThenable } from '@annette/core/internal';
import { type MaybeAsync } from './backend.ts';

/** `unsaved` while a change waits or is being written, and `error` until the step that failed has succeeded. */
export type StorageStatus = 'loading' | 'saved' | 'unsaved' | 'error';

/** What is kept under one key. */
export interface Subject {
  readonly key: string;
  /** Reads the storage into memory. If it throws, nothing is written until it has succeeded. */
  load(): MaybeAsync<unknown>;
  save(): MaybeAsync<unknown>;
  readonly debounce?: number;
  readonly onError?: ((error: AnnetteError) => void) | undefined;
}

/** Changes that never pause are still saved, after this many times the debounce. */
const PATIENCE = 10;

/** Decides when one key is read and written: one operation at a time, and never a write before a good read. */
export class Engine {
  readonly status = signal<StorageStatus>('loading');
  readonly error = signal<AnnetteError | undefined>(undefined);
  /** Whether memory has changes that no write has taken. */
  dirty = false;
  /** Whether the latest read succeeded. */
  private known = false;
  private started = false;
  private stale = false;
  private due = false;
  private busy = false;
  private writing = false;
  private failure: AnnetteError | undefined;
  private unreadable: AnnetteError | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private waitingSince = 0;
  private readonly waiters: (() => void)[] = [];

  constructor(private readonly subject: Subject) {}

  /** Whether the first read is still to end. */
  get loading(): boolean {
    return !this.started;
  }

  reload(): void {
    this.stale = true;
    this.run();
  }

  /** Books a write. With no debounce, the changes of one task share it. */
  changed(): void {
    const { debounce } = this.subject;
    this.dirty = true;
    if (debounce) {
      if (this.timer === undefined) this.waitingSince = Date.now();
      clearTimeout(this.timer);
      const left = this.waitingSince + debounce * PATIENCE - Date.now();
      this.timer = setTimeout(() => this.saveNow(), Math.max(0, Math.min(debounce, left)));
    } else if (!this.due) {
      this.due = true;
      queueMicrotask(() => this.due && this.saveNow());
    }
    this.publish();
  }

  saveNow(): void {
    this.cancel();
    this.due = this.dirty;
    if (this.dirty && !this.known && !this.busy) this.stale = true;
    this.run();
  }

  /** Forgets the changes that wait. */
  discard(): void {
    this.cancel();
    this.dirty = this.due = false;
    this.failure = undefined;
  }

  /** Resolves when nothing is being read or written. */
  idle(): Promise<void> {
    return new Promise((resolve) => (this.busy ? this.waiters.push(resolve) : resolve()));
  }

  /** Writes what waits. Rejects if that leaves a change unsaved. */
  flush(): Promise<void> {
    this.saveNow();
    const done = this.idle().then(() => {
      if (this.dirty && this.failure) throw this.failure;
    });
    // The failure has been reported already, so a caller who does not wait is not told twice.
    done.catch(() => {});
    return done;
  }

  /** Notes stored data that is of no use, but that need not stop a write. Call it with nothing once that is past. */
  setUnreadable(cause?: unknown): void {
    this.unreadable = cause === undefined ? undefined : this.report(cause, 'read');
  }

  report(cause: unknown, verb: string): AnnetteError {
    const { key, onError = console.error } = this.subject;
    const code = cause instanceof AnnetteError ? cause.code : 'storage-failed';
    const error = new AnnetteError(
      code,
      `Could not ${verb} "${key}". ${(cause as Error)?.message ?? cause}`,
      { cause },
    );
    if (error.message === this.failure?.message) return this.failure;
    // Later, since a first read may happen inside a render, and so that a handler that throws breaks nothing here.
    queueMicrotask(() => onError(error));
    return error;
  }

  private cancel(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private run(): void {
    if (this.busy) return;
    while (this.stale || (this.dirty && this.due && this.known)) {
      const reading = this.stale;
      if (reading) this.stale = false;
      else this.dirty = this.due = false;
      this.busy = true;
      this.writing = !reading;
      try {
        const result = runWithOwner(undefined, () => (reading ? this.subject.load() : this.subject.save()));
        if (isThenable(result)) {
          const resume = (...thrown: [unknown?]): void => {
            this.ended(reading, ...thrown);
            this.run();
          };
          result.then(() => resume(), resume);
          return this.publish();
        }
        this.ended(reading);
      } catch (error) {
        this.ended(reading, error);
      }
    }
    this.due = false;
    for (const resolve of this.waiters.splice(0)) resolve();
    this.publish();
  }

  private ended(reading: boolean, ...thrown: [unknown?]): void {
    const failed = thrown.length > 0;
    this.busy = this.writing = false;
    this.started = true;
    if (failed) this.failure = this.report(thrown[0], reading ? 'read' : 'save');
    else if (!reading || !this.known) this.failure = undefined;
    if (reading) {
      // Changes that a failed read held back can go now.
      if (!failed && !this.known && this.timer === undefined) this.due = this.dirty;
      this.known = !failed;
    } else if (failed) this.dirty = true;
    else this.unreadable = undefined;
  }

  private publish(): void {
    const error = this.failure ?? this.unreadable;
    const unsaved = this.dirty || this.writing;
    batch(() => {
      this.error.value = error;
      this.status.value = !this.started ? 'loading' : error ? 'error' : unsaved ? 'unsaved' : 'saved';
    });
  }
}
