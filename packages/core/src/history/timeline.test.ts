import { expect, test } from 'vitest';
import { collected } from '../../../../tooling/collect.ts';
import { Agent, Network } from '../index.ts';
import { Timeline } from './timeline.ts';

function setUp(limit) {
  const agent = Agent('Cell', 0);
  return { agent, timeline: Object.assign(new Timeline(Network('timeline', [agent])), { limit }) };
}

test('a limit keeps the latest changes, on whichever branch the present is', () => {
  const { agent, timeline } = setUp(2);
  const start = timeline.now;
  agent.value = 1;
  const fork = timeline.now;
  agent.value = 2;
  const abandoned = timeline.now;
  timeline.goTo(fork);
  agent.value = 3;
  agent.value = 4;
  expect(timeline.first).toBe(fork);
  expect(timeline.visit(abandoned, () => agent.value)).toBe(2);
  agent.value = 5;
  for (const lost of [start, fork, abandoned]) expect(() => timeline.goTo(lost)).toThrow(/cleared/);
  expect(agent.value).toBe(5);
  timeline.goTo(timeline.first);
  expect(agent.value).toBe(3);
});

test('what falls off the end is collected, even under a bookmark', async () => {
  const { agent, timeline } = setUp(2);
  const bookmark = timeline.now;
  const old = new WeakRef((agent.value = new Date()));
  for (const n of [1, 2, 3]) agent.value = n;
  expect(await collected(old)).toBe(true);
  expect(bookmark.depth).toBe(0);
});
