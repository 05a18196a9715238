import assert from 'node:assert/strict';

const libraries = {
  async Annette() {
    const { signal, computed, effect } = await import('@annette/core');
    return {
      signal,
      computed,
      effect,
      get: (node) => node.value,
      set: (node, value) => (node.value = value),
    };
  },
  async 'alien-signals'() {
    const { signal, computed, effect } = await import('alien-signals');
    return { signal, computed, effect, get: (node) => node(), set: (node, value) => node(value) };
  },
};

const times = (length, make) => Array.from({ length }, (_, index) => make(index));

/** Builds a graph on one source, watches its ends, and times writes. `expected` gives the sum of the ends. */
const propagation = (writes, build, expected) => (library) => {
  const { signal, effect, get, set } = library;
  const source = signal(0);
  const ends = build(library, source);
  const seen = new Float64Array(ends.length);
  ends.forEach((end, at) => effect(() => void (seen[at] = get(end))));
  return () => {
    for (let i = 1; i <= writes; i++) set(source, i);
    assert.equal(
      seen.reduce((a, b) => a + b),
      expected(writes),
    );
  };
};

const workloads = {
  'deep: a chain of 500': propagation(
    2000,
    ({ computed, get }, source) => [
      times(500, Number).reduce((previous) => computed(() => get(previous) + 1), source),
    ],
    (n) => n + 500,
  ),
  'broad: 500 computeds, each with an effect': propagation(
    1000,
    ({ computed, get }, source) => times(500, () => computed(() => get(source) + 1)),
    (n) => (n + 1) * 500,
  ),
  'diamond: 50 branches that join': propagation(
    20_000,
    ({ computed, get }, source) => {
      const branches = times(50, () => computed(() => get(source) + 1));
      return [computed(() => branches.reduce((sum, branch) => sum + get(branch), 0))];
    },
    (n) => (n + 1) * 50,
  ),
  'dynamic: 100 computeds that switch sources': propagation(
    4000,
    ({ computed, get }, source) => {
      const [odd, even] = [computed(() => get(source) * 3), computed(() => get(source) * 2)];
      return times(100, () => computed(() => (get(source) % 2 ? get(odd) : get(even))));
    },
    (n) => n * 200,
  ),
  'creation: 100,000 of signal, computed and effect, then disposal':
    ({ signal, computed, effect, get }) =>
    () => {
      let sum = 0;
      for (let group = 0; group < 100; group++) {
        const stops = times(1000, () => {
          const source = signal(1);
          const double = computed(() => get(source) * 2);
          return effect(() => void (sum += get(double)));
        });
        for (const stop of stops) stop();
      }
      assert.equal(sum, 200_000);
    },
};

const shapes = Object.entries(workloads).map(([title, workload]) => ({
  title: `Signals, ${title}`,
  contenders: Object.fromEntries(
    Object.entries(libraries).map(([name, load]) => [name, async () => workload(await load())]),
  ),
}));

/** Both libraries are read and written by calls here, so there is no adapter between them and the work. */
function chains(signal, computed, effect) {
  const source = signal(0);
  const seen = new Float64Array(100);
  seen.forEach((_, at) => {
    const end = times(20, Number).reduce((previous) => computed(() => previous() + 1), source);
    effect(() => void (seen[at] = end()));
  });
  return () => {
    for (let i = 1; i <= 500; i++) source(i);
    assert.equal(
      seen.reduce((a, b) => a + b),
      520 * 100,
    );
  };
}

export const cases = [
  ...shapes,
  {
    title: 'Signals, accessors: 100 chains of 20',
    contenders: {
      async 'createReactive, createComputed'() {
        const { createReactive, createComputed, createEffect } = await import('@annette/reactive');
        return chains(createReactive, createComputed, createEffect);
      },
      async 'alien-signals'() {
        const { signal, computed, effect } = await import('alien-signals');
        return chains(signal, computed, effect);
      },
    },
  },
];
