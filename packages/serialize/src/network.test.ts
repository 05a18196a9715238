import { execFileSync } from 'node:child_process';
import { Agent, atom, createCtx, Network, withName } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import { expect, test } from 'vitest';
import { program } from '../test/program.ts';
import { halfway, outcome, rules } from '../test/samples.ts';
import {
  deserializeAgent,
  deserializeNetwork,
  serializeAgent,
  serializeNetwork,
  serializeValue,
} from './index.ts';

test('an agent keeps its id, ports and value, which is tracked again', () => {
  const agent = Agent('Job', { items: [1] }, { main: 'main', later: 'wait' });
  agent.value.self = agent;
  const copy = deserializeAgent(serializeAgent(agent));
  expect([copy._agentId, copy.name, copy.ports.later.type]).toEqual([agent._agentId, 'Job', 'wait']);
  expect(copy.value.self).toBe(copy);
  const history = Network('n', [copy]).registerPlugin(undoRedo());
  copy.value.items.push(2);
  history.undo();
  expect(copy.value.items).toEqual([1]);
  expect(() => deserializeAgent(serializeValue({}))).toThrow('not an agent');
  expect(() => serializeAgent({})).toThrow('needs an agent');
});

test('a network saved in the middle of a reduction ends the same in another process', async () => {
  const file = await program(`
    import { readFileSync } from 'node:fs';
    import { deserializeNetwork, serializeNetwork } from '@annette/serialize';
    import { outcome, rules } from './samples.ts';
    const network = deserializeNetwork(readFileSync(0), { rules });
    console.log(JSON.stringify([serializeNetwork(network), outcome(network)]));`);
  const network = halfway();
  const input = serializeNetwork(network);
  const [again, result] = JSON.parse(execFileSync(process.execPath, [file], { input, encoding: 'utf8' }));
  expect(again).toBe(input);
  expect(result).toEqual([7, 'abcd', 'counted 5']);
  expect(outcome(network)).toEqual(result);
});

test('values hold the restored agents, and atoms come back by name', () => {
  const network = deserializeNetwork(serializeNetwork(halfway()), { rules });
  expect(network.name).toBe('halfway');
  expect(network.getAgent('pointer').value.log).toBe(network.getAgent('log'));
  expect(createCtx(network).get(atom(0).pipe(withName('score')))).toBe(7);
});

test('restoring into a network keeps its agents, and is one change from storage', () => {
  const network = halfway();
  const [text, log] = [serializeNetwork(network), network.getAgent('log')];
  const expected = outcome(network);
  const origins = [];
  network.subscribe((change) => origins.push(change.origin));
  expect(deserializeNetwork(text, { into: network })).toBe(network);
  expect([origins.slice(), network.getAgent('pointer').value.log === log]).toEqual([['storage'], true]);
  expect(outcome(network)).toEqual(expected);
});

test('a queue with no rules is an error that changes nothing', () => {
  const into = Network('n', [Agent('Mine', 1)]);
  expect(() => deserializeNetwork(serializeNetwork(halfway()), { into })).toThrow('{ rules }');
  expect(into.getAllAgents().map(({ name }) => name)).toEqual(['Mine']);
});

test('an error names the agent or the atom', () => {
  const network = Network('n', [Agent('Job', { run() {} }, undefined, { id: 'j' })]);
  expect(() => serializeNetwork(network)).toThrow('value.run of Job "j": it is a function');
  network.removeAgent('j');
  createCtx(network).set(atom([]).pipe(withName('jobs')), [Symbol()]);
  expect(() => serializeNetwork(network)).toThrow('value[0] of atom "jobs"');
});

test('a chain of 30,000 agents that also hold each other', () => {
  const Link = Agent.factory('Link', { ports: { main: 'main', next: 'aux' } });
  const network = Network('chain');
  for (let i = 1, last = Link(null); i < 30_000; i++)
    network.connectPorts(last.ports.next, (last = Link(last)).ports.main);
  const copy = deserializeNetwork(serializeNetwork(network));
  const agents = copy.getAllAgents();
  expect([copy.getAllConnections().length, agents.at(-1).value === agents.at(-2)]).toEqual([29_999, true]);
});
