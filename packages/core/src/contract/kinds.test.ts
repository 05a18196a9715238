import { expect, test } from 'vitest';
import { reversibly } from '../history/reversibly.ts';
import { ActionRule, Agent, Network } from '../index.ts';
import { connectByName, peersAt } from './by-name.ts';
import { defineKind } from './hooks.ts';
import { captureNetwork, restoreNetwork } from './state.ts';

test('watch hears of every coming and going, and reversibly needs no history', () => {
  const net = Network('net');
  const seen = [];
  defineKind(net, 'A', { watch: (_, present) => seen.push(present) });
  const [a, b] = [Agent('A', 0), Agent('B', 0)];
  const takeBack = reversibly(net, () => connectByName(net, a, 'main', b, 'main'), 'join');
  expect(() => net.transaction(() => [net.removeAgent(a), JSON.parse('{')])).toThrow(SyntaxError);
  expect([peersAt(net, b, 'main')[0] === a, peersAt(net, b, 'other')]).toEqual([true, []]);
  takeBack();
  expect([seen, net.getAllAgents()]).toEqual([[true, false, true, false], []]);
});

test('a transient agent leaves when its interaction fails', () => {
  const [a, b] = [Agent('A', 0), Agent('B', 0)];
  const net = Network('net', [], [ActionRule(a.ports.main, b.ports.main, () => JSON.parse('{'))]);
  defineKind(net, 'B', { transient: true });
  net.connectPorts(a.ports.main, b.ports.main);
  expect(() => net.step()).toThrow('rolled back');
  expect(net.getAllAgents().map(({ name }) => name)).toEqual(['A']);
});

test('watch sees a value that was restored in place', () => {
  const timer = Agent('Timer', { deadline: 1 });
  const net = Network('net', [timer]);
  const saved = captureNetwork(net);
  timer.value.deadline = 9;
  const seen = [];
  defineKind(net, 'Timer', { watch: (agent, present) => present && seen.push(agent.value.deadline) });
  restoreNetwork(net, saved);
  expect(seen).toEqual([1]);
});
