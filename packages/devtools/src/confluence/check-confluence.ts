import { type NetworkLike, untrack } from '@annette/core';
import { fail } from '@annette/core/internal';
import { checkCount } from '../check-count.ts';
import { sharedLength, shrink } from './shrink.ts';
import { type Chooser, indexOfLeast, type Run, Trials } from './trial.ts';

/** Options of `checkConfluence`. */
export interface ConfluenceOptions<Target> {
  /** How many reductions to try. The default is 100. */
  runs?: number;
  /** The same seed tries the same orders. The default is 1. */
  seed?: number;
  /** How many interactions one reduction may take. The default is 10,000. */
  limit?: number;
  /** What to compare. The default is the whole net, with its values and atoms. */
  observe?: (target: Target) => unknown;
}

/** One firing. An agent that was there from the start has its place after its name, as in `Account#0`. */
export interface ScheduledStep {
  readonly rules: readonly string[];
  readonly agents: readonly [string, string];
}

/** What `checkConfluence` found. `message` says all of it in words. */
export type ConfluenceReport = {
  readonly runs: number;
  /** How many of the runs had an order of their own. */
  readonly orders: number;
  readonly message: string;
} & (
  | { readonly confluent: true }
  | {
      readonly confluent: false;
      /** The rules whose order matters. */
      readonly rules: readonly string[];
      /** The beginnings of two reductions, alike until those rules fire. */
      readonly schedules: readonly [readonly ScheduledStep[], readonly ScheduledStep[]];
      /** What each reduction ended with and the other did not. */
      readonly results: readonly [readonly string[], readonly string[]];
    }
);

const MAX_LINES = 8;

/** Marsaglia's xorshift: enough to pick wires, and the same in every engine. */
function randomFrom(seed: number): () => number {
  let state = Math.imul(seed ^ 0x5bd1e995, 0x9e3779b1) || 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

/** A fair pick at each step seldom holds one wire back for long, so every other run ranks the wires once instead. */
function chooserFor(run: number, random: () => number): Chooser {
  if (run === 1) return (keys) => keys.length - 1;
  if (run % 2) return (keys) => Math.floor(random() * keys.length);
  const ranks = new Map<number, number>();
  return (keys) => indexOfLeast(keys.map((key) => ranks.get(key) ?? ranks.set(key, random()).get(key)!));
}

function onlyIn({ lines }: Run, other: Run): string[] {
  const spare = new Map<string, number>();
  for (const line of other.lines) spare.set(line, (spare.get(line) ?? 0) + 1);
  const own = lines.filter((line) => spare.set(line, (spare.get(line) ?? 0) - 1).get(line)! < 0);
  return own.length > MAX_LINES ? [...own.slice(0, MAX_LINES), `… ${own.length - MAX_LINES} more`] : own;
}

function explain(pair: [Run, Run]): Omit<ConfluenceReport & { confluent: false }, 'runs' | 'orders'> {
  const shared = sharedLength(pair);
  const both = <T>(map: (run: Run, other: Run) => T): [T, T] => [
    map(pair[0], pair[1]),
    map(pair[1], pair[0]),
  ];
  const schedules = both(({ firings }, other) => {
    // The rival does not come next if the first firing took it away.
    const swapped = firings[shared + 1]?.key === other.firings[shared]?.key;
    return firings.slice(0, shared + (swapped ? 2 : 1)).map(({ rules, agents }) => ({ rules, agents }));
  });
  const rules = [...new Set(pair.flatMap(({ firings }) => firings[shared]?.rules ?? []))];
  const results = both(onlyIn);
  const tell = (side: 0 | 1): string[] => [
    side ? 'Another order:' : 'One order:',
    ...schedules[side].map(
      (step, at) => `  ${at + 1}. ${step.rules.join(', ')} on ${step.agents.join(' >< ')}`,
    ),
    ...results[side].map((line) => `  ends with ${line}`),
  ];
  const hidden = results.flat().length ? [] : ['The results differ in their wiring, or deep inside a value.'];
  const heading = `The result depends on the order of ${rules.map((rule) => `"${rule}"`).join(' and ')}.`;
  return {
    confluent: false,
    rules,
    schedules,
    results,
    message: [heading, ...tell(0), ...tell(1), ...hidden].join('\n'),
  };
}

/**
 * Reduces a net in many orders and compares the results. `build` must make the same net afresh on each call, and
 * leave it unreduced. Agreement is evidence and not proof; a disagreement is always real.
 */
export function checkConfluence<Target extends NetworkLike>(
  build: () => Target,
  { runs = 100, seed = 1, limit = 10_000, observe }: ConfluenceOptions<Target> = {},
): ConfluenceReport {
  if (typeof build !== 'function')
    fail('invalid-argument', 'checkConfluence() needs a function that builds a network.');
  if (!Number.isInteger(seed))
    fail('invalid-argument', `The option "seed" needs a whole number, not ${String(seed)}.`);
  checkCount('runs', runs, Number.MAX_SAFE_INTEGER);
  const trials = new Trials(build, checkCount('limit', limit), observe);
  const random = randomFrom(seed);
  const orders = new Set<string>();
  const attempt = (choose: Chooser): Run => {
    const run = trials.run(choose);
    orders.add(run.firings.map(({ key }) => key).join());
    return run;
  };
  const checkRepeats = (run: Run): void => {
    const again = trials.follow(run.firings.map(({ key }) => key));
    if (again.outcome === run.outcome) return;
    fail(
      'unstable-build',
      `One order gave two results (${onlyIn(run, again)[0]}, then ${onlyIn(again, run)[0]}). ` +
        'Keep clocks, random numbers and shared objects out of the net, or leave them out with "observe".',
    );
  };
  return untrack(() => {
    const first = attempt(() => 0);
    checkRepeats(first);
    for (let count = 1; count < runs; count++) {
      const other = attempt(chooserFor(count, random));
      if (other.outcome === first.outcome) continue;
      checkRepeats(other);
      const pair = shrink(first, other, (keys) => trials.follow(keys));
      return { runs: count + 1, orders: orders.size, ...explain(pair) };
    }
    const message = first.firings.length
      ? `${runs} runs in ${orders.size} ${orders.size > 1 ? 'orders' : 'order'} gave the same result.`
      : 'No wire was waiting, so there was nothing to reorder.';
    return { confluent: true, runs, orders: orders.size, message };
  });
}
