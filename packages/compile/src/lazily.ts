/** Gives `holder` a property that is read when it is first asked for, and is plain from then on. */
export function defineLazily<T>(holder: object, key: string, read: () => T): void {
  const keep = (value: T): T => {
    Reflect.defineProperty(holder, key, { value, writable: true });
    return value;
  };
  Object.defineProperty(holder, key, {
    get: () => keep(read()),
    set: keep,
    enumerable: true,
    configurable: true,
  });
}

/** Has Node's console show values in place of `[Getter]`. */
export function shownPlain<T extends object>(holder: T): T {
  return Object.defineProperty(holder, Symbol.for('nodejs.util.inspect.custom'), {
    value: () => ({ ...holder }),
  });
}
