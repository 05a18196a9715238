/** In processes of their own, since a run replaces the clock and the timers. */
import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const run = (file, args = []) =>
  new Promise((resolve) =>
    execFile(
      process.execPath,
      [fileURLToPath(new URL(`simulation/${file}`, import.meta.url)), ...args],
      (error, output) => resolve({ failed: !!error, output }),
    ),
  );
const simulate = (...args) => run('main.js', args);

test('rare orders of events lose nothing', { timeout: 300_000 }, async () => {
  expect((await run('replay.js')).output).toMatch(/^(ok\n){5,}$/);
});

test.concurrent.each([0, 100, 200])(
  'whole applications lose nothing, from seed %i',
  { timeout: 300_000 },
  async (first) => {
    const { output } = await simulate(100, first);
    expect(output).toMatch(/^100 runs, 0 failed, \d{3,} saved edits checked/);
  },
);

test.concurrent.each([
  ['flush-does-not-wait', /lost|is back/],
  ['records-are-not-written', /lost|is back|disagree|something else/],
  ['rules-fire-twice', /twice|doubled/],
  ['undo-takes-all', /undo/i],
])('it finds a planted fault, and shrinks its script: %s', { timeout: 300_000 }, async (name, complaint) => {
  const { failed, output } = await simulate(100, 0, name);
  expect([failed, output.split('\n')[0]]).toEqual([true, expect.stringMatching(/^Seed \d+: /)]);
  expect(output.split('\n')[0]).toMatch(complaint);
  expect(JSON.parse(/^\[(\[".*)?\]$/m.exec(output)[0]).length).toBeLessThan(10);
});
