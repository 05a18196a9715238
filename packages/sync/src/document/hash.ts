/** FNV-1a over UTF-16 code units, from a given start. It is part of the stored layout. */
export function fnv(text: string, start = 0x811c9dc5): number {
  let hash = start;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >>> 0;
}

/** A short name for a text, the same on every replica. */
export function digest(text: string): string {
  const first = fnv(text);
  return first.toString(36) + fnv(text, ~first).toString(36);
}

/** A short name that no other replica will make. */
export function randomName(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(9)), (byte) => (byte % 36).toString(36)).join('');
}
