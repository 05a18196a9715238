/** Reads the values that are rarer than plain objects, arrays and Dates. */
import { Agent, AnnetteError, type PortType } from '@annette/core';
import { fail, Formats } from '@annette/core/internal';
import type { Decoder } from './decoder.ts';
import { builtIn, ERRORS, isIndex, Op, VIEWS } from './format.ts';
import { classesByName, referencesById, type RegisteredClass } from './registry.ts';

type ViewClass = (new (buffer: ArrayBuffer, offset: number, length: number) => object) & {
  BYTES_PER_ELEMENT?: number;
};

const LAST_INDEX = 4_294_967_294;

/** For an object that is made from its one child. It has its number from now, but nothing may use it yet. */
function later(decoder: Decoder, make: (child: unknown) => unknown): unknown {
  const number = decoder.objects.push(undefined) - 1;
  return decoder.collect(1, ([child]) => (decoder.objects[number] = make(child)));
}

function readSparse(decoder: Decoder): unknown {
  const length = decoder.count();
  const keys = decoder.keys();
  if (keys.some((key) => key === 'length' || (isIndex(key) && +key >= length))) decoder.wrong('array keys');
  decoder.addHoles(length - keys.length);
  const array: unknown[] = [];
  if (length > keys.length + 16) {
    // Makes the engine store it as a dictionary, or setting the length would allocate every position.
    array[LAST_INDEX] = undefined;
    delete array[LAST_INDEX];
  }
  array.length = length;
  return decoder.fill(decoder.add(array), keys);
}

function readView(decoder: Decoder): unknown {
  const name = decoder.text();
  const offset = decoder.count();
  const bytes = decoder.count();
  if (name !== 'Buffer' && !VIEWS.includes(name)) decoder.wrong('a typed array');
  if (name.startsWith('Big')) decoder.require('BigIntTypedArray');
  const View =
    builtIn<ViewClass>(name === 'Buffer' ? 'Uint8Array' : name) ??
    fail('unknown-reference', `The data holds a ${name}, which this platform lacks.`);
  return later(decoder, (buffer) => {
    const length = bytes / (View.BYTES_PER_ELEMENT ?? 1);
    if (!(buffer instanceof ArrayBuffer) || length % 1) return decoder.wrong('a buffer');
    const view = new View(buffer, offset, length);
    const NodeBuffer = name === 'Buffer' ? builtIn<{ from(...args: unknown[]): object }>(name) : undefined;
    return NodeBuffer?.from(buffer, offset, length) ?? view;
  });
}

function fillError(decoder: Decoder, error: object): unknown {
  const hidden = decoder.keys();
  // A trace of this decoder would only mislead.
  delete (error as Error).stack;
  return decoder.fill(decoder.add(error), [...hidden, ...decoder.keys()], hidden.length);
}

function readError(decoder: Decoder): unknown {
  const type = decoder.text();
  if (type === 'DOMException') {
    const name = decoder.text();
    return fillError(decoder, new DOMException(decoder.text(), name));
  }
  if (type !== 'AnnetteError' && !ERRORS.includes(type)) decoder.wrong('a type of error');
  const error = new Error();
  if (type === 'AggregateError' && !decoder.allows(type))
    Object.defineProperty(error, 'name', { value: type, writable: true, configurable: true });
  else
    Object.setPrototypeOf(
      error,
      (type === 'AnnetteError' ? AnnetteError : builtIn<ErrorConstructor>(type)!).prototype,
    );
  return fillError(decoder, error);
}

function classNamed(name: string, custom: boolean): RegisteredClass {
  const found = classesByName.get(name);
  if (found && (found.codec || !custom)) return found;
  const fix = `registerClass("${name}", ...)${found ? ' with { save, load }' : ''}`;
  return fail('unknown-reference', `The data holds an instance of "${name}". Call ${fix} before reading it.`);
}

function readInstance(decoder: Decoder): unknown {
  const { prototype, codec } = classNamed(decoder.text(), false);
  // A class that has since gained a codec is handed the fields that it used to save.
  if (codec) {
    const keys = [...decoder.keys(), ...decoder.keys()];
    const number = decoder.objects.push(undefined) - 1;
    return decoder.collect(keys.length, (items) => {
      const fields = Object.fromEntries(keys.map((key, at) => [key, items[at]]));
      return (decoder.objects[number] = codec.load(fields));
    });
  }
  return fillError(
    decoder,
    Object.setPrototypeOf(prototype instanceof Error ? new Error() : {}, prototype) as object,
  );
}

function readAgent(decoder: Decoder, op: Op): unknown {
  const id = decoder.text();
  const name = decoder.text();
  const flat = decoder.keys();
  const ports = Object.fromEntries(
    flat.flatMap((port, at) => (at % 2 ? [] : [[port, flat[at + 1] as PortType]])),
  );
  if (op === Op.Member)
    return decoder.add(decoder.context.member?.(id, name, ports) ?? decoder.wrong('a value'));
  const agent = decoder.add(Agent<string, unknown>(name, undefined, ports, { id }));
  return decoder.collect(1, ([value]) => {
    decoder.last.push(() => (agent.value = value));
    return agent;
  });
}

export function decodeSpecial(decoder: Decoder, op: Op): unknown {
  switch (op) {
    case Op.Undefined:
      return undefined;
    case Op.Number: {
      const text = decoder.text();
      return /^(NaN|-0|-?Infinity)$/.test(text) ? Number(text) : decoder.wrong('a special number');
    }
    case Op.BigInt: {
      decoder.require('BigInt');
      const text = decoder.text();
      return /^-?\d+$/.test(text) ? BigInt(text) : decoder.wrong('digits');
    }
    case Op.Symbol:
      return Symbol.for(decoder.text());
    case Op.Map: {
      const map = decoder.add(new Map<unknown, unknown>());
      return decoder.collect(decoder.count() * 2, (items) => {
        for (let at = 0; at < items.length; at += 2) map.set(items[at], items[at + 1]);
        return map;
      });
    }
    case Op.Set: {
      const set = decoder.add(new Set<unknown>());
      return decoder.collect(decoder.count(), (items) => {
        for (const item of items) set.add(item);
        return set;
      });
    }
    case Op.RegExp:
      decoder.require('RegExp');
      return decoder.add(new RegExp(decoder.text(), decoder.text()));
    case Op.Sparse:
      return readSparse(decoder);
    case Op.Bare:
      return decoder.fill(decoder.add(Object.create(null) as object), decoder.keys());
    case Op.Boxed:
      return later(decoder, (value) =>
        value == null || Object(value) === value ? decoder.wrong('a primitive') : Object(value),
      );
    case Op.Buffer:
      return decoder.add(Formats.fromBase64(decoder.text()).buffer);
    case Op.View:
      return readView(decoder);
    case Op.Error:
      return readError(decoder);
    case Op.URL:
      return decoder.add(new URL(decoder.text()));
    case Op.SearchParams:
      return decoder.add(new URLSearchParams(decoder.text()));
    case Op.Reference: {
      const id = decoder.text();
      const fix = `Call registerIsomorphicReference("${id}", ...) before reading it`;
      return referencesById.get(id) ?? fail('unknown-reference', `The data refers to "${id}". ${fix}.`);
    }
    case Op.Instance:
      return readInstance(decoder);
    case Op.Custom: {
      const { codec } = classNamed(decoder.text(), true);
      return later(decoder, (data) => codec!.load(data));
    }
    case Op.Agent:
    case Op.Member:
      return readAgent(decoder, op);
    default:
      return decoder.wrong('a known tag');
  }
}
