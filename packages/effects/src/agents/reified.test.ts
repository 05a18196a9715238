import { ActionRule, Agent, Network } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import { createNetwork } from '@annette/scoped';
import { expect, test, vi } from 'vitest';
import { createReifiedEffectSystem, settled } from '../index.ts';

const names = (network) => network.getAllAgents().map((agent) => agent.name);

function setUp({ errors = true } = {}) {
  const network = Network('app');
  const effects = createReifiedEffectSystem(network);
  const calls = [];
  const fn = (payload, { signal }) =>
    new Promise((resolve, reject) => calls.push({ payload, signal, resolve, reject }));
  const handler = effects.Handler({ topic: 'LOAD', fn });
  const client = Agent('Client', [], { main: 'main', io: 'aux' });
  network.connectPorts(client.ports.io, handler.ports.capability);
  for (const kind of errors ? [effects.Result, effects.ErrorResult] : [effects.Result])
    network.addRule(
      ActionRule(
        client.ports.main,
        kind.ports.main,
        (client, { value }) => (client.value.push(value), [client]),
      ),
    );
  const ask = (payload, topic = 'LOAD') =>
    effects.requestFrom(client.ports.io, client.ports.main, topic, payload);
  return { network, effects, calls, handler, client, ask, got: client.value };
}

test("a scope's rules consume a result", async () => {
  const scope = createNetwork('effects');
  const effects = createReifiedEffectSystem(scope);
  const Client = scope.Agent.factory('Client', {
    ports: { main: scope.Port.main(), io: scope.Port.aux('io') },
  });
  scope.rules
    .when(Client, effects.Result)
    .consume((client, result) => void (client.value = result.value.data));
  const handler = effects.Handler({ topic: 'FETCH', fn: async ({ url }) => `got ${url}` });
  const client = Client(null);
  scope.connect(client.ports.io, handler.ports.capability);
  effects.requestFrom(client.ports.io, client.ports.main, 'FETCH', { url: '/a' });
  expect(names(scope.network)).not.toContain('Effect');
  await settled(scope);
  expect([client.value, names(scope.network).sort()]).toEqual(['got /a', ['Client', 'Handler']]);
});

test('F3: overlapping requests are each answered, failures and unknown topics with an ErrorResult', async () => {
  const { network, effects, handler, client, calls, ask, got } = setUp();
  ask(1);
  ask(2);
  ask(3, 'NONE');
  effects.request(handler, client.ports.main, 'WRONG');
  await vi.waitFor(() => expect(got).toHaveLength(2));
  calls[1].resolve('two');
  calls[0].reject('one failed');
  await settled(network);
  expect(got.map(({ topic, data, error }) => [topic, data ?? error.code ?? error])).toEqual([
    ['NONE', 'unhandled-effect'],
    ['WRONG', 'unhandled-effect'],
    ['LOAD', 'two'],
    ['LOAD', 'one failed'],
  ]);
});

test('an error that no rule takes stays in the network, and does not block the port', async () => {
  const { network, calls, ask, got } = setUp({ errors: false });
  ask();
  ask();
  calls[0].reject('failed');
  calls[1].resolve('fine');
  await settled(network);
  expect([got[0].data, network.findAgents({ name: 'ErrorResult' })[0].value.error]).toEqual([
    'fine',
    'failed',
  ]);
});

test.each([
  ['the requester is removed', ({ network, client }) => network.removeAgent(client)],
  ['its Pending agent is removed', ({ network }, pending) => network.removeAgent(pending)],
  ['it is undone', ({ history }) => history.undo()],
])('F2: a request is aborted when %s', async (_, cancel) => {
  const app = setUp();
  cancel({ ...app, history: app.network.registerPlugin(undoRedo()) }, app.ask());
  app.calls[0].resolve('late');
  await new Promise((resolve) => setTimeout(resolve));
  expect([app.calls[0].signal.aborted, app.got, names(app.network).includes('Pending')]).toEqual([
    true,
    [],
    false,
  ]);
});

test("a request fires none of the caller's waiting wires, and leaves the payload the caller's", () => {
  const { network, calls, ask } = setUp();
  const [a, b] = [Agent('A', 0), Agent('B', 0)];
  network.addRule(ActionRule(a.ports.main, b.ports.main, () => {}));
  network.connectPorts(a.ports.main, b.ports.main);
  const payload = { page: 1 };
  ask(payload);
  payload.page++;
  expect([network.pending, calls[0].payload]).toEqual([1, { page: 1 }]);
});
