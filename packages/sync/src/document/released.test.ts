/** Runs the sources of the first release, from the repository's history, beside today's. */
import { snapshot } from '@annette/core';
import { build } from 'esbuild';
import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import * as Y from 'yjs';
import { converge, peersWith, send } from '../../test/replicas.ts';

const RELEASE = '4f463f5';
const cwd = fileURLToPath(new URL('../../../../', import.meta.url));
const folder = fileURLToPath(new URL('../../node_modules/.cache/released/', import.meta.url));
const archive = spawnSync('git', ['archive', RELEASE, 'packages/core/src', 'packages/sync/src'], {
  cwd,
  maxBuffer: 1e8,
});
if (archive.status !== 0)
  console.warn(`This checkout lacks commit ${RELEASE}, so the tests beside it are skipped.`);

describe.skipIf(archive.status !== 0)('a client of the first release', () => {
  const fields = { Doc: { likes: 'counter', notes: 'text', 'todo.*.body': 'text' } };
  const defaults = () => ({ likes: 0, notes: 'hello', todo: [{ id: 0, body: 'first' }], done: [] });
  let released;

  beforeAll(async () => {
    mkdirSync(folder, { recursive: true });
    spawnSync('tar', ['x', '-C', folder], { input: archive.stdout });
    const core = `${folder}packages/core/src`;
    await build({
      stdin: {
        contents: "export * from '@annette/core'; export * from './packages/sync/src';",
        resolveDir: folder,
      },
      alias: { '@annette/core': `${core}/index.ts`, '@annette/core/internal': `${core}/internal.ts` },
      tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
      external: ['yjs', 'y-protocols/*'],
      outfile: `${folder}index.mjs`,
      bundle: true,
      format: 'esm',
    });
    // It says that it is a second copy of core, which it is.
    const { warn } = console;
    console.warn = () => {};
    released = await import(`${folder}index.mjs`).finally(() => (console.warn = warn));
  });

  function old() {
    const [doc, errors] = [new Y.Doc(), []];
    const agent = released.Agent('Doc', defaults(), undefined, { id: 'd' });
    released.replicate(released.Network('old', [agent]), doc, {
      fields,
      onError: (error) => errors.push(error),
    });
    const s = agent.value;
    for (let n = 1; n <= 40; n++) s.todo.splice(s.todo.length >> 1, 0, { id: n, body: `card ${n}` });
    s.todo[3].body += '!';
    s.todo.splice(5, 1);
    s.likes++;
    s.notes += ' world';
    return { doc, s, errors };
  }

  test('E4: has its document opened whole, and a text that both began is there once', () => {
    const [first, [a]] = [old(), peersWith(1, defaults, { fields })];
    send(first, a);
    converge(a);
    expect(snapshot(a.s)).toEqual(released.snapshot(first.s));
  });

  test('has the edits that it made offline merged, and is then told to upgrade', () => {
    const [first, [a]] = [old(), peersWith(1, defaults, { fields })];
    send(first, a);
    a.s.done.push(a.s.todo.shift());
    a.s.todo.splice(20, 0, { id: 'new', body: '' });
    first.s.todo[0].body += '?';
    first.s.likes++;
    first.s.notes += '!';
    const mine = released.snapshot(first.s);
    send(a, first);
    send(first, a);
    converge(a);
    expect([a.s.done[0].body, a.s.todo[20].id, a.s.likes, a.s.notes]).toEqual([
      mine.todo[0].body,
      'new',
      2,
      'hello world!',
    ]);
    expect([first.errors.map(({ code }) => code), released.snapshot(first.s)]).toEqual([
      ['unsupported-version'],
      mine,
    ]);
  });
});
