import { ActionRule, Agent, Network } from '@annette/core';
import * as scoped from '@annette/scoped';
import assert from 'node:assert/strict';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

const { createNetwork, createTopologyStateMachine } = scoped;
const CALLS = 100_000;
const EVENTS = 20_000;

/** Times `count` calls of `send`, each of which must add one to what `read` returns. */
function counting(count, { send, read }) {
  return () => {
    const start = read();
    for (let i = 0; i < count; i++) send();
    assert.equal(read(), start + count);
  };
}

function method(isQueued) {
  const { Agent, withConnections, batch } = createNetwork('methods');
  const counter = withConnections(Agent.factory('Counter'), { add: (self, by) => void (self.value += by) })(
    0,
  );
  const call = () => counter.add(1);
  return { send: isQueued ? () => batch(call) : call, read: () => counter.value };
}

/** With `isFresh` each message is a new agent that the rule consumes, as a queued call is. */
function byHand(isFresh) {
  const Add = Agent.factory('Add');
  const [counter, add] = [Agent('Counter', 0), Add(1)];
  const rule = ActionRule(counter.ports.main, add.ports.main, (a, b) => {
    a.value += b.value;
    if (isFresh) return [a];
  });
  const net = Network('by hand', [], [rule]);
  const send = () => {
    net.connectPorts(counter.ports.main, (isFresh ? Add(1) : add).ports.main);
    net.step();
  };
  return { send, read: () => counter.value };
}

/** Two states that swap on each event and count it. With `regions`, so many such pairs run in parallel. */
function topology(regions) {
  const app = createNetwork('machine');
  const chart = createTopologyStateMachine(app);
  const Flip = app.Agent.factory('Flip');
  const action = (_state, _event, machine) => void machine.value.count++;
  const toggle = (id) => {
    const [On, Off] = [chart.state(`On${id}`), chart.state(`Off${id}`)];
    chart.transition(On, Flip, Off, { action });
    chart.transition(Off, Flip, On, { action });
    return [On, Off];
  };
  const parallel = Array.from({ length: regions }, (_, id) =>
    chart.state(`Region${id}`, { states: toggle(id) }),
  );
  const initial = regions ? chart.state('All', { parallel }) : toggle('')[0];
  const machine = chart.start(app.Agent('Machine', { count: 0 }, { aux: 'aux' }), initial);
  return {
    send: () => chart.dispatch(machine, Flip(null)),
    read: () => machine.value.count / (regions || 1),
  };
}

/** The same chart as one object, for either library. */
function config(regions, { assign, createActor, createMachine }) {
  const actions = assign({ count: ({ context }) => context.count + 1 });
  const toggle = () => ({
    initial: 'on',
    states: {
      on: { on: { flip: { target: 'off', actions } } },
      off: { on: { flip: { target: 'on', actions } } },
    },
  });
  const states = Object.fromEntries(Array.from({ length: regions }, (_, id) => [`region${id}`, toggle()]));
  const chart = regions ? { type: 'parallel', states } : toggle();
  const actor = createActor(createMachine({ context: { count: 0 }, ...chart })).start();
  return {
    send: () => actor.send({ type: 'flip' }),
    read: () => actor.getSnapshot().context.count / (regions || 1),
  };
}

export const cases = [
  {
    title: 'Methods, called at once',
    operations: CALLS,
    contenders: {
      'Scoped method': () => counting(CALLS, method(false)),
      'Connect and step': () => counting(CALLS, byHand(false)),
    },
  },
  {
    title: 'Methods, queued and stepped',
    operations: CALLS,
    contenders: {
      'Scoped method in a batch': () => counting(CALLS, method(true)),
      'New agent, connect and step': () => counting(CALLS, byHand(true)),
    },
  },
  ...[0, 3].map((regions) => ({
    title: `Machines, ${regions ? `${regions} parallel regions` : 'two states'}`,
    operations: EVENTS / (regions ? 4 : 1),
    contenders: {
      'Annette, built': () => counting(EVENTS / (regions ? 4 : 1), topology(regions)),
      'Annette, one object': () => counting(EVENTS / (regions ? 4 : 1), config(regions, scoped)),
      XState: async () => counting(EVENTS / (regions ? 4 : 1), config(regions, await import('xstate'))),
    },
  })),
];

export function report() {
  setFlagsFromString('--expose-gc');
  const gc = runInNewContext('gc');
  const heap = () => (gc(), gc(), process.memoryUsage().heapUsed);
  console.log('\nHeap growth over 1,000,000 operations, after 50,000 to warm up');
  for (const [name, workload] of [
    ['Method calls', method(false)],
    ['Queued method calls', method(true)],
    ['Dispatches', topology(0)],
    ['Events to an actor', config(0, scoped)],
  ]) {
    counting(50_000, workload)();
    const before = heap();
    counting(1_000_000, workload)();
    console.log(`  ${name.padEnd(30)}${((heap() - before) / 1024).toFixed(0).padStart(10)} KB`);
    // Read afterwards, so that the network is alive when the heap is measured.
    assert.equal(workload.read(), 1_050_000);
  }
}
