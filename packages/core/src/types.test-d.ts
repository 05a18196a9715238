import { expectTypeOf, test } from 'vitest';
import {
  action,
  ActionRule,
  Agent,
  atom,
  computed,
  Connection,
  createCtx,
  Network,
  Port,
  read,
  RewriteRule,
  signal,
  withName,
} from './index.ts';

const counter = Agent('Counter', 0);
const box = Agent('Box', { label: '' }, { input: Port.main(), output: 'aux' });

test('agents and ports are inferred', () => {
  expectTypeOf(counter).toEqualTypeOf<Agent<'Counter', number, 'main'>>();
  expectTypeOf(box.ports.output.agent.value).toEqualTypeOf<{ label: string }>();
  expectTypeOf(Agent.factoryFrom(box)({ label: 'x' })).toEqualTypeOf(box);
  // @ts-expect-error there is no such port
  void box.ports.main;
  // @ts-expect-error there is no such port type
  Port('x', 'sideways');
});

test('factories take one, two or three type arguments', () => {
  expectTypeOf(Agent.factory<number>('A')(1).value).toBeNumber();
  expectTypeOf(Agent.factory<string>('A')('x').value).toBeString();
  expectTypeOf(Agent.factory<'A', number>('A')(1)).toEqualTypeOf<Agent<'A', number, 'main'>>();
  expectTypeOf(Agent.factory<'A', void, 'x'>('A', { ports: { x: 'aux' } })()).toEqualTypeOf<
    Agent<'A', void, 'x'>
  >();
  // @ts-expect-error the value is required
  Agent.factory<number>('A')();
});

test('handlers are inferred from ports, factories and connections', () => {
  ActionRule(counter.ports.main, Agent.factoryFrom(box).ports.input, (a, b) => {
    expectTypeOf(a).toEqualTypeOf(counter);
    expectTypeOf(b).toEqualTypeOf(box);
    return [a, Connection(a.ports.main, b.ports.output)];
  });
  RewriteRule(Connection(box.ports.input, counter.ports.main), (a) => ({
    portMapAgent1: { output: null },
    newAgents: [{ name: a.value.label, _templateId: 'x' }],
  }));
  // @ts-expect-error there is no such port
  RewriteRule(box.ports.input, counter.ports.main, { portMapAgent1: { outptu: null } });
  expectTypeOf(Network('n', [counter, box]).addAgent(box)).toEqualTypeOf(box);
});

test('atoms and sources', () => {
  const ctx = createCtx();
  const count = atom(0).pipe(withName('count'));
  const add = action((get, set, by: number) => (set(count, get(count) + by), 'done'));
  expectTypeOf(ctx.set(add, 1)).toBeString();
  expectTypeOf(ctx.get(atom(async (get) => get(count)))).toEqualTypeOf<Promise<number>>();
  expectTypeOf([read(count), read(counter), read(signal(1)), read(() => 1)]).toEqualTypeOf<number[]>();
  // @ts-expect-error wrong value type
  ctx.set(count, 'one');
  const derived = atom(() => 1);
  // @ts-expect-error a derived atom is read-only
  ctx.set(derived, 1);
  // @ts-expect-error a computed is read-only
  computed(() => 1).value = 2;
});
