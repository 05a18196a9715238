import { Formats } from '@annette/core/internal';

/** A short name for a text, the same on every replica. */
export function digest(text: string): string {
  const first = Formats.fnv(text);
  return first.toString(36) + Formats.fnv(text, ~first).toString(36);
}

/** A short name that no other replica will make. */
export function randomName(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(9)), (byte) => (byte % 36).toString(36)).join('');
}
