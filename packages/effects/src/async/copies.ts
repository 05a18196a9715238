/** What a cache keeps is its own, so that changing an argument or a result afterwards changes nothing in it. */
import { clone } from '@annette/core/internal';

function bytesOf(part: object): Uint8Array | undefined {
  if (part instanceof ArrayBuffer) return new Uint8Array(part);
  return ArrayBuffer.isView(part) ? new Uint8Array(part.buffer, part.byteOffset, part.byteLength) : undefined;
}

/** The platform's mutable values become plain data, which is compared by content. */
export function copyOfKey(key: unknown): unknown {
  const instead = (part: object): unknown => {
    const isText = part instanceof URL || part instanceof URLSearchParams || part instanceof RegExp;
    const entries = (part instanceof Headers || part instanceof FormData) && [...(part as Headers)];
    const content = isText ? String(part) : entries || bytesOf(part)?.join();
    return content === undefined ? undefined : [part.constructor, content];
  };
  // In a list, since a key may be undefined.
  return clone([key], instead);
}

export function copyOfAnswer(answer: unknown): unknown {
  return clone(answer, (part) => {
    if (part instanceof URL) return new URL(part);
    if (part instanceof URLSearchParams) return new URLSearchParams(part);
    if (part instanceof ArrayBuffer) return part.slice(0);
    const isTyped = ArrayBuffer.isView(part) && !(part instanceof DataView);
    // A Buffer's own slice does not copy.
    return isTyped ? Uint8Array.prototype.slice.call(part) : undefined;
  });
}
