/** These files stand for users' data. Never write one again: add new ones for a new format. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { everything, notesApp, outcome, rules } from '../test/samples.ts';
import {
  deserializeAgent,
  deserializeFromTransport,
  deserializeNetwork,
  deserializeValue,
  serializeValue,
} from './index.ts';
import { memoryStorage } from './storage/index.ts';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), 'utf8').trim();

test('format 1: a value with every tag is read, and is still what is written', () => {
  expect(deserializeValue(fixture('v1-value'))).toStrictEqual(everything());
  expect(serializeValue(everything())).toBe(fixture('v1-value'));
});

test('format 1: an agent, and a network in the middle of a reduction', () => {
  const agent = deserializeAgent(fixture('v1-agent'));
  expect([agent._agentId, agent.name, agent.value, agent.ports.later.type]).toEqual([
    'job',
    'Job',
    { n: 1 },
    'wait',
  ]);
  expect(outcome(deserializeNetwork(fixture('v1-network'), { rules }))).toEqual([7, 'abcd', 'counted 5']);
});

test('format 1: two messages of a scope', () => {
  const { shared } = deserializeFromTransport(fixture('v1-transport-1'));
  expect(shared).toEqual({ n: 1 });
  expect(deserializeFromTransport(fixture('v1-transport-2'))[0]).toBe(shared);
});

const stored = (name) =>
  memoryStorage(name.startsWith('v1') ? { k: fixture(name) } : JSON.parse(fixture(name)));

test.each(['v1-stored', 'v1-compressed'])('one write upgrades what persist stored: %s', async (name) => {
  const storage = stored(name);
  const { saved, network } = notesApp(storage);
  await saved.flush();
  network.dispose();
  expect(storage.getItem('k')).toContain('"kind":"checkpoint"');
  expectNotes(storage);
});

test.each(['v1-stored', 'v1-compressed', 'v2-checkpoint', 'v2-log'])(
  'what persist stored opens, with its history: %s',
  (name) => expectNotes(stored(name)),
);

function expectNotes(storage) {
  const { settings, list, network, history, ctx, score } = notesApp(storage);
  const view = () => [
    settings.value,
    list.value.items,
    ctx.get(score),
    network.getAllConnections().map((wire) => wire.destination.value),
  ];
  const at = new Date(1e12);
  expect(view()).toEqual([{ theme: 'dark', tips: {} }, [{ text: 'Write', at }], 3, ['Work']]);
  while (history.undo());
  expect(view()).toEqual([{ theme: 'light', tips: { welcome: true } }, [], 0, []]);
  while (history.redo());
  expect(view()).toEqual([{ tips: {} }, [{ text: 'Rewrite', at }], 3, ['Work']]);
}
