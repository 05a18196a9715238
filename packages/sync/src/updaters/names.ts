/** The agents that carry one edit to a shared type. They are never replicated: only what they do is. */
export function isUpdaterName(name: string): boolean {
  return (
    name === 'TextUpdater' || name === 'ListUpdater' || name === 'MapUpdater' || name === 'CounterUpdater'
  );
}
