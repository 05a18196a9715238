import { AnnetteError } from '../errors.ts';
import { endBatch, type Failure } from '../signals/graph.ts';
import { runWithOwner } from '../signals/owner.ts';
import { toChangeSet } from './change-set.ts';
import type { Entry } from './journal.ts';
import type { ChangeInfo } from './types.ts';

const ROUND_LIMIT = 10_000;

/** The change that listeners or effects are reacting to. */
export let reactingTo: ChangeInfo | undefined;
/** Calls wait in line, so every listener hears of changes in commit order even when one of them writes. */
let line: [() => void, ChangeInfo][] = [];
let delivering = false;

/** For a recorder: calls `task` once every recorder has run, and before the listeners of this commit. */
export function afterRecording(task: () => void, change: ChangeInfo): void {
  line.push([task, change]);
}

/** Splits entries into one run for each network and change, keeping their order within a network. */
function group(entries: Entry[]): Entry[][] {
  const runs: Entry[][] = [];
  for (const entry of entries) {
    const run = runs.findLast((each) => each[0]!.journal === entry.journal);
    if (run?.[0]!.change === entry.change) run.push(entry);
    else runs.push([entry]);
  }
  return runs;
}

function drain(): Failure | undefined {
  let failure: Failure | undefined;
  delivering = true;
  for (let rounds = 0; line.length; rounds++) {
    const round = line;
    line = [];
    if (rounds > ROUND_LIMIT) {
      const message = `Listeners keep writing in answer to "${round[0]![1].name}". Make them ignore their own changes.`;
      failure ??= { error: new AnnetteError('cycle', message) };
      break;
    }
    for (const [call, change] of round) {
      reactingTo = change;
      try {
        call();
      } catch (error) {
        failure ??= { error };
      }
    }
  }
  delivering = false;
  return failure;
}

/** Tells recorders, listeners and tasks of a commit, then ends its batch. The first error is thrown last. */
export function deliver(change: ChangeInfo, entries: Entry[], tasks: (() => void)[]): void {
  const outer = reactingTo;
  let failure: Failure | undefined;
  runWithOwner(undefined, () => {
    for (const run of group(entries)) {
      const { journal, change } = run[0]!;
      for (const recorder of journal.recorders) {
        try {
          recorder(run, change);
        } catch (error) {
          failure ??= { error };
        }
      }
      if (!journal.listeners.size || !run.some((entry) => entry.targets.length)) continue;
      const set = toChangeSet(run, change);
      for (const listener of journal.listeners) {
        line.push([() => journal.listeners.has(listener) && listener(set), change]);
      }
    }
    for (const task of tasks) line.push([task, change]);
    const late = delivering ? undefined : drain();
    failure ??= late;
  });
  reactingTo = change;
  try {
    endBatch();
  } catch (error) {
    failure ??= { error };
  }
  reactingTo = outer;
  if (failure) throw failure.error;
}
