/** Every operation on an Array, a Map, a Set and an Object, to run alike on tracked and on plain data. */
const KEYS = ['a', 'b', 'c', 'd', '0', '7', Symbol.for('s'), '__proto__'];
const rank = (item) => (typeof item === 'number' ? item || 0 : item && typeof item === 'object' ? 3 : 5);
const byRank = (a, b) => rank(a) - rank(b);
const put = (object, key, value) =>
  key === '__proto__'
    ? Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true })
    : (object[key] = value);

/** Each gets the container, a value, and two small numbers. */
const arrayCalls = {
  push: (v, i) => (i % 2 ? [v] : [v, i]),
  pop: () => [],
  shift: () => [],
  unshift: (v, i) => (i % 2 ? [v] : [i, v]),
  splice: (v, i, j) => [i - 3, j % 3, v].slice(0, j % 4),
  sort: () => [byRank],
  reverse: () => [],
  fill: (v, i, j) => [v, i - 2, j],
  copyWithin: (_, i, j) => [i - 2, j - 2],
  at: (_, i) => [i - 3],
  concat: (v) => [v],
  includes: (v, i) => [v, i - 5],
  indexOf: (v) => [v],
  lastIndexOf: (v) => [v],
  slice: (_, i, j) => [i - 3, j],
  flat: () => [],
  with: (v, i) => [i - 3, v],
  toReversed: () => [],
  toSorted: () => [byRank],
  toSpliced: (v, i, j) => [i, j, v],
  reduce: () => [(all, item) => [...all, item], []],
  reduceRight: () => [(all, item) => [...all, item], []],
  ...Object.fromEntries(
    'every some find findIndex findLast findLastIndex filter map flatMap forEach'
      .split(' ')
      .map((name) => [name, (v, i) => [i === 7 ? v : (item, at) => (at === i ? item : item === v)]]),
  ),
};

const arrays = [
  ...Object.entries(arrayCalls).flatMap(([name, args]) => [
    (list, ...rest) => list[name](...args(...rest)),
    (list, ...rest) => Array.prototype[name].apply(list, args(...rest)),
  ]),
  (list, v, i) => (list[i] = v),
  (list, _, i) => delete list[i],
  (list, _, i) => (list.length = i - 1),
  (list, v) => (list.note = v),
  (list) => delete list.note,
  (list, _, i) => [i in list, Object.keys(list), [...list], [...list.entries()], [...list.keys()]],
  (list, _, i, j) => i < list.length && j < list.length && ([list[i], list[j]] = [list[j], list[i]]),
  (list, _, i, j) => list.splice(j, 0, ...list.splice(i, 1)),
];

const objects = [
  (object, v, i) => put(object, KEYS[i], v),
  (object, v, i) => put(object, KEYS[i % 4], v),
  (object, _, i) => delete object[KEYS[i]],
  (object, v, i) => Object.assign(object, { [KEYS[i % 6]]: v, b: i }),
  (object, _, i) => [KEYS[i % 7] in object, Object.hasOwn(object, KEYS[i]), Reflect.ownKeys(object)],
  (object) => [Object.entries(object), { ...object }],
  (object, v, i) => ((Object.create(object)[KEYS[i % 4]] = v), null),
  (object, _, i, j) =>
    Object.defineProperty(object, KEYS[i % 4], {
      value: j,
      configurable: true,
      writable: j > 2,
      enumerable: j % 2 > 0,
    }),
  (object) => [object.double, delete object.double],
];

const keyFrom = (v, i) => (i > 5 ? v : [-0, NaN, 'a', 1, 2, 3][i]);
const walk = (collection, step) => {
  const visited = [];
  for (const key of collection.keys()) if (visited.push(key) < 5) step(key);
  return visited;
};
const collections = [
  (each, v, i) => each.delete(keyFrom(v, i)),
  (each, v, i) => [each.has(keyFrom(v, i)), each.size],
  (each, _, i) => i > 5 && each.clear(),
  (each) => [[...each], [...each.keys()], [...each.values()], [...each.entries()]],
  (each) => {
    const all = [];
    each.forEach((...args) => all.push(args));
    return all;
  },
  (each, _, i) => walk(each, () => each.delete(i % 4)),
];
const maps = [
  ...collections,
  (map, v, i) => map.set(keyFrom(1, i), v),
  (map, v, i) => map.set(keyFrom(2, i), v),
  (map, v, i) => map.get(keyFrom(v, i)),
  (map) => walk(map, (key) => map.set(key, map.delete(key))),
];
const sets = [
  ...collections,
  (set, v, i) => set.add(keyFrom(v, i)),
  (set, v) => set.add(v),
  (set) => walk(set, (key) => (set.delete(key), set.add(key))),
];

export function operate(target, choice, ...args) {
  const all = Array.isArray(target)
    ? arrays
    : target instanceof Map
      ? maps
      : target instanceof Set
        ? sets
        : objects;
  return all[choice % all.length](target, ...args);
}

export const freshValues = [
  () => -0,
  () => NaN,
  () => undefined,
  () => 1,
  () => 'text',
  () => ({ a: 1, b: { c: 2 }, c: 3 }),
  () => Object.assign([1, 2], { 3: {} }),
  () => [{ a: 1 }, { a: 2 }, []],
  () => new Map([1, 2, 3].map((key) => [key, { a: key }])),
  () => new Set([1, {}, 2, 3]),
  () => Object.assign(Object.create(null), { a: [] }),
  () => {
    const parent = { a: [] };
    parent.a.push({ b: parent }, { b: parent });
    return parent;
  },
  () => Array.from({ length: 130 }, (_, at) => (at < 3 ? { a: at } : at)),
  () => new Map(Array.from({ length: 70 }, (_, at) => [at, at])),
];

export const isContainer = (value) => typeof value === 'object' && value !== null;

/** The enumerable entries, in order. */
export function entriesOf(value) {
  if (value instanceof Map || value instanceof Set) return [...value.entries()];
  const isShown = (key) => Object.prototype.propertyIsEnumerable.call(value, key);
  return Reflect.ownKeys(value)
    .filter(isShown)
    .map((key) => [key, value[key]]);
}

/** Every container at or below `root`, in an order that depends on the content alone. */
export function containersOf(root) {
  const found = new Set([root]);
  for (const each of found) for (const [, child] of entriesOf(each)) if (isContainer(child)) found.add(child);
  return [...found];
}

/** Spells a value exactly: order, holes, -0, and unless it is to be a `tree`, which parts are one object. */
export function outline(root, tree = false) {
  const numbers = new Map();
  const spell = (value) => {
    if (!isContainer(value))
      return Object.is(value, -0) ? '-0' : typeof value === 'function' ? 'f' : String(value);
    if (!tree && numbers.has(value)) return `#${numbers.get(value)}`;
    numbers.set(value, numbers.size);
    const kind = Array.isArray(value)
      ? `[${value.length}`
      : (Object.getPrototypeOf(value)?.constructor.name ?? (tree ? 'Object' : 'bare'));
    const parts = entriesOf(value).map(([key, child]) =>
      value instanceof Set ? spell(key) : `${spell(key)}:${spell(child)}`,
    );
    // A patch does not say where a key goes.
    return `${kind}(${tree ? parts.sort() : parts})`;
  };
  return spell(root);
}
