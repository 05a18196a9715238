/** A chart given as an object, with history, delays, a request and a child machine. It joins every fifth run. */
import assert from 'node:assert/strict';
import { seeded } from './random.js';

const EVENTS = ['flip', 'flip', 'save', 'save', 'tour', 'back', 'remind'];
const AT_REST = ['{"open":"text"}', '{"open":"image"}'];
const LEGAL = [...AT_REST, '"saving"', '"failed"', '"touring"'];

/** Adds the actor and its user's moves to a run. Its dice are its own, so the rest of the run stays as it is. */
export function withActor({ setting, script }) {
  if (setting.seed % 5 !== 2) return { setting, script };
  const random = seeded(-setting.seed);
  const below = (count) => Math.floor(random() * count);
  const { plugins } = setting;
  // Machines start before `persist`, as the manual asks.
  const latest = plugins.includes('persist') ? plugins.indexOf('persist') : plugins.length;
  const more = () => [['actor', 'actor', 'actor', 'wait', 'undo'][below(5)], below(12), below(100)];
  return {
    setting: { ...setting, plugins: plugins.toSpliced(below(latest + 1), 0, 'actor') },
    script: script.flatMap((line) => (below(2) ? [line, more()] : [line])),
  };
}

function editor({ assign, cancel, createMachine, fromPromise, raise, sendTo }, board, running) {
  const request = fromPromise(
    ({ input, signal }) =>
      new Promise((resolve, reject) => {
        running.add(signal);
        signal.addEventListener('abort', () => running.delete(signal));
        setTimeout(() => (running.delete(signal), input.fails ? reject(input) : resolve(input)), 400);
      }),
  );
  const tour = createMachine({
    id: 'tour',
    initial: 'one',
    states: {
      one: { on: { flip: 'two' }, after: { 900: 'two' } },
      two: { after: { 300: 'end' } },
      end: { type: 'final' },
    },
  });
  // The oracle follows the board's words, and so what a transition writes.
  const jot = ({ event }) => board.value.words.push(event.token);
  return createMachine({
    id: 'editor',
    context: { saved: {}, isReminded: false },
    initial: 'open',
    on: {
      remind: { actions: [cancel('bell'), raise({ type: 'ring' }, { id: 'bell', delay: 700 })] },
      ring: { actions: assign({ isReminded: true }) },
    },
    states: {
      open: {
        initial: 'text',
        on: { save: { target: 'saving', actions: jot }, tour: 'touring' },
        states: {
          text: { on: { flip: { target: 'image', actions: jot } } },
          image: { on: { flip: 'text' } },
          last: { type: 'history' },
        },
      },
      saving: {
        on: { back: 'open.last' },
        invoke: {
          src: request,
          input: ({ event }) => ({ token: event.token, fails: event.n % 3 === 0 }),
          onDone: {
            target: 'open.last',
            actions: ({ context, event }) => (context.saved[event.output.token] = !event.output.fails),
          },
          onError: 'failed',
        },
      },
      failed: { after: { 500: 'open.last' } },
      touring: {
        on: { back: 'open.last', flip: { actions: sendTo('tour', { type: 'flip' }) } },
        invoke: { id: 'tour', src: tour, onDone: 'open.last' },
      },
    },
  });
}

export function startActor(lib, { network, board }, onError) {
  const running = new Set();
  const options = { network, id: 'editor', takeoverDelay: 2000, onError };
  const actor = lib.createActor(editor(lib, board, running), options).start();
  return {
    use: (token, n) =>
      network.transaction(() => actor.send({ type: EVENTS[n % EVENTS.length], token, n }), 'edit'),
    /** What the user sees, which must be sound at every moment. */
    view() {
      const { value, context, children } = actor.getSnapshot();
      assert.ok(LEGAL.includes(JSON.stringify(value)), `the actor is in ${JSON.stringify(value)}`);
      assert.ok(running.size <= +(value === 'saving'), 'a request runs without its state, or twice');
      assert.ok(Object.values(context.saved).every(Boolean), 'a failed request counted as saved');
      return { value, context, tour: children.tour?.getSnapshot().value };
    },
    /** Every state but `open` ends by itself, whichever tab entered it. */
    checkAtRest() {
      const value = JSON.stringify(actor.getSnapshot().value);
      assert.ok(AT_REST.includes(value), `the actor is stuck in ${value}`);
    },
  };
}
