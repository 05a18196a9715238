import { readFileSync } from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import { snapshot } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import { expect, test } from 'vitest';
import { createNetwork } from '../index.ts';

const V1 = readFileSync(new URL('fixtures/v1.txt', import.meta.url), 'utf8');
const END = [['jam'], ['milk', { title: 'tea' }]];

function setUp() {
  const app = createNetwork('app');
  const List = app.withConnections(app.Agent.factory('List'), {
    push: (list, item) => list.value.push(item),
    take: (list, other) => list.value.push(...other.value.splice(0)),
    sorted: (list, items) => (list.value = items.sort()),
    fail: () => JSON.parse('{'),
  });
  const story = app.storyline(List, function* (list, { spawn }) {
    yield* list.push({ title: 'tea' });
    const other = yield* spawn(List, ['milk']);
    yield* other.take(list);
    yield* list.push('jam');
    return other;
  });
  const values = () => app.network.getAllAgents().map(({ value }) => snapshot(value));
  const calling = (method, ...args) =>
    app.storyline(List, function* (list) {
      yield* list[method](...args);
    });
  return { ...app, List, story, values, calling };
}

test('recording touches nothing, and each apply is one change with data of its own', () => {
  const { List, story, values, network } = setUp();
  expect(values()).toEqual([]);
  const list = List([]);
  const history = network.registerPlugin(undoRedo());
  story.apply(list).value[1].title = 'coffee';
  history.undo();
  history.undo();
  expect(values()).toEqual([[]]);
  story.apply(list);
  expect(values()).toEqual(END);
});

test('arguments are copied on recording, and a method may change its copy', () => {
  const { List, calling } = setUp();
  const items = [2, 1];
  const story = calling('sorted', items);
  items.push(0);
  expect([story.apply(List([])).value, story.steps[0].args]).toEqual([[1, 2], [{ value: [2, 1] }]]);
});

test('a step that throws takes the earlier ones back', () => {
  const { List, storyline, values } = setUp();
  const story = storyline(List, function* (list) {
    yield* list.push(1);
    yield* list.fail();
  });
  expect(() => story.apply(List([]))).toThrow(SyntaxError);
  expect(values()).toEqual([[]]);
});

test('a player goes back through the states that it went forward through', () => {
  const { List, story, values } = setUp();
  const player = story.play(List([]));
  const states = [values()];
  while (player.forward()) states.push(values());
  expect([player.position, player.agents.length, states[4]]).toEqual([4, 2, END]);
  while (player.back()) expect(values()).toEqual(states[player.position]);
  for (const position of [3, 1, 4, 0, 2]) {
    player.seek(position);
    expect(values()).toEqual(states[position]);
  }
  expect(() => player.seek(5)).toThrow('from 0 to 4');
});

test('going back keeps what others did, and a rollback puts the player back', () => {
  const { List, story, values, network } = setUp();
  const list = List([]);
  const player = story.play(list);
  player.forward();
  list.value.unshift('mine');
  expect(() => network.transaction(() => [player.seek(4), list.fail()])).toThrow(SyntaxError);
  expect(player.position).toBe(1);
  player.back();
  expect(values()).toEqual([['mine']]);
});

test('version 1 is written as frozen, and read with a byte-order mark and CRLF too', () => {
  for (const text of [V1, `\uFEFF${JSON.stringify(JSON.parse(V1), null, 2).replaceAll('\n', '\r\n')}`]) {
    const { List, story, storyline, values } = setUp();
    expect(story.serialize({ format: 'json' })).toBe(V1.trim());
    expect(storyline.deserialize(List, text).apply(List([])).value).toEqual(END[1]);
    expect(values()).toEqual(END);
  }
});

test('JSON refuses what it would change, and a codec carries it', () => {
  const { List, calling } = setUp();
  const story = calling('push', { at: new Date(5) });
  expect(() => story.serialize()).toThrow('a Date at "steps.0.args.0.value.at"');
  const codec = {
    encode: (value) => serialize(value).toString('base64'),
    decode: (text) => deserialize(Buffer.from(text, 'base64')),
  };
  const copy = story.deserialize(story.serialize({ codec }), { codec });
  expect(copy.apply(List([])).value[0].at).toEqual(new Date(5));
  expect(story.deserialize(calling('push', undefined).serialize()).apply(List([])).value).toEqual([
    undefined,
  ]);
  expect(() => story.serialize({ format: 'xml' })).toThrow('no format "xml"');
});

test.each([
  ['cut short', V1.slice(0, 90), 'invalid-storyline'],
  ['empty', '', 'invalid-storyline'],
  ['not text', undefined, 'invalid-storyline'],
  ['other JSON', 'null', 'invalid-storyline'],
  ['too deep', V1.replace('"jam"', '['.repeat(50_000) + ']'.repeat(50_000)), 'invalid-storyline'],
  ['without a version', V1.replace('"version":1', '"version":"1"'), 'invalid-storyline'],
  ['newer', V1.replace('"version":1', '"version":2'), 'unsupported-version'],
  ['for another kind', V1.replace('"agentName":"List"', '"agentName":"Set"'), 'invalid-storyline'],
  ['with an unknown method', V1.replace('take', 'constructor'), 'unknown-method'],
  ['with an unknown kind', V1.replace('"name":"List"', '"name":"Set"'), 'unknown-kind'],
  ['with an agent not yet spawned', V1.replace('"agent":0', '"agent":1'), 'invalid-storyline'],
  ['with a bad argument', V1.replace('{"agent":0}', '{"agent":7}'), 'invalid-storyline'],
  ['with a bad result', V1.replace('"result":1', '"result":-1'), 'invalid-storyline'],
])('a text that is %s is refused', (_, text, code) => {
  expect(() => setUp().story.deserialize(text)).toThrow(expect.objectContaining({ code }));
});

test('mistakes in recording and applying name their cause', () => {
  const { List, storyline, calling, story, Agent } = setUp();
  const record = (body) => () =>
    storyline(List, function* (list) {
      yield* body(list);
    });
  expect(() => calling('pop')).toThrow('List has no method "pop"');
  expect(record((list) => list.push(list.value))).toThrow('no value while');
  expect(record((list) => list.push({ list }))).toThrow('as an argument of its own');
  expect(() => storyline(List, async function* () {})).toThrow('function*');
  expect(() => story.apply(Agent('Other', []))).toThrow('applies to a List, not to Other');
  expect(() => story.apply(setUp().List([]))).toThrow('is not in network');
});
