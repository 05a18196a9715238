import { Agent, snapshot } from '@annette/core';
import { AtomValues } from '@annette/core/internal';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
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
