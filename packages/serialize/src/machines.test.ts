import { createManualClock, createNetwork, createTopologyStateMachine } from '@annette/scoped';
import { expect, test } from 'vitest';
import { deserializeNetwork, serializeNetwork } from './index.ts';
import { memoryStorage, persist } from './storage/index.ts';

function launch(now, id) {
  const app = createNetwork('app');
  const clock = createManualClock(now);
  const chart = createTopologyStateMachine(app, { clock });
  const Green = chart.state('Green');
  const Red = chart.state('Red', { entry: (_, light) => void light.value.reds++ });
  chart.after(Green, 1000, Red);
  const light = chart.start(app.Agent('Light', { reds: 0 }, { aux: 'aux' }, { id }), Green);
  const after = (time) => (clock.advance(time), `${chart.getState(light).name} ${light.value.reds}`);
  return { network: app.network, after };
}

/** Each saves during the delay, and returns a function that restores into a later launch. */
const ways = {
  serializeNetwork({ network }) {
    const text = serializeNetwork(network);
    return (later) => deserializeNetwork(text, { into: later.network });
  },
  async persist({ network }) {
    const storage = memoryStorage();
    const saved = network.registerPlugin(persist({ key: 'k', storage }));
    network.getAllAgents()[0].value.seen = true;
    await saved.flush();
    network.dispose();
    const text = storage.getItem('k');
    return (later) =>
      later.network.registerPlugin(persist({ key: 'k', storage: memoryStorage({ k: text }) }));
  },
};

test.each([
  ['serializeNetwork', 'light'],
  ['persist', 'light'],
  ['persist', undefined],
])('with %s and the id %s, a deadline holds and an overdue timer fires once', async (way, id) => {
  const restore = await ways[way](launch(0, id));
  const soon = launch(400, id);
  restore(soon);
  expect([soon.after(599), soon.after(1)]).toEqual(['Green 0', 'Red 1']);
  const late = launch(9000, id);
  restore(late);
  expect([late.after(0), late.after(5000)]).toEqual(['Red 1', 'Red 1']);
});
