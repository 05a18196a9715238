/** 32-bit FNV-1a of bytes, or of a text's UTF-16 code units. Stored formats depend on it. */
export function fnv(data: string | Uint8Array, start = 0x811c9dc5): number {
  let hash = start;
  for (let at = 0; at < data.length; at++) {
    hash = Math.imul(hash ^ (typeof data === 'string' ? data.charCodeAt(at) : data[at]!), 0x01000193);
  }
  return hash >>> 0;
}
