import type { AnnetteError, Plugin, Readable } from '@annette/core';
import { fail, type Migration, States, type StoredStructure } from '@annette/core/internal';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import {
  type AsyncStringStorage,
  checkKey,
  checkStorage,
  type StringStorage,
  type SyncStringStorage,
} from './backend.ts';
import type { StorageStatus } from './engine.ts';
import { indexedDBStorage } from './indexed-db.ts';
import { memoryStorage } from './memory.ts';
import { asWebStorage, namedWebStorage } from './shelves/web.ts';

export type { Migration, StoredStructure };

/** Options of `persist`. */
export interface PersistOptions {
  key: string;
  /** The default is `localStorage`. On a server, the browser's three keep nothing. */
  storage?:
    'localStorage' | 'sessionStorage' | 'indexedDB' | 'memory' | SyncStringStorage | AsyncStringStorage;
  /** Milliseconds of quiet before a write. With the default, 0, the changes of one task are written as it ends. */
  debounce?: number;
  /** The version of your data. The default is that of the last migration, or else 0. */
  version?: number;
  /** By the version that each leads to. */
  migrations?: Record<number, Migration>;
  /** Checks what is read, after migrations and new defaults. It sees what a migration sees. */
  schema?: StandardSchemaV1;
  /** Compresses what is written. Either form is always read. */
  compress?: boolean;
  /** Keeps the steps of the network's `undoRedo()` too. */
  history?: boolean;
  /** What is neither stored nor touched by a load: agent names, agent ids and atom names, or a test of one. */
  exclude?: readonly string[] | ((name: string) => boolean);
  /** Single fields that are neither stored nor touched by a load, as paths with dots, by agent id or agent name. */
  omit?: Readonly<Record<string, readonly string[]>>;
  /** Told of each failure to read or write. The default is `console.error`. */
  onError?: (error: AnnetteError) => void;
}

/** A copy of stored data that a save would otherwise have destroyed, or of work that could not be saved. */
export interface SetAside {
  /** Where it is in the storage. */
  readonly key: string;
  readonly text: string;
}

/** Keeps a network in a storage. Its functions can be passed around on their own. */
export interface Persistence extends Plugin {
  readonly status: Readable<StorageStatus>;
  /** What is wrong, while the status is `error`. */
  readonly error: Readable<AnnetteError | undefined>;
  /** Resolves when the first read has ended, well or badly. */
  readonly ready: Promise<void>;
  /** Writes any unsaved change now. Rejects if it could not. */
  readonly flush: () => Promise<void>;
  /** Removes the stored data and all that was set aside, and returns the network to its defaults. */
  readonly clear: () => Promise<void>;
  /** What has been set aside, oldest first. */
  readonly listSetAside: () => Promise<SetAside[]>;
  /** Makes a copy that was set aside the state, and sets the present state aside. Rejects if it cannot be read. */
  readonly restore: (key: string) => Promise<void>;
}

export function storageOf({ storage = 'localStorage' }: PersistOptions): StringStorage {
  if (typeof Storage !== 'undefined' && storage instanceof Storage)
    return asWebStorage(storage, () => storage);
  if (typeof storage !== 'string') return checkStorage(storage);
  if (storage === 'localStorage' || storage === 'sessionStorage') return namedWebStorage(storage);
  if (storage === 'indexedDB') return indexedDBStorage();
  if (storage === 'memory') return memoryStorage();
  return fail(
    'invalid-argument',
    `Unknown storage "${storage}". Use localStorage, sessionStorage, indexedDB or memory.`,
  );
}

/** Checks the options, and returns the version. */
export function versionOf(options: PersistOptions): number {
  checkKey('persist', options?.key);
  const { debounce = 0, schema } = options;
  if (!(debounce >= 0 && debounce < 2 ** 31))
    fail('invalid-argument', `persist needs a debounce of 0 or more, not ${debounce}.`);
  if (schema && !schema['~standard'])
    fail('invalid-schema', 'persist needs a Standard Schema, such as one from zod.');
  const isPaths = (paths: unknown): boolean =>
    Array.isArray(paths) && paths.every((path) => typeof path === 'string' && path);
  if (Array.isArray(options.omit) || !Object.values(options.omit ?? {}).every(isPaths))
    fail(
      'invalid-argument',
      "The option omit needs lists of paths by agent, such as { app: ['form.password'] }.",
    );
  return States.migratorOf(options, () => ({ bare: undefined, known: [] })).version;
}
