/** The kinds of container. Each is also the character that starts the path segments of its children. */
export const OBJECT = '.';
export const LIST = '#';
export const MAP = ':';
export const SET = '+';
export type Shape = typeof OBJECT | typeof LIST | typeof MAP | typeof SET;

export type Fields = Record<string, unknown>;

/** The shape of a plain container; nothing for any other value. */
export function shapeOf(value: unknown): Shape | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  const proto: unknown = Object.getPrototypeOf(value);
  if (proto === Object.prototype || !proto || !Object.getPrototypeOf(proto)) return OBJECT;
  if (Array.isArray(proto)) return LIST;
  return proto === Map.prototype ? MAP : proto === Set.prototype ? SET : undefined;
}

/** Assigns an own property, even one named `__proto__`. */
export function setField(object: object, key: string, value: unknown): void {
  if (key !== '__proto__') (object as Fields)[key] = value;
  else Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}
