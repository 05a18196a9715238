import { Agent, atom, createCtx, type Network } from '@annette/core';
import { expectTypeOf, test } from 'vitest';
import { Awareness } from 'y-protocols/awareness';
import * as Y from 'yjs';
import {
  applyUpdate,
  ConflictResolver,
  conflictStrategies,
  createPresence,
  createSharedList,
  defineUpdater,
  ListUpdater,
  replicate,
  SyncNetwork,
  syncOverPort,
  TextUpdater,
} from './index.ts';

test('values keep their types', () => {
  expectTypeOf(createSharedList(['a']).value).toEqualTypeOf<string[]>();
  const Toggle = defineUpdater({ type: 'toggle', apply: (value: boolean, _operation: object) => !value });
  expectTypeOf(applyUpdate({ on: true }, Toggle({}, ['on']))).toEqualTypeOf<{ on: boolean }>();
  new ConflictResolver().registerStrategy(conflictStrategies.custom<number>('sum', (a, b) => a + b));
  const presence = createPresence(new Awareness(new Y.Doc()), { x: 0 });
  expectTypeOf(presence.peers.value.get(1)?.x).toEqualTypeOf<number | undefined>();
  // @ts-expect-error: x is a number
  presence.update({ x: 'left' });
});

test('networks, contexts and ports are accepted as they are', () => {
  expectTypeOf(SyncNetwork('n', 'a')).toExtend<Network>();
  const replica = replicate(createCtx(), new Y.Doc(), { fields: { Board: { likes: 'counter' } } });
  expectTypeOf(replica.getText(Agent('A', ''))).toEqualTypeOf(replica.getText(atom('')));
  for (const port of [new MessageChannel().port1, new BroadcastChannel('c'), new Worker('w')])
    syncOverPort(replica.doc, port);
});

test('wrong operations do not compile', () => {
  // @ts-expect-error: a move needs `to`
  ListUpdater({ type: 'move', from: 0 });
  // @ts-expect-error: text takes strings
  TextUpdater({ type: 'insert', position: 0, value: 1 });
});
