import assert from 'node:assert/strict';

const WIDTH = 1000;

const libraries = {
  async Annette() {
    const { signal, computed } = await import('@annette/core');
    const get = (node) => node.value;
    return {
      signal,
      computed: (fn) => computed(() => fn(get)),
      get,
      set: (node, value) => (node.value = value),
    };
  },
  async 'Annette atoms'() {
    const { atom, createCtx } = await import('@annette/core');
    const { get, set } = createCtx();
    return { signal: atom, computed: atom, get, set };
  },
  async 'alien-signals'() {
    const { signal, computed } = await import('alien-signals');
    const get = (node) => node();
    return { signal, computed: (fn) => computed(() => fn(get)), get, set: (node, value) => node(value) };
  },
};

/** Each node sums `reads` neighbours of the layer below. `pause` ends the task after each round. */
const layered =
  (layers, reads, writes, pause) =>
  ({ signal, computed, get, set }) => {
    const sources = Array.from({ length: WIDTH }, () => signal(0));
    let leaves = sources;
    for (let layer = 0; layer < layers; layer++) {
      leaves = leaves.map((_, at, below) => {
        const inputs = Array.from({ length: reads }, (_, step) => below[(at + step) % WIDTH]);
        return computed((read) => {
          let sum = 0;
          for (const input of inputs) sum += read(input);
          return sum;
        });
      });
    }
    let total = 0;
    return async () => {
      for (let round = 0; round < writes; round++) {
        const source = sources[(++total * 37) % WIDTH];
        set(source, get(source) + 1);
        let sum = 0;
        for (const leaf of leaves) sum += get(leaf);
        assert.equal(sum, total * reads ** layers);
        if (pause) await new Promise(setImmediate);
      }
    };
  };

export const cases = [
  [5, 25, 500, false],
  [12, 4, 500, false],
  [5, 25, 20, true],
].map(([layers, reads, writes, pause]) => ({
  title: `No effect, ${layers} layers of 1,000 that each read ${reads}: write one source, read every leaf, ${writes} times ${pause ? 'in a task each' : 'in one task'}`,
  operations: writes,
  contenders: Object.fromEntries(
    Object.entries(libraries).map(([name, load]) => [
      name,
      async () => layered(layers, reads, writes, pause)(await load()),
    ]),
  ),
}));
