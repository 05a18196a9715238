/// <reference types="node" />
import * as fs from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { fail } from '@annette/core/internal';
import { checkLength, decodeText } from './codec/message.ts';
import { fileShelf } from './files/shelf.ts';
import { fileName, replace, sweep, unlessMissing, watchFolder } from './files/disk.ts';
import type { SyncStringStorage } from './storage/backend.ts';
import { extras } from './storage/shelves/shelf.ts';

/** Options of `fileStorage`. */
export interface FileStorageOptions {
  /** Whether to follow changes that other processes make. The default is true. It keeps no process alive. */
  watch?: boolean;
}

/** A storage with a file `<key>.json` in `directory` for each key. A write replaces its file whole, or not at all. */
export function fileStorage(
  directory: string | URL,
  { watch = true }: FileStorageOptions = {},
): SyncStringStorage {
  if (!(directory instanceof URL) && (typeof directory !== 'string' || !directory))
    fail('invalid-argument', 'fileStorage needs the path of a directory.');
  const folder = directory instanceof URL ? fileURLToPath(directory) : resolve(directory);
  const pathOf = (key: string): string => join(folder, fileName(key));
  let swept = false;

  const getItem = (key: string): string | null => {
    const size = unlessMissing(() => fs.statSync(pathOf(key)).size) ?? 0;
    checkLength(Math.floor(size / 3), {});
    const bytes = unlessMissing(() => fs.readFileSync(pathOf(key)));
    return bytes ? decodeText(bytes) : null;
  };
  const subscribe: SyncStringStorage['subscribe'] = (key, callback) =>
    watchFolder(
      folder,
      (name) => name === fileName(key),
      () => {
        let text: string | null;
        try {
          text = getItem(key);
        } catch {
          // The subscriber's own next read reports it.
          return;
        }
        callback(text);
      },
    );
  const storage: SyncStringStorage = {
    getItem,
    setItem(key, text) {
      fs.mkdirSync(folder, { recursive: true });
      // A log has a key for each record, so the whole folder is swept once.
      if (!swept) sweep(folder);
      swept = true;
      replace(pathOf(key), text);
    },
    removeItem: (key) => fs.rmSync(pathOf(key), { force: true }),
    ...(watch && { subscribe }),
  };
  extras.set(storage, (plain) => fileShelf(plain, folder, watch));
  return storage;
}
