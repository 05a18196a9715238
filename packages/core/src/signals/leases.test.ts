import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { collected } from '../../../../tooling/collect.ts';
import { Agent, atom, computed, createCtx, effect, Network, onObserved, signal } from '../index.ts';

test('a computed that is read after each of many writes is not checked for those that miss it', () => {
  const [mine, other] = [signal(0), signal(0)];
  const inner = computed(() => mine.value);
  const outer = computed(() => inner.value);
  for (let i = 0; i < 4; i++) void (other.value++, outer.value);
  const { checkedAt } = inner;
  other.value++;
  expect([outer.value, inner.checkedAt]).toEqual([0, checkedAt]);
  mine.value = 1;
  expect(outer.value).toBe(1);
});

test('S2: such a computed mounts nothing, and can be collected once the task ends', async () => {
  const source = signal(0);
  const start = vi.fn();
  onObserved(source, start);
  const ref = (() => {
    const double = computed(() => source.value * 2);
    for (let i = 1; i < 5; i++) expect((source.value++, double.value)).toBe(i * 2);
    return new WeakRef(double);
  })();
  expect([await collected(ref), start.mock.calls]).toEqual([true, []]);
});

test('S1: values are right under any mix of writes, reads, effects, rollbacks and absent keys', () => {
  const step = fc.tuple(fc.nat(5), fc.nat(99), fc.nat(3));
  fc.assert(
    fc.property(
      fc.array(fc.array(fc.nat(99), { minLength: 3, maxLength: 3 }), { minLength: 8 }),
      fc.array(step, { minLength: 60, maxLength: 90 }),
      (shape, steps) => {
        const agent = Agent('Keys', { 0: 1 });
        const [net, ctx] = [Network('net', [agent]), createCtx()];
        const [count, stored] = [signal(0), atom(0)];
        const sources = [
          () => count.value,
          () => ctx.get(stored),
          () => agent.value[0] ?? 0,
          () => agent.value[1] ?? 0,
        ];
        const formula =
          (nodes, [a, b, c], limit) =>
          () =>
            nodes[a % limit]() % 2 ? nodes[b % limit]() : nodes[c % limit]() + 1;
        const [naive, cached] = [[...sources], [...sources]];
        for (const inputs of shape) {
          naive.push(formula(naive, inputs, naive.length));
          const node = computed(formula(cached, inputs, cached.length));
          cached.push(() => node.value);
        }
        const write = (at, n) =>
          at % 4 === 0
            ? (count.value = n)
            : at % 4 === 1
              ? ctx.set(stored, n)
              : n
                ? (agent.value[at % 2] = n)
                : delete agent.value[at % 2];
        const effects = [];
        for (const [kind, which, n] of steps) {
          const at = which % cached.length;
          if (kind < 3) write(which, n);
          else if (kind === 3)
            expect(() => net.transaction(() => (write(which, n), cached[at](), JSON.parse('{')))).toThrow(
              SyntaxError,
            );
          else if (kind === 4) effects.shift()?.stop();
          else {
            const watcher = { at };
            watcher.stop = effect(() => void (watcher.seen = cached[at]()));
            effects.push(watcher);
          }
          expect([cached[at](), cached.at(-1)()]).toEqual([naive[at](), naive.at(-1)()]);
          for (const watcher of effects) expect(watcher.seen).toBe(naive[watcher.at]());
        }
      },
    ),
    { seed: 3, numRuns: 200 },
  );
});
