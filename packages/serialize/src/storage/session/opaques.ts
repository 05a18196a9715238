import { isAgent } from '@annette/core';
import { Containers, Formats, isTracked, shapeOf } from '@annette/core/internal';
import { serializeValue } from '../../value.ts';
import type { Image } from '../log/image.ts';
import type { Mirror } from './mirror.ts';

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

  /** Those that have changed since the last call, each with `false`, for the caller to tick off. */
  takeChanged(): Map<unknown, boolean> {
    const changed = new Map<unknown, boolean>();
    for (const [value, print] of this.prints) {
      const now = fingerprint(value);
      if (Object.is(now, print)) continue;
      changed.set(value, false);
      this.prints.set(value, now);
    }
    return changed;
  }
}

/** A document has `undefined` for an instance of a class. This puts the stored ones back in such places. */
export function restoreOpaques(mirror: Mirror, { agents }: Image): void {
  const isOpaque = (stored: unknown): boolean => typeof stored === 'object' && !!stored && !shapeOf(stored);
  mirror.load(() => {
    const pairs = new Map<unknown, unknown>();
    for (const [id, { value }] of agents) {
      const agent = mirror.agentOf(id);
      if (agent && agent.peek() === undefined && isOpaque(value)) agent.value = value;
      else if (agent) pairs.set(value, agent.peek());
    }
    for (const [stored, live] of pairs as Map<object, object>) {
      if (!isTracked(live) || shapeOf(stored) !== shapeOf(live)) continue;
      if (Array.isArray(live) && live.length !== (stored as unknown[]).length) continue;
      for (const key of Containers.keys(stored)) {
        const [was, now] = [stored, live].map((each) => Containers.get(each, key));
        if (now === undefined && isOpaque(was)) Containers.put(live, key, was);
        else if (shapeOf(was) && !pairs.has(was)) pairs.set(was, now);
      }
    }
  });
}
