/** A loop that writes thousands of times would pass the server's limit on messages, so its updates are merged. */
import * as Y from 'yjs';

/** So many updates of one task are sent at once, each by itself. */
const SINGLE = 20;
/** A merged update is closed at this many bytes, which keeps merging quick and a message small. */
const BYTES = 1024;

/** Takes each update, and has sent all by the end of the task. */
export class Bursts {
  private count = 0;
  private bytes = 0;
  private readonly held: Uint8Array[] = [];

  constructor(private readonly send: (update: Uint8Array) => void) {}

  add(update: Uint8Array): void {
    if (!this.count++) queueMicrotask(() => ((this.count = 0), this.flush()));
    if (this.count <= SINGLE) return this.send(update);
    if (this.bytes + update.length > BYTES) this.flush();
    this.held.push(update);
    this.bytes += update.length;
  }

  flush(): void {
    this.bytes = 0;
    if (this.held.length) this.send(Y.mergeUpdates(this.held.splice(0)));
  }
}
