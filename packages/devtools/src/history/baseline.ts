import { AtomValues, type Moment, States } from '@annette/core/internal';
import type { Recording } from './recording.ts';

/** Whether the timeline can still travel to a moment. */
export function canReach(recording: Recording, moment: Moment): boolean {
  let root = moment;
  while (root.parent) root = root.parent;
  return root === recording.timeline.first;
}

/** Marks the present, and returns a function that goes back there even after the timeline has forgotten it. */
export function markBaseline(recording: Recording): (name: string) => void {
  const { network, timeline } = recording;
  // Weak, or it would keep a history alive after that has been cleared.
  const mark = new WeakRef(recording.now);
  const state = States.captureNetwork(network);
  const values = new WeakMap(
    recording.unnamedAtoms().map((atom) => [atom, AtomValues.storedValue(network, atom)]),
  );
  const restore = (): void => {
    States.restoreNetwork(network, state, { origin: 'history' });
    for (const atom of recording.unnamedAtoms())
      AtomValues.setStoredValue(network, atom, (values.has(atom) ? values : recording.firstValues).get(atom));
  };
  return (name) => {
    const moment = mark.deref();
    if (moment && canReach(recording, moment)) timeline.goTo(moment, name);
    else network.transaction(restore, { name, origin: 'history' });
  };
}
