import { createFanout, createNetwork } from '@annette/zero';
import assert from 'node:assert/strict';
import { EventEmitter } from 'node:events';

const CALLS = 2_000_000;
let sum = 0;

/** Eight different functions, taken in turn, so that no call to one can be inlined. */
const handlers = [
  (n) => void (sum += n),
  (n) => void (sum += n),
  (n) => void (sum += n),
  (n) => void (sum += n),
  (n) => void (sum += n),
  (n) => void (sum += n),
  (n) => void (sum += n),
  (n) => void (sum += n),
];

function ports() {
  const { createPort, connect } = createNetwork();
  return handlers.map((handler) => {
    const port = createPort();
    connect(port, createPort(handler));
    return port;
  });
}

function callEach(targets, count) {
  for (let i = 0; i < count; i++) targets[i & 7](1);
}

function emitEach(emitters, count) {
  for (let i = 0; i < count; i++) emitters[i & 7].emit('message', 1);
}

function timing(loop, targets, width = 1) {
  return () => {
    sum = 0;
    loop(targets, CALLS / width);
    assert.equal(sum, CALLS);
  };
}

function emitter(...listeners) {
  return listeners.reduce((each, listener) => each.on('message', listener), new EventEmitter());
}

export const cases = [
  {
    title: 'Zero, one handler',
    operations: CALLS,
    contenders: {
      'Direct call': () => timing(callEach, handlers),
      'Connected port': () => timing(callEach, ports()),
      'Connected port, not inlined'() {
        // A call site that has seen other functions cannot inline the port either.
        callEach(handlers, 100_000);
        return timing(callEach, ports());
      },
      EventEmitter: () =>
        timing(
          emitEach,
          handlers.map((handler) => emitter(handler)),
        ),
    },
  },
  {
    title: 'Zero, eight handlers a message',
    operations: CALLS / 8,
    contenders: {
      'Fan-out': () =>
        timing(
          callEach,
          handlers.map(() => createFanout(handlers)),
          8,
        ),
      EventEmitter: () =>
        timing(
          emitEach,
          handlers.map(() => emitter(...handlers)),
          8,
        ),
    },
  },
];
