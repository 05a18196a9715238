/** Reads and writes random graphs with almost no stack left, then prints the seeds of those that have gone stale. */
import { atom, computed, createCtx, effect, Network, signal } from '@annette/core';
import { seeded } from './simulation/random.js';

const SOURCES = [
  () => signal(0),
  () => Network('app').state('n', 0),
  () => {
    const [ctx, held] = [createCtx(), atom(0)];
    return Object.defineProperty({}, 'value', {
      get: () => ctx.get(held),
      set(n) {
        ctx.set(held, n);
      },
    });
  },
];

let overflows = 0;

/** Calls `fn` so many frames above the end of the stack. Arguments take up a part of a frame. */
function nearTheEnd(frames, padding, fn) {
  let climbed = 0;
  const dive = () => {
    try {
      dive();
    } catch {
      // This is the end.
    }
    try {
      if (climbed++ === frames) Reflect.apply(fn, null, Array(padding));
    } catch {
      overflows++;
    }
  };
  dive();
}

function staysRight(seed) {
  const random = seeded(seed);
  const below = (count) => Math.floor(random() * count);
  const pick = (list) => list[below(list.length)];
  const sources = Array.from({ length: 3 }, SOURCES[seed % 3]);
  const nodes = sources.map((source) => ({ read: () => source.value, expected: () => source.value }));
  for (let count = 0; count < 6; count++) {
    const [a, b, c] = [pick(nodes), pick(nodes), pick(nodes)];
    const by = (way) => () => (a[way]() % 2 ? b[way]() + 1 : c[way]() + a[way]());
    const node = computed(by('read'));
    nodes.push({ read: () => node.value, expected: by('expected') });
  }
  const watched = [pick(nodes), pick(nodes)];
  for (const node of watched) effect(() => void (node.seen = node.read()));
  let last = 0;
  const write = () => (pick(sources).value = last += 1 + below(2));
  for (let count = 0; count < 4; count++)
    nearTheEnd(below(below(3) ? 25 : 400), below(12), below(3) ? write : pick(nodes).read);
  return Array.from({ length: 6 }).every(() => {
    write();
    return nodes.every(({ read, expected, seen = read() }) => read() === expected() && seen === read());
  });
}

const stale = [...Array(3000).keys()].filter((seed) => !staysRight(seed));
console.log(JSON.stringify({ overflows, stale }));
