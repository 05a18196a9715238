/// <reference types="node" />
import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { fail } from '@annette/core/internal';
import { checkLength, decodeText } from './codec/message.ts';
import type { SyncStringStorage } from './storage/backend.ts';

/** Options of `fileStorage`. */
export interface FileStorageOptions {
  /** Whether to follow changes that other processes make. The default is true. It keeps no process alive. */
  watch?: boolean;
}

/** A writer that was killed leaves its temporary file. One this old is no longer anyone's. */
const ABANDONED_MS = 3_600_000;

function unlessMissing<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}

/** One name for each key, even where case is ignored, and never a path. */
function fileName(key: string): string {
  const escape = (unit: string): string => `%${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${key.replace(/^\.|[^a-z0-9._-]/g, escape)}.json`;
}

function sync(path: string, flags: string, write?: (file: number) => void): void {
  const file = fs.openSync(path, flags);
  try {
    write?.(file);
    fs.fsyncSync(file);
  } finally {
    fs.closeSync(file);
  }
}

function replace(given: string, text: string): void {
  // Through a link, and with the old file's permissions.
  const path = unlessMissing(() => fs.realpathSync(given)) ?? given;
  const mode = unlessMissing(() => fs.statSync(path).mode);
  const temporary = `${path}.${randomUUID()}.tmp`;
  try {
    sync(temporary, 'wx', (file) => {
      if (mode !== undefined) fs.fchmodSync(file, mode);
      fs.writeFileSync(file, text);
    });
    fs.renameSync(temporary, path);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
  // Windows cannot open a directory.
  if (process.platform !== 'win32') sync(dirname(path), 'r');
}

function sweep(path: string): void {
  for (const name of fs.readdirSync(dirname(path))) {
    if (!name.startsWith(basename(path)) || !/\.json\.[0-9a-f-]{36}\.tmp$/.test(name)) continue;
    const file = join(dirname(path), name);
    const changed = unlessMissing(() => fs.statSync(file).mtimeMs) ?? Infinity;
    if (Date.now() - changed > ABANDONED_MS) fs.rmSync(file, { force: true });
  }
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
  const swept = new Set<string>();

  const getItem = (key: string): string | null => {
    const size = unlessMissing(() => fs.statSync(pathOf(key)).size) ?? 0;
    checkLength(Math.floor(size / 3), {});
    const bytes = unlessMissing(() => fs.readFileSync(pathOf(key)));
    return bytes ? decodeText(bytes) : null;
  };
  const subscribe: SyncStringStorage['subscribe'] = (key, callback) => {
    fs.mkdirSync(folder, { recursive: true });
    let timer: NodeJS.Timeout | undefined;
    const look = (): void => {
      let text: string | null;
      try {
        text = getItem(key);
      } catch {
        // The subscriber's own next read reports it.
        return;
      }
      callback(text);
    };
    // The directory, since each write puts a new file in the old one's place.
    const watcher = fs.watch(folder, { persistent: false }, (_, name) => {
      if (name !== null && name !== fileName(key)) return;
      clearTimeout(timer);
      // An editor saves in several steps, and may remove the file in the first.
      timer = setTimeout(look, 50).unref();
    });
    watcher.on('error', () => watcher.close());
    return () => {
      clearTimeout(timer);
      watcher.close();
    };
  };
  return {
    getItem,
    setItem(key, text) {
      fs.mkdirSync(folder, { recursive: true });
      if (!swept.has(key)) sweep(pathOf(key));
      swept.add(key);
      replace(pathOf(key), text);
    },
    removeItem: (key) => fs.rmSync(pathOf(key), { force: true }),
    ...(watch && { subscribe }),
  };
}
