import { isAgent } from '@annette/core';
import { Formats } from '@annette/core/internal';
import { serializeValue } from '../../value.ts';

function fingerprint(value: object): number {
  if (value instanceof Date) return value.getTime();
  try {
    return Formats.fnv(
      ArrayBuffer.isView(value)
        ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
        : serializeValue(value),
    );
  } catch {
    // It cannot be saved by itself, so there is nothing to compare.
    return 0;
  }
}

/** The stored objects that can change with no entry in the journal, such as a Date or an instance of a class. */
export class Opaques {
  private readonly prints = new Map<object, number>();

  readonly note = (value: object): void => {
    if (!isAgent(value)) this.prints.set(value, fingerprint(value));
  };

  clear(): void {
    this.prints.clear();
  }

  haveChanged(): boolean {
    for (const [value, print] of this.prints) if (!Object.is(fingerprint(value), print)) return true;
    return false;
  }
}
