/** No agent is made before this file's first test, so the network starts without its structural half. */
import { expect, test } from 'vitest';
import { ActionRule, Agent, createCtx, effect } from '../index.ts';
import { checkCore } from '../internal.ts';
import { CONTRACT } from '../contract/version.ts';

test("a context's network is a whole one, before and after the first agent is made", () => {
  const { network } = createCtx();
  const seen = [];
  effect(() => void seen.push([network.getAllAgents().length, network.pending]));
  expect([network.step(), network.reduce(), network.removeAgent('none'), network.getAllRules()]).toEqual([
    false,
    0,
    false,
    [],
  ]);
  expect(() => network.addAgent({})).toThrow(/Expected an agent/);
  expect(() => network.addRule({})).toThrow(/Expected a rule/);
  const [a, b] = [Agent('A', 0), Agent('B', 0)];
  network.addRule(ActionRule(a.ports.main, b.ports.main, () => []));
  network.connectPorts(a.ports.main, b.ports.main);
  network.reduce();
  expect(seen).toEqual([
    [0, 0],
    [2, 1],
    [0, 0],
  ]);
});

test('a package that was built for another core says so', () => {
  checkCore('@annette/dom', CONTRACT);
  expect(() => checkCore('@annette/dom', CONTRACT + 1)).toThrow(/dom was built for a newer @annette\/core/);
});
