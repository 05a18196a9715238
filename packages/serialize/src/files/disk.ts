/// <reference types="node" />
/** Files that are written whole or not at all. */
import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';

/** A writer that was killed leaves its temporary file. One this old is no longer anyone's. */
const ABANDONED_MS = 3_600_000;

export function unlessMissing<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}

/** One name for each key, even where case is ignored, and never a path. */
export function fileName(key: string): string {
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

export function replace(given: string, text: string | Uint8Array): void {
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

export function sweep(folder: string): void {
  for (const name of fs.readdirSync(folder)) {
    if (!/\.json\.[0-9a-f-]{36}\.tmp$/.test(name)) continue;
    const file = join(folder, name);
    const changed = unlessMissing(() => fs.statSync(file).mtimeMs) ?? Infinity;
    if (Date.now() - changed > ABANDONED_MS) fs.rmSync(file, { force: true });
  }
}

/** Calls `look` soon after a file with a `wanted` name has changed. Returns a function that stops it. */
export function watchFolder(folder: string, wanted: (name: string) => boolean, look: () => void): () => void {
  fs.mkdirSync(folder, { recursive: true });
  let timer: NodeJS.Timeout | undefined;
  // The directory, since each write puts a new file in the old one's place.
  const watcher = fs.watch(folder, { persistent: false }, (_, name) => {
    if (name !== null && !wanted(name)) return;
    clearTimeout(timer);
    // An editor saves in several steps, and may remove the file in the first.
    timer = setTimeout(look, 50).unref();
  });
  watcher.on('error', () => watcher.close());
  return () => {
    clearTimeout(timer);
    watcher.close();
  };
}
