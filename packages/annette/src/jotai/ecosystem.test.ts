// @vitest-environment node
/** Bundles Jotai's libraries as an application would: with one alias, against the built package. */
import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

const folder = `${import.meta.dirname}/../..`;
const whole = { alias: { jotai: 'annette/jotai' } };
/** An alias of the public entries alone, which leaves Jotai's internals within reach. */
const partial = {
  alias: { ...whole.alias, 'jotai/vanilla/internals': './node_modules/jotai/esm/vanilla/internals.mjs' },
};

async function run(code, options = whole) {
  const { outputFiles, metafile } = await build({
    stdin: {
      contents: `import { atom, createStore } from 'jotai'; const store = createStore(); ${code}`,
      resolveDir: folder,
    },
    absWorkingDir: folder,
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
    logLevel: 'silent',
    ...options,
  });
  const stdout = execFileSync(process.execPath, ['--input-type=module'], {
    input: outputFiles[0].text,
    stdio: 'pipe',
    encoding: 'utf8',
  });
  expect(Object.keys(metafile.inputs).filter((file) => file.includes('node_modules/jotai/'))).toEqual([]);
  return JSON.parse(stdout);
}

test('jotai-immer, jotai-optics and jotai-family work, with undo', async () => {
  const result = await run(`
    import { undoRedo } from 'annette';
    import { atomFamily, atomTree } from 'jotai-family';
    import { atomWithImmer, withImmer } from 'jotai-immer';
    import { focusAtom } from 'jotai-optics';
    const history = store.network.registerPlugin(undoRedo());
    const user = atomFamily((id) => atomWithImmer({ id, tags: [], address: { city: 'Oslo' } }));
    const city = focusAtom(user(1), (optic) => optic.prop('address').prop('city'));
    const tree = atomTree((path) => atom({ path }));
    const seen = [];
    store.sub(city, () => seen.push(store.get(city)));
    store.set(user(1), (draft) => void draft.tags.push('new'));
    store.set(city, 'Lima');
    history.undo();
    store.set(withImmer(tree(['a'])), (draft) => void draft.path.push('b'));
    console.log(JSON.stringify([seen, store.get(user(1)).tags, store.get(tree(['a'])).path]));`);
  expect(result).toEqual([['Lima', 'Oslo'], ['new'], ['a', 'b']]);
});

test('jotai-tanstack-query loads, follows its key and mutates', async () => {
  const result = await run(`
    import { atomWithMutation, atomWithQuery, atomWithSuspenseQuery } from 'jotai-tanstack-query';
    const id = atom(1);
    const options = (name) => (get) => ({ queryKey: [name, get(id)], queryFn: async ({ queryKey }) => queryKey.join(' ') });
    const [user, post] = [atomWithQuery(options('user')), atomWithSuspenseQuery(options('post'))];
    const save = atomWithMutation(() => ({ mutationFn: async (text) => text + '!' }));
    const until = (target, data) =>
      new Promise((resolve) => store.sub(target, () => store.get(target).data === data && resolve(data)));
    const seen = [store.get(user).status, await until(user, 'user 1')];
    store.set(id, 2);
    seen.push(await until(user, 'user 2'), (await store.get(post)).data);
    const saved = until(save, 'hi!');
    store.get(save).mutate('hi');
    console.log(JSON.stringify([...seen, await saved]));
    process.exit();`);
  expect(result).toEqual(['pending', 'user 1', 'user 2', 'post 2', 'hi!']);
});

// Here, since the test runner's own module getters swallow a stack overflow.
test.each([1200, 20_000])('a chain of %i atoms can be read and followed', async (length) => {
  const result = await run(`
    const base = atom(0);
    const last = Array.from({ length: ${length} }).reduce((previous) => atom((get) => get(previous) + 1), base);
    const seen = [];
    store.sub(last, () => seen.push(store.get(last)));
    seen.push(store.get(last));
    store.set(base, 1);
    console.log(JSON.stringify(seen));`);
  expect(result).toEqual([length, length + 1]);
});

test('a chain that never ends is an error', async () => {
  await expect(run('const link = () => atom((get) => get(link())); store.get(link());')).rejects.toThrow(
    /RangeError/,
  );
});

const effect = `import { atomEffect } from 'jotai-effect'; store.sub(atomEffect(() => {}), () => {});`;
const scope = `import { createScope } from 'jotai-scope'; createScope({ atoms: [atom(0)], parentStore: store });`;

test.each([effect, scope])('a library that needs internals does not build: %s', async (code) => {
  await expect(run(code)).rejects.toThrow(/annette\/jotai\/vanilla\/internals/);
});

test('given the real internals, such a library fails when it is used', async () => {
  await expect(run(effect, partial)).rejects.toThrow(/needs Jotai's internals/);
  await expect(run(scope, partial)).rejects.toThrow(/Store must be created by buildStore/);
});
