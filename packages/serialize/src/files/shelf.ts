/// <reference types="node" />
/** What files can do for the log beyond the three methods of a storage. */
import * as fs from 'node:fs';
import { join } from 'node:path';
import { NOT_TEXT } from '../storage/log/envelope.ts';
import { type Shelf, swapOn } from '../storage/shelves/shelf.ts';
import { run } from '../storage/steps.ts';
import { fileName, replace, unlessMissing, watchFolder } from './disk.ts';
import { withLock } from './lock.ts';

/** Each append compares the head with what it was, and a head this long is not read again unless its file has changed. */
const LONG = 100_000;

const stem = (key: string): string => fileName(key).slice(0, -'.json'.length);
const keyOf = (name: string): string =>
  name
    .slice(0, -'.json'.length)
    .replace(/%([0-9a-f]{4})/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

export function fileShelf(plain: Shelf, folder: string, watch: boolean): Partial<Shelf> {
  const pathOf = (key: string): string => join(folder, fileName(key));
  let kept: { key: string; stamp: string | undefined; text: string } | undefined;
  const stampOf = (key: string): string | undefined => {
    const stats = fs.statSync(pathOf(key), { bigint: true, throwIfNoEntry: false });
    return stats && `${stats.ino} ${stats.size} ${stats.mtimeNs} ${stats.ctimeNs}`;
  };
  const get = (key: string): string | null => {
    const stamp = stampOf(key);
    if (!stamp) return null;
    if (kept?.key === key && kept.stamp === stamp) return kept.text;
    try {
      const text = plain.get(key) as string | null;
      if (text && text.length > LONG) kept = { key, stamp, text };
      return text;
    } catch (error) {
      if (!/^(damaged|truncated)-data$/.test((error as { code: string }).code)) throw error;
      return NOT_TEXT + fs.readFileSync(pathOf(key), 'latin1');
    }
  };
  const put = (key: string, text: string | null): void => {
    void plain.put(key, text);
    if (text && text.length > LONG) kept = { key, stamp: stampOf(key), text };
  };
  return {
    get,
    put,
    editable: true,
    swap(guards, write) {
      fs.mkdirSync(folder, { recursive: true });
      return withLock(`${pathOf(guards[0]![0])}.lock`, () =>
        run(swapOn({ ...plain, get, put }, guards, write)),
      );
    },
    copy: (from, to) => replace(pathOf(to), fs.readFileSync(pathOf(from))),
    keys: (prefix) =>
      (unlessMissing(() => fs.readdirSync(folder)) ?? [])
        .filter((name) => name.startsWith(stem(prefix)) && name.endsWith('.json'))
        .map(keyOf),
    watch: (key, _next, heard) => ({
      move() {},
      stop: watch
        ? watchFolder(
            folder,
            (name) =>
              name === fileName(key) || (name.startsWith(`${stem(key)}.log.`) && name.endsWith('.json')),
            () => heard(key),
          )
        : () => {},
    }),
  };
}
