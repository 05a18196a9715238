/** State that a person or another library left under the key as plain JSON. */
import { Formats, isPlainObject, shapeOf } from '@annette/core/internal';
import { emptyImage, type Image, nameAll } from './image.ts';

/** Takes the state out of the wrapping of zustand or redux-persist, with its version. */
function unwrap(data: unknown): [state: unknown, version: unknown] {
  if (!isPlainObject(data)) return [data, 0];
  if (Object.keys(data).sort().join() === 'state,version') return [data.state, data.version];
  if (typeof data._persist !== 'string') return [data, 0];
  const { _persist, ...state } = Object.fromEntries(
    Object.entries(data).map(([key, text]) => [key, JSON.parse(text as string) as unknown]),
  );
  return [state, (_persist as { version?: unknown } | null)?.version];
}

/** Nothing if the text is no such JSON, or cannot be the state of a network with these `defaults`. */
export function readPlainJson(text: string, defaults: Image['agents'], newest: number): Image | undefined {
  if (/"annette"\s*:/.test(text.slice(0, 64))) return undefined;
  let state: unknown, version: unknown;
  try {
    [state, version] = unwrap(JSON.parse(text.trim()));
  } catch {
    return undefined;
  }
  // What was ours and has lost its header is damaged.
  if (isPlainObject(state) && Array.isArray(state.data) && 'kind' in state) return undefined;
  const image = emptyImage(Number.isInteger(version) ? Math.max(0, Math.min(version as number, newest)) : 0);
  const [only] = defaults.size === 1 ? defaults : [];
  const isById =
    isPlainObject(state) &&
    (!only || (Object.hasOwn(state, only[0]) && !Object.hasOwn(Object(only[1].value) as object, only[0])));
  if (isById) {
    for (const [key, value] of Object.entries(state as object)) {
      if (defaults.has(key)) image.agents.set(key, { ...defaults.get(key)!, value });
      else image.unclaimed.push((image.atoms.set(key, value), key));
    }
  } else if (only && (only[1].value == null || shapeOf(state) === shapeOf(only[1].value))) {
    image.agents.set(only[0], { ...only[1], value: state });
  } else return undefined;
  return nameAll(image, String(Formats.fnv(text)));
}
