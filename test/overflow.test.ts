import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';

// With no compiler, nothing is inlined, so the stack can run out at every call.
test('J1: a stack that runs out leaves no computed or effect stale', { timeout: 120_000 }, async () => {
  const program = fileURLToPath(new URL('overflow.js', import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, ['--jitless', '--stack-size=140', program]);
  const { overflows, stale } = JSON.parse(stdout);
  expect(overflows).toBeGreaterThan(1000);
  expect(stale).toEqual([]);
});
