import { Network } from '@annette/core';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { createManualClock, createNetwork, createTopologyStateMachine } from '@annette/scoped';
import { send } from '../../test/replicas.ts';
import { replicate } from '../index.ts';

/** Starts a machine that turns red at 1000, and has another replica edit its timer. */
function editedElsewhere(edit) {
  const app = createNetwork('app');
  const clock = createManualClock(0);
  const chart = createTopologyStateMachine(app, { clock, remoteDelay: 50 });
  const [Green, Red] = [chart.state('Green'), chart.state('Red')];
  chart.after(Green, 1000, Red);
  const light = chart.start(app.Agent('Light', {}, { aux: 'aux' }), Green);
  const other = Network('other');
  const [here, there] = [app.network, other].map((network) => replicate(network, new Y.Doc()));
  send(here, there);
  edit(other.findAgents({ name: 'Green/timer' })[0]);
  send(there, here);
  return (time) => (clock.advance(time), chart.getState(light).name);
}

test.each([
  ['in place', (timer) => (timer.value.deadline = 100)],
  ['by a copy', (timer) => (timer.value = { ...timer.value, deadline: 100 })],
])('a deadline that another replica brings forward %s moves the alarm', (_, edit) => {
  const after = editedElsewhere(edit);
  expect([after(149), after(1)]).toEqual(['Green', 'Red']);
});

test('an update that leaves the deadline as it was does not delay the alarm', () => {
  const after = editedElsewhere(({ value }) => (value.deadline++, value.deadline--));
  expect([after(999), after(1)]).toEqual(['Green', 'Red']);
});
