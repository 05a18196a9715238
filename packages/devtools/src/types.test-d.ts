import { Agent, createCtx, Network } from '@annette/core';
import { expectTypeOf, test } from 'vitest';
import { checkConfluence, createDevTools, type DevToolsState } from './index.ts';

test("a reactor's tools have its state's type", () => {
  const reactor = { network: Network('reactor'), state: { count: 0 } };
  expectTypeOf(createDevTools(reactor).getStateAt(0).state).toEqualTypeOf<{ count: number }>();
  expectTypeOf(createDevTools(createCtx()).getStateAt(0).state).toEqualTypeOf<DevToolsState>();
});

test('observe gets what build returns, and only a disagreement has rules', () => {
  const build = () => ({ network: Network('net'), total: Agent('Total', 0) });
  const report = checkConfluence(build, { observe: ({ total }) => total.value.toFixed() });
  // @ts-expect-error It may have agreed.
  void report.rules;
  if (!report.confluent) expectTypeOf(report.rules).toEqualTypeOf<readonly string[]>();
});
