/** The storage that the tabs of one device share, with its faults. */
export class Disk {
  items = new Map();
  /** Calls that a slow storage has yet to carry out, and news that it has yet to pass on. */
  waiting = [];
  /** How the next write goes wrong: `refused`, or `landed` for one that is made and reports failure. */
  fault = undefined;
  full = false;
  writes = 0;
  #listeners = new Set();

  constructor(platform, { slow, notifies }) {
    Object.assign(this, { platform, slow, notifies });
  }

  storageFor(tab) {
    const call =
      (operation) =>
      (...args) => {
        this.platform.actor = tab;
        if (tab.dead) return new Promise(() => {});
        if (!this.slow) return operation(...args);
        return new Promise((resolve, reject) => {
          this.waiting.push(() => {
            if (tab.dead) return;
            this.platform.actor = tab;
            try {
              resolve(operation(...args));
            } catch (error) {
              reject(error);
            }
          });
        });
      };
    const subscribe = (key, callback) => {
      const listener = { tab, key, callback };
      this.#listeners.add(listener);
      return () => this.#listeners.delete(listener);
    };
    return {
      getItem: call((key) => this.items.get(key) ?? null),
      setItem: call((key, text) => this.#write(tab, key, text)),
      removeItem: call((key) => this.#write(tab, key, null)),
      ...(this.notifies && { subscribe }),
    };
  }

  #write(tab, key, text) {
    const { fault } = this;
    this.fault = undefined;
    if (fault === 'refused') throw new Error('The disk refused.');
    if (this.full && text?.length > (this.items.get(key)?.length ?? 0)) throw new Error('The disk is full.');
    if (text === null) this.items.delete(key);
    else this.items.set(key, text);
    this.writes++;
    for (const listener of this.#listeners) {
      if (listener.key !== key || listener.tab === tab) continue;
      this.waiting.push(() => {
        this.platform.actor = listener.tab;
        if (!listener.tab.dead && this.#listeners.has(listener))
          listener.callback(this.items.get(key) ?? null);
      });
    }
    // A tab can die between any two writes.
    if (tab.fuse !== undefined && !tab.fuse--) tab.kill();
    if (fault === 'landed') throw new Error('The disk timed out.');
  }
}
