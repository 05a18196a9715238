import { runInNewContext } from 'node:vm';
import { Agent, AnnetteError, atom, effect, Network, snapshot } from '@annette/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  codec,
  deepClone,
  deserializeValue,
  Feature,
  registerClass,
  registerIsomorphicReference,
  serializeValue,
} from './index.ts';

const trip = (value, options?) => deserializeValue(serializeValue(value, options));

describe('round trips', () => {
  test.each([
    [undefined],
    [[NaN, -0, 0, Infinity, -Infinity, -1, -32, -1.5, 5e-324, Number.MAX_VALUE]],
    [[0n, -(2n ** 200n), Symbol.for('a'), '', '\ud800 \udc00', '\u2028']],
    [[new Date(-1), new Date(8.64e15), /a<\/b>/giu]],
    [new Map([[{ a: 1 }, new Set([1, undefined, new Map()])]])],
    [[new URL('https://example.com/a?b#c'), new URLSearchParams('a=1&a=2')]],
    [[Object(1), Object('a long enough text'), Object(false), Object(1n), Object(-0)]],
    [
      [
        new Float64Array([-0, NaN]),
        new BigInt64Array([-1n]),
        new Uint8Array(9000).fill(255),
        new ArrayBuffer(0),
      ],
    ],
    [Object.assign(Object.create(null), { a: [undefined] })],
  ])('value %#', (value) => {
    expect(trip(value)).toStrictEqual(value);
    expect(deepClone(value)).toStrictEqual(value);
    expect(codec.decode(codec.encode(value))).toStrictEqual(value);
  });

  test('text, keys and objects are shared across a long message', () => {
    const rows = Array.from({ length: 9000 }, (_, id) => ({ [`k${id % 200}`]: `repeated ${id >> 1}` }));
    const copy = trip([rows, rows[8000]]);
    expect(copy[0]).toEqual(rows);
    expect(copy[1]).toBe(copy[0][8000]);
  });

  test('an invalid Date, holes and the named fields of an array', () => {
    const holes = Object.assign(new Array(3), { 1: 'b', x: 1, y: 2 });
    const [date, copy, match] = trip([new Date(NaN), holes, 'abc'.match(/(?<x>b)/)]);
    expect(date.getTime()).toBeNaN();
    expect([copy.length, Object.entries(copy)]).toEqual([3, Object.entries(holes)]);
    expect([match.index, match.groups.x]).toEqual([1, 'b']);
  });

  test('cycles and sharing, through every container', () => {
    const root = { date: new Date(1), map: new Map(), set: new Set(), list: [], error: new Error('e') };
    root.map.set(root, root.map);
    root.set.add(root.set).add(root.date);
    root.list.push(root.list, root.error);
    root.error.cause = root;
    const copy = trip(root);
    expect(copy.map.get(copy)).toBe(copy.map);
    expect([copy.set.has(copy.set), copy.set.has(copy.date)]).toEqual([true, true]);
    expect(copy.list[0]).toBe(copy.list);
    expect(copy.list[1].cause).toBe(copy);
  });

  test('views keep one buffer, and a Buffer takes no bytes of its pool', () => {
    const buffer = new ArrayBuffer(16);
    const [bytes, words, view] = trip([
      new Uint8Array(buffer),
      new Uint16Array(buffer, 4, 2),
      new DataView(buffer, 8),
    ]);
    words[0] = 0x0707;
    expect([bytes[4], words.length, view.byteOffset, view.buffer === bytes.buffer]).toEqual([7, 2, 8, true]);
    const copy = trip(Buffer.from('hi'));
    expect([copy.toString(), copy.buffer.byteLength]).toEqual(['hi', 2]);
  });

  test('errors keep their type, cause, stack and fields', () => {
    class HttpError extends RangeError {
      status = 404;
      get name() {
        return 'HttpError';
      }
    }
    const inner = [
      new HttpError('gone'),
      new AnnetteError('disposed', 'no'),
      new DOMException('stop', 'AbortError'),
    ];
    const error = new AggregateError(inner, 'many', { cause: new TypeError('why') });
    const copy = trip(error);
    expect(copy).toBeInstanceOf(AggregateError);
    expect([copy.message, copy.stack, copy.cause.name, Object.keys(copy)]).toEqual([
      'many',
      error.stack,
      'TypeError',
      [],
    ]);
    expect(
      copy.errors.map((each) => [each.constructor, each.name, each.message, each.status ?? each.code]),
    ).toEqual([
      [RangeError, 'HttpError', 'gone', 404],
      [AnnetteError, 'AnnetteError', 'no', 'disposed'],
      [DOMException, 'AbortError', 'stop', 20],
    ]);
  });

  test('values from another realm', () => {
    const value = runInNewContext(
      '({ a: [new Date(1), new Map([[1, /x/]]), new Uint8Array(1), new TypeError("t")] })',
    );
    expect(trip(value)).toEqual({
      a: [new Date(1), new Map([[1, /x/]]), new Uint8Array(1), new TypeError('t')],
    });
  });

  test('a tracked value, its snapshot and a foreign proxy are plain data, and an effect follows the first', () => {
    const item = { n: 1 };
    const agent = Agent('List', { items: [item], byItem: new Map([[item, 'x']]) });
    const copy = trip([agent.value, agent.value.items[0]]);
    expect(copy[0].items[0]).toBe(copy[1]);
    expect(copy[0].byItem.get(copy[1])).toBe('x');
    expect(trip(snapshot(agent.value)).items).toEqual([{ n: 1 }]);
    expect(trip(new Proxy({ a: new Proxy([1], {}) }, {}))).toStrictEqual({ a: [1] });
    const seen = [];
    const stop = effect(() => void seen.push(trip(agent.value).items[0].n));
    agent.value.items[0].n++;
    stop();
    expect(seen).toEqual([1, 2]);
  });

  test('agrees with structuredClone on random graphs', () => {
    const all = { withBigInt: true, withDate: true, withMap: true, withSet: true, withBoxedValues: true };
    const tree = fc.anything({
      ...all,
      withTypedArray: true,
      withSparseArray: true,
      stringUnit: 'binary',
      maxDepth: 3,
    });
    /** Every value in walking order, with each object as its number, so that sharing is compared too. */
    const outline = (root) => {
      const numbers = new Map();
      const queue = [root];
      return Array.from(queue.values(), (value) => {
        if (typeof value !== 'object' || !value) return value;
        if (numbers.has(value)) return { seen: numbers.get(value) };
        numbers.set(value, numbers.size);
        queue.push(
          ...(value instanceof Map || value instanceof Set
            ? [...value.entries()].flat()
            : Object.values(value)),
        );
        const boxed = [Date, Number, String, Boolean].find((type) => value instanceof type);
        return [
          value[Symbol.toStringTag] ?? boxed?.name,
          Object.keys(value),
          boxed?.prototype.valueOf.call(value),
          Array.isArray(value) && value.length,
        ];
      });
    };
    let shared = 0;
    fc.assert(
      fc.property(
        fc.array(tree, { minLength: 1, maxLength: 5 }),
        fc.array(fc.tuple(fc.nat(), fc.nat())),
        (trees, links) => {
          const graph = structuredClone(trees);
          const objects = [graph, ...graph.filter((each) => typeof each === 'object' && each)];
          for (const [from, to] of links) {
            const [a, b] = [objects[from % objects.length], objects[to % objects.length]];
            if (a instanceof Map) a.set(b, b);
            else if (a instanceof Set) a.add(b);
            else if (Array.isArray(a)) a.push(b);
            else if (Object.getPrototypeOf(a) === Object.prototype) a[`link${to}`] = b;
          }
          const expected = outline(structuredClone(graph));
          shared += expected.filter((each) => each?.seen !== undefined).length;
          expect(outline(trip(graph))).toEqual(expected);
        },
      ),
      { seed: 5, numRuns: 300 },
    );
    expect(shared).toBeGreaterThan(300);
  });
});

describe('pitfalls', () => {
  test('keys named __proto__ or constructor are own properties', () => {
    const value = JSON.parse('{"__proto__":{"polluted":1},"constructor":{"prototype":{"polluted":1}}}');
    const holders = [Object.create(null), [], new Error()];
    for (const holder of holders) Object.defineProperties(holder, Object.getOwnPropertyDescriptors(value));
    const originals = [value, { ...value }, ...holders];
    trip(originals).forEach((copy, at) => {
      expect(Object.entries(copy)).toEqual(Object.entries(value));
      expect(Object.getPrototypeOf(copy)).toBe(Object.getPrototypeOf(originals[at]));
    });
    expect({}.polluted).toBeUndefined();
  });

  test('the output is JSON that is safe inside a script element', () => {
    const value = { '</script>': ['</SCRIPT><!--', /<\/script>/, '\u2028\u2029'] };
    const text = serializeValue(value);
    expect(text).not.toMatch(/[<\u2028\u2029]/);
    expect(deserializeValue(JSON.stringify(JSON.parse(text)))).toEqual(value);
  });

  test.each([
    ['objects', (next) => ({ next }), (node) => node.next],
    ['Maps', (next) => new Map([[0, next]]), (node) => node.get(0)],
  ])('a list of %s 100,000 deep', (_, wrap, unwrap) => {
    let list = null;
    for (let i = 0; i < 100_000; i++) list = wrap(list);
    let length = 0;
    for (let node = trip(list); node; node = unwrap(node)) length++;
    expect(length).toBe(100_000);
  });
});

describe('registered things', () => {
  test('a reference comes back as itself', () => {
    const total = registerIsomorphicReference('total', (a, b) => a + b);
    const tools = registerIsomorphicReference('tools', { total });
    const mark = registerIsomorphicReference('mark', Symbol());
    const copy = trip([total, tools, tools, mark, {}]);
    [total, tools, tools, mark].forEach((each, at) => expect(copy[at]).toBe(each));
    expect(() => deserializeValue(serializeValue(total).replace('total', 'other'))).toThrow(
      'registerIsomorphicReference("other"',
    );
    expect(() => registerIsomorphicReference('n', 1)).toThrow('must be a function');
  });

  test('a class keeps its fields and cycles, and its constructor does not run', () => {
    let made = 0;
    class Point {
      self = this;
      x = ++made;
      double() {
        return this.x * 2;
      }
    }
    class Late extends Error {}
    registerClass('Point', Point);
    registerClass('Late', Late);
    const [point, late] = trip([new Point(), new Late('late', { cause: 1 })]);
    expect([point.double(), point.self === point, made]).toEqual([2, true, 1]);
    expect([late instanceof Late, late.message, late.cause]).toEqual([true, 'late', 1]);
    expect(() => deserializeValue(serializeValue(point).replace('Point', 'Gone'))).toThrow(
      'registerClass("Gone"',
    );
  });

  test('save and load reach private state, and are given what was saved without them', () => {
    class Box {
      #inside;
      constructor(inside) {
        this.#inside = inside;
      }
      open = () => this.#inside;
    }
    registerClass('Box', class {});
    const old = '{"annette":1,"data":[-22,"Box",[],["inside"],7]}';
    registerClass('Box', Box, {
      save: (box) => ({ inside: box.open() }),
      load: ({ inside }) => new Box(inside),
    });
    const box = new Box([1n]);
    const [first, second] = trip([box, box]);
    expect([first.open(), first === second, deserializeValue(old).open()]).toEqual([[1n], true, 7]);
    box.open().push(box);
    expect(() => serializeValue(box)).toThrow(
      'value.save().inside[1]: it is an instance inside its own saved data',
    );
    expect(() => registerClass('Bag', class extends Map {})).toThrow('needs { save, load }');
  });
});

describe('what cannot be saved', () => {
  test.each([
    [{ a: [0, { 'b c': () => {} }] }, 'value.a[1]["b c"]: it is a function'],
    [new Map([['k', new Set([1, Symbol()])]]), 'value.get("k").values()[1]: it is a symbol'],
    [new Map([[new WeakMap(), 1]]), 'value.keys()[0]: it is an instance of WeakMap'],
    [{ p: Promise.resolve() }, 'value.p: it is an instance of Promise'],
    [[new (class Tree extends Map {})()], 'value[0]: it is an instance of Tree'],
    [{ a: { [Symbol('s')]: 1 } }, 'value.a: it is an object with the key Symbol(s)'],
    [new Uint8Array(new SharedArrayBuffer(1)), 'value.buffer: it is an instance of SharedArrayBuffer'],
    [{ a: Object.create({ b: 1 }) }, 'value.a: it is an object with a prototype of its own'],
    [{ a: atom(0) }, 'value.a: it is an atom'],
    [{ a: Network('n') }, 'value.a: it is a network'],
    [
      { a: Object.assign([], { 4e9: 1 }) },
      'value.a: it is an array that takes the message past 16777216 holes',
    ],
  ])('names its path: %#', (value, message) => {
    const error = expect.objectContaining({
      code: 'not-serializable',
      message: expect.stringContaining(message),
    });
    expect(() => serializeValue(value)).toThrow(error);
  });

  test('a long path is shortened', () => {
    let list = () => {};
    for (let i = 0; i < 1000; i++) list = { next: list };
    expect(() => serializeValue(list)).toThrow(/^.{0,80} \(976 more steps\) .{0,200}$/);
  });
});

describe('options', () => {
  test.each([
    ['BigIntTypedArray', new BigUint64Array(1)],
    ['RegExp', /a/],
    ['BigInt', 1n],
  ])('without Feature.%s, both sides refuse it', (name, value) => {
    const options = { disabledFeatures: Feature[name] | Feature.ObjectAssign };
    expect(() => serializeValue({ value }, options)).toThrow(`Feature.${name}`);
    expect(() => deserializeValue(serializeValue(value), options)).toThrow(`Feature.${name}`);
  });

  test('errors can do without stacks and AggregateError', () => {
    const copy = trip(new AggregateError([1], 'm'), {
      disabledFeatures: Feature.ErrorPrototypeStack | Feature.AggregateError,
    });
    expect([copy.constructor, copy.name, copy.errors, copy.stack]).toEqual([
      Error,
      'AggregateError',
      [1],
      undefined,
    ]);
  });

  test('jsonSafe writes only ASCII', () => {
    expect(serializeValue({ é: '😀' }, { jsonSafe: true })).toMatch(/^[ -~]+$/);
    expect(trip({ é: '😀' }, { jsonSafe: true })).toEqual({ é: '😀' });
  });
});
