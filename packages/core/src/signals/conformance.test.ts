import { setExpect, testSuite } from 'reactive-framework-test-suite';
import { describe, expect, test } from 'vitest';
import { batch, computed, effect, root, signal, untrack } from '../index.ts';

setExpect(expect);

const framework = {
  signal(initial) {
    const node = signal(initial);
    return { read: () => node.value, write: (value) => void (node.value = value) };
  },
  computed(fn) {
    const node = computed(fn);
    return { read: () => node.value };
  },
  effect,
  batch,
  untracked: untrack,
  run: (fn) =>
    root((dispose) => {
      fn();
      dispose();
    }),
};

// The last section only reports design choices. A case that skips itself throws, and so fails here.
const required = testSuite.filter(({ type }) => type !== 'behavioral');

test('the suite has all its required cases', () => {
  expect(required.flatMap(({ cases }) => Object.keys(cases))).toHaveLength(163);
});

describe.each(required)('$section', ({ cases }) => {
  test.each(Object.entries(cases))('%s', (_name, run) => framework.run(() => run(framework)));
});
