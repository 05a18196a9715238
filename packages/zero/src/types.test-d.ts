import { Agent } from '@annette/core';
import { expectTypeOf, test } from 'vitest';
import { createFanout, createNetwork, fromAgent, intoAgent, intoRule, type Port } from './index.ts';

const net = createNetwork();
const [count, text] = [net.createPort<number>(), net.createPort((value: string) => value)];

test('ports carry their message type', () => {
  expectTypeOf(net.Agent('Counter', (_start: number) => ({ count }))(0).count).toEqualTypeOf<Port<number>>();
  net.pipe(count, text, (value) => value.toFixed());
  net.createPort()();
  // @ts-expect-error The messages differ.
  net.connect(count, text);
  // @ts-expect-error The messages differ.
  net.pipe(count, text);
  // @ts-expect-error The messages differ.
  createFanout([count]).add(text);
});

test('bridges carry it too', () => {
  const counter = Agent<'Counter', number>('Counter', 0);
  expectTypeOf(net.createPort(intoAgent(counter))).toEqualTypeOf<Port<number>>();
  expectTypeOf(intoRule(counter.ports.main, Agent.factory<string>('Note')))
    .parameter(0)
    .toBeString();
  fromAgent(counter, count);
  // @ts-expect-error The agent holds a number.
  fromAgent(counter, text);
});
