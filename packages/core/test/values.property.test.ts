/** Runs the same operations on a tracked value and on plain data, and holds every view of the one to the other. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { undoRedo } from '../src/history/index.ts';
import { Agent, computed, effect, Network, snapshot } from '../src/index.ts';
import { clone, reconcile } from '../src/internal.ts';
import { containersOf, entriesOf, freshValues, isContainer, operate, outline } from './operations.ts';

const start = () => ({ a: freshValues[7](), b: freshValues[8](), c: freshValues[9](), d: freshValues[5]() });

/** One side of the comparison. It holds on to every container that it has seen, so removed ones are written too. */
function side(root) {
  const held = containersOf(root);
  return {
    root,
    held,
    run([target, choice, value, i, j]) {
      const live = containersOf(root);
      const pick = (n) => (n % 3 ? live[n % live.length] : held[n % held.length]);
      const given = value % 2 ? pick(value >> 1) : freshValues[(value >> 1) % freshValues.length]();
      const container = pick(target);
      const isFresh = isContainer(given) && !(value % 2);
      let result;
      try {
        result = operate(container, choice, given, i, j);
      } catch (error) {
        if (!(error instanceof TypeError || error instanceof RangeError)) throw error;
        return error.name;
      }
      // A fresh value may come back as it was given, and not as its proxy.
      return isFresh ? outline(container) : outline([result, container]);
    },
    remember: () => held.push(...containersOf(root).filter((each) => !held.includes(each))),
  };
}

function hasCycle(value, path = new Set(), sound = new Set()) {
  if (!isContainer(value) || sound.has(value)) return false;
  if (path.has(value)) return true;
  path.add(value);
  const found = entriesOf(value).some(([, child]) => hasCycle(child, path, sound));
  if (!found) sound.add(value);
  return found;
}

/** Applies a patch by copying, so that it knows nothing of sharing. */
function apply(value, patch, depth = 0) {
  if (!patch.path.length && patch.op === 'replace') return patch.value;
  const copy = clone(value, (part) => (part === value ? undefined : part));
  if (depth === patch.path.length) {
    copy.splice(patch.index, patch.removed.length, ...patch.inserted);
    for (let at = 0; at < patch.inserted.length; at++)
      if (!(at in patch.inserted)) delete copy[patch.index + at];
    return copy;
  }
  const key = patch.path[depth];
  const last = depth === patch.path.length - 1 && patch.op !== 'splice';
  const next = last ? patch.value : apply(copy instanceof Map ? copy.get(key) : copy[key], patch, depth + 1);
  if (last && patch.op === 'remove') Reflect.apply(copy.delete ?? (() => delete copy[key]), copy, [key]);
  else if (copy instanceof Map) copy.set(key, next);
  else if (copy instanceof Set) copy.add(key);
  else
    Object.defineProperty(copy, key, { value: next, writable: true, enumerable: true, configurable: true });
  return copy;
}

const step = fc.tuple(fc.nat(99), fc.nat(999), fc.nat(199), fc.nat(7), fc.nat(7));
const round = fc.record({
  steps: fc.array(step, { minLength: 1, maxLength: 4 }),
  how: fc.constantFrom('commit', 'commit', 'bare', 'fail', 'undo and redo'),
  look: fc.boolean(),
});
const rounds = fc.array(round, { minLength: 4, maxLength: 25 });
const runs = {
  seed: Number(process.env.SEED ?? 12),
  numRuns: Number(process.env.RUNS ?? 200),
  endOnFailure: true,
};

test.each(['unheard', 'with history', 'with history and patches'])(
  'J1, J2, J3, J5: a tracked value is as plain data, %s',
  (mode) => {
    const count = { changes: 0, replays: 0, cycles: 0 };
    fc.assert(
      fc.property(rounds, (all) => {
        const agent = Agent('Doc', start());
        const net = Network('values', [agent]);
        const history = mode === 'unheard' ? undefined : net.registerPlugin(undoRedo({ limit: Infinity }));
        const [tracked, plain] = [side(agent.value), side(start())];
        const first = outline(plain.root);
        let patches = [];
        if (mode.endsWith('patches')) net.subscribe((change) => patches.push(...change.patches));
        const seen = {};
        effect(() => void (seen.value = outline(agent.value)));
        const lazy = computed(() => snapshot(agent.value));
        if (all[0].look) effect(() => void (seen.snapshot = lazy.value));
        const kept = [];

        for (const { steps, how, look } of all) {
          const before = {
            copy: clone(plain.root),
            outline: outline(plain.root),
            steps: history?.getHistory().past.length,
          };
          // A path names a Set's member by itself, which a copy does not have.
          const isTree = (root) =>
            !hasCycle(root) &&
            !containersOf(root).some((each) => each instanceof Set && [...each].some(isContainer));
          let replayable = isTree(plain.root);
          patches = [];
          const both = () => {
            for (const each of steps) {
              expect(tracked.run(each)).toBe(plain.run(each));
              replayable &&= isTree(plain.root);
              tracked.remember();
              plain.remember();
            }
          };
          if (how === 'bare') both();
          else if (how !== 'fail') net.transaction(both);
          else {
            const failing = () => {
              for (const each of steps) tracked.run(each);
              throw new SyntaxError(look ? outline(lazy.value) : '');
            };
            expect(() => net.transaction(failing)).toThrow(SyntaxError);
          }
          if (how === 'undo and redo' && history && history.getHistory().past.length > before.steps) {
            history.undo();
            expect([outline(agent.value), seen.value]).toEqual([before.outline, before.outline]);
            history.redo();
          }

          const wanted = outline(plain.root);
          expect([outline(agent.value), seen.value, outline(tracked.held)]).toEqual([
            wanted,
            wanted,
            outline(plain.held),
          ]);
          if (seen.snapshot) expect(outline(seen.snapshot)).toBe(wanted);
          if (look) kept.push([lazy.value, wanted]);
          if (mode.endsWith('patches') && replayable) {
            expect(
              outline(
                patches.reduce((value, patch) => apply(value, patch), before.copy),
                true,
              ),
            ).toBe(outline(plain.root, true));
            count.replays += patches.length;
          }
          count.changes += wanted !== before.outline;
          count.cycles += hasCycle(plain.root);
        }

        for (const [copy, wanted] of kept) expect(outline(copy)).toBe(wanted);
        expect(outline(clone(agent.value))).toBe(outline(plain.root));
        if (!history) return;
        while (history.undo());
        expect([outline(agent.value), outline(lazy.value)]).toEqual([first, first]);
        while (history.redo());
        expect([seen.value, outline(lazy.value)]).toEqual([outline(plain.root), outline(plain.root)]);
      }),
      runs,
    );
    expect(count.changes).toBeGreaterThan(500);
    expect(count.cycles).toBeGreaterThan(100);
    if (mode.endsWith('patches')) expect(count.replays).toBeGreaterThan(10);
  },
);

test('reconciling gives any value from any other, spares its source, and can be undone', () => {
  const build = (steps) => {
    const plain = side(start());
    for (const each of steps) plain.run(each);
    // Through a snapshot, which makes every property an ordinary one.
    return clone(snapshot(plain.root));
  };
  const steps = fc.array(step, { minLength: 10, maxLength: 40 });
  fc.assert(
    fc.property(steps, steps, fc.boolean(), (from, to, restoring) => {
      const agent = Agent('Doc', build(from));
      const history = Network('values', [agent]).registerPlugin(undoRedo());
      const source = build(to);
      const [before, wanted] = [outline(agent.value), outline(source)];
      reconcile([[agent.value, source]], { key: 'a', restoring });
      if (restoring) expect(outline(agent.value)).toBe(wanted);
      else if (!hasCycle(source)) expect(outline(agent.value, true)).toBe(outline(source, true));
      expect(outline(source)).toBe(wanted);
      history.undo();
      expect(outline(agent.value)).toBe(before);
    }),
    runs,
  );
});
