import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const UPDATES = 50;

/** Compiles the contenders against Svelte's production client. */
async function load() {
  const { compileModule } = await import('svelte/compiler');
  const folder = new URL('../svelte/', import.meta.url);
  const { js } = compileModule(readFileSync(new URL('lists.svelte.js', folder), 'utf8'), {});
  const { outputFiles } = await build({
    stdin: { contents: js.code, resolveDir: fileURLToPath(folder) },
    conditions: ['production'],
    bundle: true,
    format: 'esm',
    write: false,
  });
  return import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`);
}

async function timeUpdates(name, rendered) {
  const { counts, write } = (await load())[name](rendered);
  let at = 0;
  let updates = 0;
  return async () => {
    for (let i = 0; i < UPDATES; i++, updates++) {
      write((at = (at + 7919) % 1000));
      // Svelte ends old subscriptions in a microtask, which is part of the cost.
      await null;
    }
    assert.equal(
      counts().reduce((all, count) => all + count),
      updates,
    );
  };
}

export const cases = [
  ...[false, true].map((rendered) => ({
    title: `One update with undo, among 1,000 items${rendered ? ' that each have an effect' : ''}`,
    operations: UPDATES,
    warmups: 10,
    samples: 7,
    contenders: {
      'Annette reactor': () => timeUpdates('reactor', rendered),
      '$state and $state.snapshot': () => timeUpdates('runes', rendered),
    },
  })),
  {
    title: 'One update under a $derived that sums 1,000 items, with no undo',
    operations: UPDATES,
    contenders: { 'Annette reactor': () => timeUpdates('reactorSum'), $state: () => timeUpdates('runesSum') },
  },
];
