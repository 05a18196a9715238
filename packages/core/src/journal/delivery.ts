/** Tells recorders, listeners and tasks of a commit. None of them can stop another by throwing. */
import { AnnetteError } from '../errors.ts';
import type { Failure } from '../signals/node.ts';
import { needRoom } from '../signals/stack.ts';
import type { Entry } from './journal.ts';
import type { ChangeInfo } from './types.ts';

const ROUND_LIMIT = 10_000;

/** The change that listeners or effects are reacting to. An object, so that a `finally` can restore it with no call. */
export const reacting: { to: ChangeInfo | undefined; inEffect: boolean } = { to: undefined, inEffect: false };
/** Calls wait in line, so every listener hears of changes in commit order even when one of them writes. */
const line: [() => unknown, ChangeInfo][] = [];
let called = 0;
let delivering = false;

/** For a recorder: calls `task` once every recorder has run, and before the listeners of this commit. */
export function afterRecording(task: () => unknown, change: ChangeInfo): void {
  line.push([task, change]);
}

/** Splits entries into one run for each journal and change, keeping their order within a journal. */
function group(entries: Entry[]): Entry[][] {
  const runs: Entry[][] = [];
  for (const entry of entries) {
    const run = runs.findLast((each) => each[0]!.journal === entry.journal);
    if (run?.[0]!.change === entry.change) run.push(entry);
    else runs.push([entry]);
  }
  return runs;
}

function drain(failures: Failure[]): void {
  delivering = true;
  try {
    for (let roundEnd = line.length, rounds = 0; called < line.length;) {
      const [call, change] = line[called]!;
      if (called++ === roundEnd) {
        roundEnd = line.length;
        if (++rounds > ROUND_LIMIT) {
          const message = `Listeners keep writing in answer to "${change.name}". Make them ignore their own changes.`;
          failures.push({ error: new AnnetteError('cycle', message) });
          break;
        }
      }
      reacting.to = change;
      reacting.inEffect = false;
      try {
        call();
      } catch (error) {
        // If the writer left no stack, the rest of the line waits for the next commit.
        needRoom();
        failures.push({ error });
      }
    }
    line.length = called = 0;
  } finally {
    delivering = false;
  }
}

/** Returns the first error. */
export function deliver(change: ChangeInfo, entries: Entry[], tasks: (() => void)[]): Failure | undefined {
  const failures: Failure[] = [];
  const runs = group(entries);
  for (const run of runs) {
    const { journal, change } = run[0]!;
    const last = runs.findLast((each) => each[0]!.journal === journal) === run;
    for (const recorder of journal.recorders) {
      try {
        recorder(run, change, last);
      } catch (error) {
        failures.push({ error });
      }
    }
    if (!journal.listeners.size || !run.some((entry) => entry.targets.length)) continue;
    const summary = journal.summarize(run, change);
    for (const listener of journal.listeners)
      afterRecording(() => journal.listeners.has(listener) && listener.hear(summary), change);
  }
  for (const task of tasks) afterRecording(task, change);
  if (!delivering) drain(failures);
  return failures[0];
}
