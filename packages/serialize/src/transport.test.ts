import { expect, test } from 'vitest';
import {
  deserializeFromTransport as receive,
  releaseTransportScope,
  serializeForTransport as send,
} from './index.ts';

test.each([[{ refs: new Map(), scopeId: 'both' }], [{ scopeId: 'id' }], [{ refs: new Map() }]])(
  'messages share an object, which is sent once: %#',
  (options) => {
    const state = { label: 'shared' };
    const texts = [send({ state }, options), send([{}, state], options)];
    expect(receive(texts[0]).state).toBe(receive(texts[1])[1]);
    expect(texts[1]).not.toContain('shared');
  },
);

test('with no scope, or with two receivers, nothing is shared', () => {
  const state = {};
  expect(receive(send(state))).not.toBe(receive(send(state)));
  const refs = new Map();
  const [first, second] = [send(state, { refs }), send(state, { refs })];
  const scopes = new Map();
  expect(receive(first, { scopes })).toBe(receive(second, { scopes }));
  expect(() => receive(second, { scopes: new Map() })).toThrow(
    expect.objectContaining({ code: 'missing-message' }),
  );
});

test('a message that fails on either side leaves the scope as it was', () => {
  const options = { scopeId: 'failing' };
  const [a, b] = [{ name: 'a' }, { name: 'b' }];
  const first = receive(send(a, options));
  expect(() => send([b, () => {}], options)).toThrow('value[1]');
  const text = send([a, b], options);
  expect(() => receive(text.replace(']}', ',1]}'))).toThrow('damaged');
  const second = receive(text);
  expect([second[0] === first, second[1]]).toEqual([true, b]);
});

test('releasing a scope frees its objects on both sides, and lets it start again', async () => {
  const options = { scopeId: 'released' };
  const [later, ...refs] = (() => {
    const state = {};
    const copy = receive(send(state, options));
    return [send(state, options), new WeakRef(state), new WeakRef(copy)];
  })();
  expect([releaseTransportScope('released'), releaseTransportScope('released')]).toEqual([true, false]);
  await new Promise((resolve) => setTimeout(resolve));
  globalThis.gc();
  expect(refs.map((ref) => ref.deref())).toEqual([undefined, undefined]);
  expect(() => receive(later)).toThrow('was released');
  expect(receive(send({ a: 1 }, options))).toEqual({ a: 1 });
});
