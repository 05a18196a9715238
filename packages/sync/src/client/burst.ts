/** A loop that writes thousands of times would pass the server's limit on messages, so its updates are merged. */
import * as Y from 'yjs';

/** So many updates of one task are sent at once, each by itself. */
const SINGLE = 20;
/** A merged update is closed at this many bytes, which keeps merging quick and a message small. */
const BYTES = 8192;

/** Returns a function that takes each update, and has sent all by the end of the task. */
export function mergingBursts(send: (update: Uint8Array) => void): (update: Uint8Array) => void {
  let [count, bytes] = [0, 0];
  const held: Uint8Array[] = [];
  const flush = (): void => {
    bytes = 0;
    if (held.length) send(Y.mergeUpdates(held.splice(0)));
  };
  return (update) => {
    if (!count++) queueMicrotask(() => ((count = 0), flush()));
    if (count <= SINGLE) return send(update);
    held.push(update);
    if ((bytes += update.length) >= BYTES) flush();
  };
}
