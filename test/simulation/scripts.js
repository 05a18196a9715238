/** Makes a world and a script from a seed, and shrinks a script that fails. */
import { withActor } from './actors.js';
import { edits } from './edits.js';
import { focused } from './focused.js';
import { seeded } from './random.js';
import { simulate } from './world.js';

const PLUGINS = ['undo', 'persist', 'replicate'];
const MOVES = { undo: 6, redo: 3, openGroup: 1, closeGroup: 2, answer: 3, fail: 1, wait: 2 };
const STORAGE = {
  flush: 8,
  disk: 8,
  diskCatchesUp: 6,
  diskFault: 2,
  diskFills: 1,
  close: 2,
  kill: 2,
  killSoon: 1,
};
const NETWORK = { deliver: 6, repeat: 1, networkCatchesUp: 3, connect: 4, disconnect: 2 };

export function generate(seed) {
  if (seed % 4 === 1) return focused(seed);
  const random = seeded(seed);
  const below = (count) => Math.floor(random() * count);
  const plugins = PLUGINS.filter((name) => random() < (name === 'persist' ? 0.85 : 0.5))
    .map((name) => [random(), name])
    .sort((a, b) => a[0] - b[0])
    .map(([, name]) => name);
  // A lazily loaded part of the application may declare its state between any two of them.
  if (seed % 3 === 0) plugins.splice(seed % (plugins.length + 1), 0, 'declare');
  const [stores, replicates] = [plugins.includes('persist'), plugins.includes('replicate')];
  const devices = Array.from({ length: replicates ? 2 : 1 }, () => ({
    tabs: stores ? 1 + below(replicates ? 2 : 3) : 1,
    slow: random() < 0.5,
    notifies: random() < 0.8,
    skew: (below(3) - 1) * 3_600_000,
  }));
  const setting = {
    seed,
    plugins,
    devices,
    debounce: below(2) * 300,
    padding: [0, 0, 17_000, 17_000, 600_000][below(seed % 128 ? 4 : 5)],
  };
  const weights = {
    ...Object.fromEntries(Object.keys(edits).map((name) => [name, 2])),
    ...MOVES,
    ...(stores && STORAGE),
    ...((stores || replicates) && { upgrade: 1 }),
    ...(replicates && NETWORK),
  };
  // Leaving out some moves in each run makes the others meet more often.
  const bag = Object.entries(weights)
    .filter(() => random() < 0.6)
    .flatMap(([name, weight]) => Array(weight).fill(name));
  const script = Array.from({ length: bag.length && 60 }, () => [
    bag[below(bag.length)],
    below(12),
    below(100),
    below(2),
  ]);
  return withActor({ setting, script });
}

async function failureOf(lib, setting, script) {
  return simulate(lib, setting, script).then(
    () => undefined,
    (error) => error,
  );
}

async function shrink(lib, setting, script, error) {
  for (let size = 16; size >= 1; size >>= 1) {
    for (let at = script.length - size; at >= 0; at -= size) {
      const shorter = script.toSpliced(at, size);
      const failure = await failureOf(lib, setting, shorter);
      if (failure) [script, error] = [shorter, failure];
    }
  }
  return { script, error };
}

/** Returns how many saved facts the run checked. If it fails, throws an error with its seed and a short script. */
export async function runSeed(lib, seed) {
  const { setting, script } = generate(seed);
  try {
    return await simulate(lib, setting, script);
  } catch (first) {
    const short = await shrink(lib, setting, script, first);
    const lines = [
      `Seed ${seed}: ${short.error.message}`,
      JSON.stringify(setting),
      JSON.stringify(short.script),
    ];
    throw Object.assign(new Error(lines.join('\n'), { cause: first }), { setting, script: short.script });
  }
}
