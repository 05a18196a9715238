import { Agent, snapshot } from '@annette/core';
import { AtomValues } from '@annette/core/internal';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { peer } from '../../test/replicas.ts';
import { SyncNetwork } from '../index.ts';

const operations = JSON.parse(
  readFileSync(new URL('../../test/fixtures/layout-1.json', import.meta.url), 'utf8'),
);

test.each(['an empty network', 'one that made the same initial values'])(
  'E4: layout 1 opens whole in %s',
  (kind) => {
    const errors = [];
    const network = SyncNetwork('n', 'n', {
      fields: { Board: { notes: 'text' } },
      onError: (error) => errors.push(error),
    });
    if (kind !== 'an empty network') {
      network.addAgent(
        Agent('Board', { notes: 'hello', cards: [{ id: 1 }, 'x', 'y'] }, undefined, { id: 'board' }),
      );
      network.addAgent(Agent('Old', 0, undefined, { id: 'old' }));
    }
    network.applyOperations(operations);
    expect(snapshot(network.getAgent('board').value)).toEqual({
      likes: 3,
      notes: 'hello 😀',
      best: 9,
      cards: ['x', { id: 2 }, { id: 1, done: true }],
      'a/b': new Map([
        [1, new Set([new Date(5), 2n])],
        ['bytes', new Uint8Array([1, 255])],
        ['odd', [NaN, undefined]],
      ]),
    });
    const wires = network
      .getAllConnections()
      .map(({ name, state, destinationPort }) => [name, state, destinationPort.name]);
    expect(wires).toEqual([['pin', 'structural', 'link']]);
    expect([network.getAllAgents().length, [...AtomValues.namedValues(network)], errors]).toEqual([
      2,
      [['theme', 'dark']],
      [],
    ]);
  },
);

test('E4: layout 2 opens whole', () => {
  const { update } = JSON.parse(
    readFileSync(new URL('../../test/fixtures/layout-2.json', import.meta.url), 'utf8'),
  );
  const doc = new Y.Doc();
  Y.applyUpdate(doc, Buffer.from(update, 'base64'));
  const { network, replica, errors } = peer(undefined, { fields: { Board: { page: 'richText' } } }, doc);
  const board = network.getAgent('board');
  expect(snapshot(board.value)).toEqual({
    likes: 2,
    notes: 'hello world',
    page: 'Title',
    tags: [{ name: 'old' }, { name: 'late' }],
    todo: [],
    done: [{ id: 'a1b2c3d4', body: 'first!' }, { body: 'second' }],
    deep: [0, 2, 4, 6, 8, 10, 12, 14, 15, 13, 11, 9, 7, 5, 3, 1],
  });
  expect(String(replica.getFragment(board, ['page']))).toBe('<paragraph><bold>Title</bold></paragraph>');
  expect([network.getAgent('back').value, network.getAllConnections().length, errors]).toEqual([1, 1, []]);
});
