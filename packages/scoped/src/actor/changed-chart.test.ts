import { Network } from '@annette/core';
import { expect, test, vi } from 'vitest';
import { createActor, createMachine, createManualClock, fromPromise } from '../index.ts';

/** Runs one chart, and then takes its machine up with another. */
function upgrade(before, after) {
  const options = { network: Network('app'), id: 'job', clock: createManualClock() };
  const launch = (busy) =>
    createActor(createMachine({ id: 'job', initial: 'busy', states: { busy, over: {} } }), options).start();
  launch(before).stop();
  return { actor: launch(after), clock: options.clock };
}

const child = (first) =>
  createMachine({ id: 'child', initial: 'first', states: { first, end: { type: 'final' } } });

test('M9 a state that has become final completes its parent', () => {
  const { actor } = upgrade(
    { initial: 'last', states: { last: {} } },
    { initial: 'last', states: { last: { type: 'final' } }, onDone: 'over' },
  );
  expect(actor.getSnapshot().value).toBe('over');
});

test('M9 an onDone that may have run already does not run again', () => {
  const actions = vi.fn();
  const busy = {
    initial: 'last',
    states: { last: { type: 'final' } },
    onDone: [{ guard: () => true, actions }, 'over'],
  };
  const { actor } = upgrade(busy, busy);
  expect([actor.getSnapshot().value, actions.mock.calls.length]).toEqual([{ busy: 'last' }, 1]);
});

test('M9 a child whose state has become final tells its parent', () => {
  const invoking = (first) => ({ invoke: { src: child(first), onDone: 'over' } });
  expect(upgrade(invoking({}), invoking({ type: 'final' })).actor.getSnapshot().value).toBe('over');
});

test('M9 a child machine starts in place of the promise that was pending', () => {
  const { actor, clock } = upgrade(
    { invoke: { src: fromPromise(() => new Promise(() => {})) } },
    { invoke: { src: child({ after: { 5: 'end' } }), onDone: 'over' } },
  );
  clock.advance(5);
  expect(actor.getSnapshot().value).toBe('over');
});
