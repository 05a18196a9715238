import type { Codec } from '../codec.ts';
import { fail } from '../errors.ts';
import { Kind, kindOf } from '../values/node.ts';

const DEPTH_LIMIT = 200;

function check(value: unknown, path: string[]): void {
  if (value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value))
    return;
  const kind = kindOf(value);
  if (kind !== Kind.Object && kind !== Kind.Array) {
    const type = typeof value === 'object' ? value.constructor?.name : typeof value;
    const what = value === undefined || typeof value === 'number' ? String(value) : `a ${type}`;
    fail('not-json', `JSON cannot hold ${what} at "${path.join('.')}". Pass a codec that can.`);
  }
  if (path.length >= DEPTH_LIMIT) {
    fail(
      'not-json',
      `The value at "${path.slice(0, 5).join('.')}" is circular or over ${DEPTH_LIMIT} levels deep.`,
    );
  }
  for (const [key, child] of Array.isArray(value) ? value.entries() : Object.entries(value!)) {
    // JSON leaves such a field out, and it reads back the same.
    if (child === undefined && kind === Kind.Object) continue;
    path.push(String(key));
    check(child, path);
    path.pop();
  }
}

/** JSON that refuses what it would silently change, such as a Date, a Map or NaN. It ignores a byte-order mark. */
export const exactJson: Codec = {
  encode(value) {
    check(value, []);
    return JSON.stringify(value);
  },
  decode(text) {
    const value: unknown = JSON.parse(text.replace(/^\uFEFF/, ''));
    check(value, []);
    return value;
  },
};
