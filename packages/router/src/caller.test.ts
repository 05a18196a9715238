import { expect, onTestFinished, test } from 'vitest';
import { Caller } from './caller.ts';

test('where stacks tell nothing, a loader is still never taken for another caller', async () => {
  const { prepareStackTrace } = Error;
  Error.prepareStackTrace = () => '';
  onTestFinished(() => void (Error.prepareStackTrace = prepareStackTrace));
  const caller = new Caller();
  const inside = caller.run(async () => (await null, caller.isInside()));
  expect([caller.isInside(), await inside, caller.isInside()]).toEqual([false, true, false]);
});
