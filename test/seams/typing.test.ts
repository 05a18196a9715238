// @vitest-environment happy-dom
import { atomWithDefault, connectText, createCtx, Network, replicate, RESET, withName } from 'annette';
import { expect, test } from 'vitest';
import * as Y from 'yjs';

const send = (from, to) => Y.applyUpdate(to.doc, Y.encodeStateAsUpdate(from.doc));

test('a bound field tells a replica where its edit was', () => {
  const [a, b] = [1, 2].map(() => {
    const app = Network('app');
    return { text: app.state('text', 'an ant', { fields: 'text' }), doc: replicate(app, new Y.Doc()).doc };
  });
  const field = document.createElement('input');
  connectText(field, a.text);
  field.value = 'ant';
  field.setSelectionRange(0, 0);
  field.dispatchEvent(new Event('input'));
  b.text.value = 'an big ant';
  send(b, a);
  expect(field.value).toBe('big ant');
});

test('an atom that is reset to its derived default is so on other replicas', () => {
  const count = atomWithDefault(() => 1).pipe(withName('count'));
  const [a, b] = [createCtx(), createCtx()].map((ctx) => ({ ctx, doc: replicate(ctx, new Y.Doc()).doc }));
  for (const value of [9, RESET]) a.ctx.set(count, value);
  send(a, b);
  expect(b.ctx.get(count)).toBe(1);
});
