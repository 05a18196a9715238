/// <reference types="node" />
/** Keeps processes apart. We wrote it because the packages for this are asynchronous, and an exit handler cannot wait. */
import * as fs from 'node:fs';
import { hostname } from 'node:os';
import { unlessMissing } from './disk.ts';

/** No write takes this long, so a lock of this age was left by a process on another machine that has died. */
const STALE_MS = 10_000;

function isAbandoned(holder: string, since: number): boolean {
  const [pid, host] = holder.split(' ');
  // It is empty until its maker has written to it.
  if (Math.abs(Date.now() - since) > (holder ? STALE_MS : 500)) return true;
  try {
    if (host === hostname()) process.kill(Number(pid), 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}

export function withLock<T>(path: string, work: () => T): T {
  for (;;) {
    try {
      fs.writeFileSync(path, `${process.pid} ${hostname()}`, { flag: 'wx' });
      break;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    }
    unlessMissing(() => {
      const { mtimeMs, ino } = fs.statSync(path);
      // Looked at again, since another process that waits may have taken it over meanwhile.
      if (
        isAbandoned(fs.readFileSync(path, 'utf8'), mtimeMs) &&
        fs.statSync(path).mtimeMs === mtimeMs &&
        fs.statSync(path).ino === ino
      )
        fs.rmSync(path);
      else Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1 + Math.random() * 2);
    });
  }
  try {
    return work();
  } finally {
    fs.rmSync(path, { force: true });
  }
}
