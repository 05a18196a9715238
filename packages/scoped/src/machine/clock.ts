/** The time source of delayed transitions, in milliseconds. */
export interface MachineClock {
  /** Deadlines are stored in this scale, so it must mean the same wherever the network is restored. */
  now(): number;
  setTimeout(callback: () => void, delay: number): unknown;
  clearTimeout(handle: unknown): void;
}

/** A clock that moves only when told to. */
export interface ManualMachineClock extends MachineClock {
  /** How many timers are set. */
  readonly pending: number;
  /** Moves on, and calls each timer at its own time, including those set along the way. */
  advance(milliseconds: number): void;
}

export const systemClock: MachineClock = {
  now: () => Date.now(),
  setTimeout: (callback, delay) => setTimeout(callback, delay),
  clearTimeout: (handle) => clearTimeout(handle as number),
};

/** Makes a clock for tests and simulations. */
export function createManualClock(start = 0): ManualMachineClock {
  type Timer = { at: number; callback: () => void };
  const timers = new Set<Timer>();
  let now = start;
  return {
    now: () => now,
    setTimeout(callback, delay) {
      const timer = { at: now + delay, callback };
      timers.add(timer);
      return timer;
    },
    clearTimeout: (timer) => void timers.delete(timer as Timer),
    get pending() {
      return timers.size;
    },
    advance(milliseconds) {
      const end = now + milliseconds;
      for (;;) {
        let next: Timer | undefined;
        for (const timer of timers) if (timer.at <= end && (!next || timer.at < next.at)) next = timer;
        if (!next) break;
        timers.delete(next);
        now = Math.max(now, next.at);
        next.callback();
      }
      now = Math.max(now, end);
    },
  };
}
