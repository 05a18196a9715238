/** An atom with no name is passed over by storage and replicas, which is easy to miss until its value is gone. */
import { AtomEdit } from '../atoms/cell.ts';
import type { NetworkEntry } from '../net/change-set.ts';
import type { NetworkLike } from '../net/network.ts';
import { networkNodeOf } from '../net/network-node.ts';
import { onCleanup } from '../signals/owner.ts';

declare const process: { env: { NODE_ENV?: string } };

function isDevelopment(): boolean {
  try {
    return process.env.NODE_ENV !== 'production';
  } catch {
    // No bundler has said which it is.
    return false;
  }
}

/** In development, warns of the first such atom that the user writes to, until the current owner ends. */
export function warnOfUnnamed(target: NetworkLike, plugin: string, fate: string): void {
  if (!isDevelopment()) return;
  let isTold = false;
  const stop = networkNodeOf(target).journal.record((entries, change) => {
    if (isTold || change.origin !== 'local') return;
    for (const { edit } of entries as NetworkEntry[]) {
      if (isTold || !(edit instanceof AtomEdit) || edit.cell.name !== undefined) continue;
      isTold = true;
      console.warn(
        `${plugin}: the atom ${String(edit.cell.atom)} has no name, so it is not ${fate}. Give it one with withName(), or keep it in a signal.`,
      );
    }
  });
  onCleanup(stop);
}
