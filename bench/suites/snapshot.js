import assert from 'node:assert/strict';

const ITEMS = 100_000;
const WRITES = 100;
const rows = () => ({ list: Array.from({ length: ITEMS }, (_, id) => ({ id, n: 0 })) });

/** `write` changes one item, and returns a frozen copy of the whole. */
const measure = (write) => {
  let count = 0;
  return () => {
    for (let i = 0; i < WRITES; i++) {
      const at = (++count * 7919) % ITEMS;
      const { list } = write(at, count);
      assert.ok(list[at].n === count && Object.isFrozen(list));
    }
  };
};

export const cases = [
  {
    title: 'One write, then a frozen copy of a list of 100,000',
    operations: WRITES,
    contenders: {
      async Annette() {
        const { Agent, snapshot } = await import('@annette/core');
        const { value } = Agent('List', rows());
        return measure((at, n) => ((value.list[at].n = n), snapshot(value)));
      },
      async Immer() {
        const { freeze, produce } = await import('immer');
        let state = freeze(rows(), true);
        return measure((at, n) => (state = produce(state, (draft) => void (draft.list[at].n = n))));
      },
    },
  },
];
