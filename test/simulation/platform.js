/** What a run has in place of a machine: a clock, timers, randomness and Web Locks, all under the script's control. */
import { seeded } from './random.js';

const { setImmediate } = globalThis;

/** Lets every promise that can go on do so. */
export const drain = () => new Promise((resolve) => setImmediate(resolve));

export class Platform {
  now = 1_700_000_000_000;
  /** The tab whose code is running, or last ran. */
  actor = undefined;
  #timers = new Map();
  #made = 0;
  #locks = new Map();
  #restore = [];

  constructor(seed) {
    const random = seeded(seed);
    this.#replace(Math, 'random', random);
    this.#replace(globalThis.crypto, 'getRandomValues', (array) => array.map(() => random() * 2 ** 32));
    this.#replace(Date, 'now', () => this.now + (this.actor?.device.skew ?? 0));
    this.#replace(globalThis, 'setTimeout', (run, delay = 0) => {
      this.#timers.set(++this.#made, { run, at: this.now + delay, tab: this.actor });
      return this.#made;
    });
    this.#replace(globalThis, 'clearTimeout', (id) => this.#timers.delete(id));
    this.#replace(globalThis, 'navigator', { locks: { request: (name, run) => this.#lock(name, run) } });
  }

  end() {
    for (const restore of this.#restore) restore();
  }

  async advance(milliseconds) {
    const until = this.now + milliseconds;
    for (;;) {
      const [due] = [...this.#timers].filter(([, { at }]) => at <= until).sort((a, b) => a[1].at - b[1].at);
      if (!due) break;
      this.#timers.delete(due[0]);
      this.now = Math.max(this.now, due[1].at);
      this.actor = due[1].tab;
      due[1].run();
      await drain();
    }
    this.now = until;
  }

  /** A browser frees the locks of a tab that has died. */
  release(tab) {
    for (const lock of this.#locks.values()) if (lock.holder === tab) lock.free();
  }

  #lock(name, run) {
    const lock = this.#locks.get(name) ?? { last: Promise.resolve() };
    this.#locks.set(name, lock);
    let free;
    const result = lock.last.then(() => {
      const running = run();
      // It has just asked its storage for something, which tells whose it is.
      Object.assign(lock, { holder: this.actor, free });
      if (this.actor.dead) free();
      return running;
    });
    lock.last = new Promise((resolve) => (free = resolve));
    result.then(free, free);
    return result;
  }

  #replace(holder, name, value) {
    const field = Object.getOwnPropertyDescriptor(holder, name);
    Object.defineProperty(holder, name, { value, configurable: true, writable: true });
    this.#restore.push(() => (field ? Object.defineProperty(holder, name, field) : delete holder[name]));
  }
}
