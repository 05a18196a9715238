/** What is saved by name, because the reader has its own copy. */
import { fail, toRaw } from '@annette/core/internal';

/** How a class with private state, or one that extends a built-in, becomes data and back. */
export interface ClassCodec<Instance, Data> {
  save(instance: Instance): Data;
  load(data: Data): Instance;
}

export interface RegisteredClass {
  readonly name: string;
  readonly prototype: object;
  readonly codec: ClassCodec<object, unknown> | undefined;
}

export const referencesById = /* @__PURE__ */ new Map<string, unknown>();
export const referenceIds = /* @__PURE__ */ new Map<unknown, string>();
export const classesByName = /* @__PURE__ */ new Map<string, RegisteredClass>();
export const classesByPrototype = /* @__PURE__ */ new Map<unknown, RegisteredClass>();

function checkName(caller: string, name: unknown): void {
  if (typeof name !== 'string' || !name)
    fail('invalid-argument', `${caller} needs a name that is text, and not empty.`);
}

/**
 * Has a function, an object or a symbol saved as its `id`, and returns it. The reader registers its own under
 * the same id. A second use of an id replaces the first, as hot reloading needs.
 */
export function registerIsomorphicReference<T extends object | symbol>(id: string, value: T): T {
  checkName('registerIsomorphicReference', id);
  if (Object(value) !== value && typeof value !== 'symbol')
    fail('invalid-argument', `Reference "${id}" must be a function, an object or a symbol.`);
  referencesById.set(id, value);
  referenceIds.set(toRaw(value), id);
  return value;
}

/**
 * Lets instances of a class be saved under `name`, and returns the class. With no `codec`, their own enumerable
 * fields are saved and the constructor is not called on reading.
 */
export function registerClass<Class extends abstract new (...args: never) => object, Data>(
  name: string,
  type: Class,
  codec?: ClassCodec<InstanceType<Class>, Data>,
): Class {
  checkName('registerClass', name);
  const prototype: unknown = type?.prototype;
  if (typeof prototype !== 'object' || !prototype || prototype === Object.prototype)
    fail('invalid-argument', `registerClass("${name}") needs a class.`);
  const opaque = [Array, Map, Set, Date, RegExp, ArrayBuffer, DataView, Promise, URL, WeakMap, WeakSet];
  const typed = Object.getPrototypeOf(Int8Array) as typeof Int8Array;
  const needsCodec = [...opaque, typed].some(
    (base) => prototype instanceof base || prototype === base.prototype,
  );
  if (codec ? typeof codec.save !== 'function' || typeof codec.load !== 'function' : needsCodec)
    fail('invalid-argument', `registerClass("${name}") needs { save, load } to reach that class's contents.`);
  const entry = { name, prototype, codec } as RegisteredClass;
  classesByName.set(name, entry);
  classesByPrototype.set(prototype, entry);
  return type;
}
