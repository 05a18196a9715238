import type { RunProgress } from '../compile.ts';
import { plural } from '../error.ts';
import type { Profile } from '../heap/prepare.ts';
import { type Kind, leavesOf, nameOf, type ProgramData } from '../program.ts';

export function describe({ interactions, seconds, heapBytes }: RunProgress): string {
  const rate = (interactions / Math.max(seconds, 1e-6) / 1e6).toFixed(1);
  const heap = (heapBytes / 2 ** 20).toFixed(1);
  return `${plural(interactions, 'interaction')} in ${seconds.toFixed(2)} s, ${rate} million a second, ${heap} MiB of heap`;
}

/** The totals, then a line for each rule that fired, the busiest first. */
export function statistics({ kinds, rules }: ProgramData, progress: RunProgress, profile: Profile): string {
  const counts = profile.counts();
  // A wait is counted by the rule that ends it.
  const ended = new Map(
    rules
      .map(({ left, right }, index) => [left, right ? 0 : counts[index]!] as const)
      .filter(([, count]) => count),
  );
  const rows = new Map<string, { fired: number; waited: number }>();
  rules.forEach(({ left, right, at, waits }, index) => {
    const pair = [kinds[left], kinds[right]] as Kind[];
    if (pair[0]!.awaits || !counts[index]) return;
    const title = `${pair.map(nameOf).join(' >< ')}${at ? `  (${at.file}:${at.line})` : ''}`;
    const row = rows.get(title) ?? { fired: 0, waited: 0 };
    rows.set(title, row);
    row.fired += counts[index];
    for (const { agents } of waits.flatMap(leavesOf))
      for (const kind of agents) if (kinds[kind]!.awaits) row.waited += ended.get(kind) ?? 0;
  });
  const sorted = [...rows].sort(([, a], [, b]) => b.fired - a.fired);
  const width = sorted[0]?.[1].fired.toLocaleString('en').length ?? 0;
  const outside = Math.max(progress.seconds - profile.kernelSeconds, 0).toFixed(2);
  return [
    describe(progress),
    `${outside} s outside the kernel, with ${plural(profile.interpreted, 'pair')} interpreted`,
    ...sorted.map(
      ([title, { fired, waited }]) =>
        `  ${fired.toLocaleString('en').padStart(width)}  ${title}${waited ? `, after ${plural(waited, 'wait')}` : ''}`,
    ),
    '',
  ].join('\n');
}
