/** Runs Jotai beside the drop-in, on the same random atoms and the same random steps. */
import fc from 'fast-check';
import * as jotai from 'jotai/vanilla';
import { expect, test } from 'vitest';
import * as ours from './vanilla.ts';

const pick = fc.nat(50);
const kinds = ['value', 'value', 'sum', 'branch', 'failing', 'writable', 'mounting', 'async', 'late', 'peak'];
const shapes = fc.array(fc.tuple(fc.constantFrom(...kinds), pick, pick, pick), {
  minLength: 3,
  maxLength: 12,
});
const verbs = fc.constantFrom('set', 'set', 'set', 'both', 'get', 'sub', 'sub', 'unsub', 'wait');
const steps = fc.array(fc.tuple(verbs, pick, pick, fc.nat(4)), { minLength: 10, maxLength: 40 });

/** In Jotai an atom that reads itself never recovers from an error, unless it catches that. */
function attempt(fn) {
  try {
    return fn();
  } catch {
    return 'threw';
  }
}

async function play({ atom, createStore }, graph, script) {
  const store = createStore();
  // In Jotai a read that throws keeps its earlier sources mounted, so mounts are compared only where none can.
  const mayThrow = graph.some(([kind]) => kind === 'failing');
  const [atoms, inputs, plain, log, stops] = [[], [], [], [], []];
  const [mounted, heard] = [new Set(), new Set()];
  for (const [id, [kind, ...picks]] of [['value'], ...graph].entries()) {
    const [a, b, c] = picks.map((n) => plain[n % plain.length]);
    const any = atoms[picks[0] % atoms.length];
    const input = inputs[picks[1] % inputs.length];
    const made = {
      value: () => atom(0),
      mounting: () => atom(0),
      sum: () => atom((get) => (get(a) + get(b)) % 5),
      branch: () => atom((get) => (get(a) % 2 ? get(b) : get(c))),
      failing: () => atom((get) => (get(a) === 3 ? JSON.parse('{') : get(a))),
      writable: () =>
        atom(
          (get) => get(a),
          (_, set, value) => set(input, value),
        ),
      async: () => atom(async (get) => get(b) + (await get(any))),
      late: () => atom(async (get) => (await null, get(a) + 1)),
      peak: () =>
        Object.assign(
          atom((get) => (attempt(() => get(made)), get(a) * 2)),
          { init: 0 },
        ),
    }[kind]();
    atoms.push(made);
    if (kind === 'async' || kind === 'late') continue;
    plain.push(made);
    if (!made.write) continue;
    inputs.push(made);
    made.onMount = (set) => {
      mounted.add(id);
      if (kind === 'mounting' && !mayThrow) set(1);
      return () => mounted.delete(id);
    };
  }
  const look = (target) => Promise.resolve(attempt(() => store.get(target))).catch(() => 'rejected');
  const calm = async () => {
    for (let i = 0; i < 60; i++) await null;
  };
  const last = new Map();
  for (const [verb, m, n, value] of script) {
    const [target, input, other] = [
      atoms[m % atoms.length],
      inputs[m % inputs.length],
      inputs[n % inputs.length],
    ];
    heard.clear();
    if (verb === 'set') store.set(input, value);
    if (verb === 'both') store.set(atom(null, (_, set) => [set(input, value), set(other, n % 4)]));
    if (verb === 'get') log.push(await look(target));
    if (verb === 'unsub') stops.splice(m % (stops.length || 1), 1)[0]?.stop();
    if (verb === 'sub') {
      const listener = { target };
      listener.stop = store.sub(target, () => heard.add(listener));
      stops.push(listener);
    }
    await calm();
    // Jotai also calls some listeners whose value ended as it began, so only real changes are compared.
    const changes = [];
    for (const listener of stops) {
      const now = await look(listener.target);
      changes.push([now, last.has(listener) && last.get(listener) !== now && heard.has(listener)]);
      last.set(listener, now);
    }
    log.push({ verb, changes, mounted: mayThrow || [...mounted].sort() });
  }
  return [log, await Promise.all(atoms.map(look))];
}

test('values, errors, listeners and mounts agree', async () => {
  let told = 0;
  const agree = async (graph, script) => {
    const expected = await play(jotai, graph, script);
    expect(await play(ours, graph, script)).toEqual(expected);
    told += expected[0].filter((step) => step.changes?.some(([, heard]) => heard)).length;
  };
  await fc.assert(fc.asyncProperty(shapes, steps, agree), { seed: 1, numRuns: 500 });
  expect(told).toBeGreaterThan(300);
});
