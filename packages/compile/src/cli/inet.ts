/** The script of the `inet` command. */
import { readFileSync, writeSync } from 'node:fs';
import { isatty } from 'node:tty';
import { main } from './commands.ts';

/** A run never yields to the event loop, so a stream would hold all the output in memory until the end. */
function write(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length;) {
    try {
      done += writeSync(descriptor, bytes, done);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // The reader has seen enough, as `head` does.
      if (code === 'EPIPE') process.exit(0);
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

process.exitCode = main(process.argv.slice(2), {
  out: (text) => write(1, text),
  err: (text) => write(2, text),
  interactive: isatty(2),
  version: () =>
    (JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')) as { version: string })
      .version,
});
