import { listenToReads } from './track.ts';

/** Notes what plain code reads, to tell a result that was worked out from the present state from one that was not. */
export class Reads {
  private readonly turns = new WeakMap<object, { recent: boolean }>();
  private turn: { recent: boolean } | undefined;

  readonly stop = listenToReads((source) => this.turns.set(source, (this.turn ??= this.begin())));

  /** When the field was last read: `just` now, by the code that has returned to the caller's `await`, or `earlier`. */
  of(state: Record<PropertyKey, unknown>, key: PropertyKey): 'just' | 'earlier' | undefined {
    let turn: { recent: boolean } | undefined;
    const stop = listenToReads((source) => (turn = this.turns.get(source)), true);
    void state[key];
    stop();
    return turn && (turn.recent ? 'just' : 'earlier');
  }

  /** Whoever awaits a function goes on one microtask after it returns, so a turn stays recent for two. */
  private begin(): { recent: boolean } {
    const turn = { recent: true };
    queueMicrotask(() => {
      this.turn = undefined;
      queueMicrotask(() => (turn.recent = false));
    });
    return turn;
  }
}
