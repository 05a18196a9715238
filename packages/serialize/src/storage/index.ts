export { RESET } from '@annette/core';
export {
  type AtomStorageOptions,
  atomWithStorage,
  type StorageUpdate,
  type WithStorageStatus,
} from './atom-with-storage.ts';
export type { AsyncStringStorage, SyncStringStorage } from './backend.ts';
export type { StorageStatus } from './engine.ts';
export { indexedDBStorage } from './indexed-db.ts';
export {
  type AsyncStorage,
  createJSONStorage,
  type JsonStorageOptions,
  type SyncStorage,
  withStorageValidator as unstable_withStorageValidator,
  withStorageValidator,
} from './json-storage.ts';
export { memoryStorage } from './memory.ts';
export type { Migration, Persistence, PersistOptions, SetAside, StoredStructure } from './options.ts';
export { persist } from './persist.ts';
