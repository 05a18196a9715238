import { expect, test } from 'vitest';
import * as xstate from 'xstate';
import * as annette from '../index.ts';

const EVENTS = ['a', 'b', 'c.x', 'c.y'];
const DESCRIPTORS = [...EVENTS, ...EVENTS, 'c.*', '*'];

/** Whole numbers below a limit, which follow from the seed. */
function dice(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  const roll = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  return { roll, oneIn: (odds) => !roll(odds), pick: (list) => list[roll(list.length)] };
}

function randomTree({ roll, oneIn }) {
  const nodes = [];
  function grow(parent, key, depth) {
    const node = { id: `n${nodes.length}`, key, parent, children: [], type: 'atomic' };
    nodes.push(node);
    if (!parent || (depth < 4 && nodes.length < 16 && roll(10) < (parent.type === 'parallel' ? 8 : 4))) {
      node.type = oneIn(3) ? 'parallel' : 'compound';
      // The same keys recur under every parent.
      node.children = ['p', 'q', 'r'].slice(0, 2 + roll(2)).map((each) => grow(node, each, depth + 1));
      if (parent && oneIn(2))
        nodes.push((node.memory = { id: `${node.id}h`, parent: node, type: 'history' }));
    } else if (parent.type === 'compound' && key !== 'p' && oneIn(parent.parent ? 2 : 5)) node.type = 'final';
    return node;
  }
  grow(undefined, '', 0);
  return nodes;
}

const within = (node, outer) => !!node && (node === outer || within(node.parent, outer));

/** One chart, built from either library's own actions and guards. */
function randomChart(seed, { assign, raise, cancel, stateIn, not, and, enqueueActions, fromCallback }, log) {
  const { roll, oneIn, pick } = dice(seed);
  const nodes = randomTree({ roll, oneIn });
  const real = nodes.filter(({ type }) => type !== 'history');
  const note =
    (text) =>
    ({ context, event }) =>
      log.push(`${text} ${event.type} ${context.count} ${event.output}`);
  // Every step that could loop burns fuel, which only events from outside bring back.
  const burn = assign({ fuel: ({ context }) => context.fuel - 1 });
  const hasFuel = ({ context }) => context.fuel > 0;
  let labels = 0;
  let delays = 0;
  // Each delay differs from the rest, since the two libraries' clocks need not break a tie alike.
  const delay = () => 20 + roll(60) + 1 / 2 ** (1 + (delays++ % 20));

  function actions(name) {
    const list = [note(`${name}#${labels++}`)];
    if (oneIn(3)) list.push(assign({ count: ({ context }) => context.count + 1 }), note('assigned'));
    if (oneIn(8)) {
      const type = pick(EVENTS);
      list.push(
        enqueueActions(
          ({ enqueue, check }) => void (check(hasFuel) && [enqueue(burn), enqueue.raise({ type })]),
        ),
      );
    }
    if (oneIn(10)) list.push(cancel('later'), raise({ type: pick(EVENTS) }, { id: 'later', delay: delay() }));
    if (oneIn(15)) list.push(cancel('later'));
    return list;
  }

  function targets(source) {
    // XState runs entry actions of states that were never left, for the root and for history from inside its parent.
    const allowed = nodes.slice(1).filter((node) => node.type !== 'history' || !within(source, node.parent));
    // Left to chance, almost nothing would complete.
    const ends = (source.parent ?? source).children.filter(({ type }) => type === 'final');
    const first = pick(ends.length && oneIn(2) ? ends : allowed);
    const others = real.filter((node) => {
      let shared = first.type === 'history' ? first.parent : first;
      if (within(node, shared)) return false;
      while (!within(node, shared)) shared = shared.parent;
      return shared.type === 'parallel' && shared !== node;
    });
    return (others.length && oneIn(3) ? [first, pick(others)] : [first]).map(({ id }) => `#${id}`);
  }

  function transition(source, { needsFuel = false, stays = oneIn(6) } = {}) {
    const parity = roll(2);
    const guards = [
      ({ context }) => context.count % 2 === parity,
      stateIn(`#${pick(real).id}`),
      not(stateIn(`#${pick(real).id}`)),
    ];
    const guard = [...(oneIn(3) ? [pick(guards)] : []), ...(needsFuel ? [hasFuel] : [])];
    return {
      ...(!stays && { target: targets(source), reenter: !!source.parent && oneIn(4) }),
      ...(guard.length && { guard: and(guard) }),
      actions: [...actions('take'), ...(needsFuel ? [burn] : [])],
    };
  }

  // XState tries eventless transitions in the order that states happened to be entered, so they stay in one region.
  const eventful = [pick(real)];
  while (eventful[0].parent?.type === 'compound') eventful.unshift(eventful[0].parent);

  function state(node) {
    const { id, type, children, memory } = node;
    const config = {
      id,
      type,
      entry: actions(`+${id}`),
      exit: actions(`-${id}`),
      tags: oneIn(3) ? [pick(['x', 'y'])] : [],
    };
    if (type === 'final') return { ...config, output: ({ context }) => `${id}:${context.count}` };
    config.on = {};
    for (let count = roll(4); count--;) {
      const descriptor = pick(DESCRIPTORS);
      const options = { needsFuel: descriptor === '*' };
      config.on[descriptor] = oneIn(15)
        ? undefined
        : Array.from({ length: 1 + roll(2) }, () => transition(node, options));
    }
    if (eventful.includes(node) && oneIn(2)) config.always = transition(node, { needsFuel: true });
    if (oneIn(6)) config.after = { [delay()]: transition(node) };
    if (oneIn(5))
      config.invoke = {
        src: fromCallback(() => (log.live.push(id), () => log.live.splice(log.live.indexOf(id), 1))),
      };
    if (!children.length) return config;
    if (node.parent && oneIn(2)) config.onDone = transition(node, { needsFuel: true });
    if (type === 'compound') config.initial = pick(children.filter((child) => child.type !== 'final')).key;
    config.states = Object.fromEntries(children.map((child) => [child.key, state(child)]));
    if (memory) {
      const target = oneIn(3) ? pick(children).key : undefined;
      config.states.h = { id: memory.id, type: 'history', history: pick(['shallow', 'deep']), target };
    }
    return config;
  }

  const root = state(nodes[0]);
  root.on.refuel = { actions: assign({ fuel: 4 }) };
  return { ...root, context: { count: 0, fuel: 4 }, output: ({ event }) => event.output };
}

function launch(library, seed) {
  const log = Object.assign([], { live: [] });
  const clock = annette.createManualClock();
  const actor = library
    .createActor(library.createMachine(randomChart(seed, library, log)), { clock })
    .start();
  return {
    step(move) {
      if (actor.getSnapshot().status !== 'active') return;
      if (typeof move === 'number') clock.advance(move);
      else if (move) actor.send({ type: move });
    },
    look() {
      const now = actor.getSnapshot();
      const { value, context, status, output } = now;
      const can = status === 'active' && EVENTS.map((type) => now.can({ type }));
      const [tags, live] = [[...now.tags].sort(), [...log.live].sort()];
      return { actions: log.splice(0), value, context, status, output, tags, can, live };
    },
  };
}

test('M7 random charts pass through the same states as in XState, with the same actions in the same order', () => {
  const seen = { actions: 0, done: 0, completions: 0, delays: 0 };
  for (let seed = 1; seed <= Number(process.env.CHARTS ?? 150); seed++) {
    const [ours, theirs] = [launch(annette, seed), launch(xstate, seed)];
    const { pick } = dice(-seed);
    let expected;
    for (let step = 0; step < 30; step++) {
      const move = step ? pick([...EVENTS, ...EVENTS, 'refuel', 'other', 45]) : undefined;
      for (const side of [ours, theirs]) side.step(move);
      expected = theirs.look();
      expect(ours.look(), `seed ${seed}, step ${step}: ${move}`).toEqual(expected);
      seen.actions += expected.actions.length;
      seen.completions += expected.actions.some((line) => line.includes('xstate.done'));
      seen.delays += expected.actions.some((line) => line.includes('xstate.after'));
    }
    seen.done += expected.status === 'done';
  }
  expect(seen.actions).toBeGreaterThan(20_000);
  expect(Math.min(...Object.values(seen)), JSON.stringify(seen)).toBeGreaterThan(10);
});
