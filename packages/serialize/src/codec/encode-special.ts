/** Writes the objects that are rarer than plain objects, arrays and Dates. */
import { AnnetteError, type AnyAgent, isAgent, isAtom } from '@annette/core';
import { Formats } from '@annette/core/internal';
import type { Encoder } from './encoder.ts';
import { builtIn, ERRORS, Op, VIEWS } from './format.ts';
import { classesByPrototype } from './registry.ts';

const BOXES: readonly string[] = ['Boolean', 'Number', 'String', 'BigInt'];

function writeAgent(encoder: Encoder, agent: AnyAgent): void {
  const id = encoder.context.memberId?.(agent);
  const ports = Object.values(agent.ports).flatMap((port) => [port.name, port.type]);
  encoder.out.push(id === undefined ? Op.Agent : Op.Member, id ?? agent._agentId, agent.name, ports);
  if (id === undefined) encoder.open(agent, ['value']);
}

/** The fields of an error that `Object.keys` misses. */
function hiddenKeys(encoder: Encoder, error: Error, keys: string[]): string[] {
  return ['stack', 'message', 'name', 'cause', 'errors'].filter(
    (key) =>
      Object.hasOwn(error, key) &&
      !keys.includes(key) &&
      (key !== 'stack' || encoder.allows('ErrorPrototypeStack')),
  );
}

function writeError(encoder: Encoder, error: Error): void {
  const is = (name: string): boolean => {
    const type = builtIn<ErrorConstructor>(name);
    return !!type && (error instanceof Error ? error instanceof type : (error as Error).name === name);
  };
  let type = error instanceof AnnetteError ? 'AnnetteError' : (ERRORS.find(is) ?? 'Error');
  if (type === 'AggregateError' && !encoder.allows('AggregateError')) type = 'Error';
  const keys = encoder.keysOf(error);
  const hidden = hiddenKeys(encoder, error, keys);
  if (type === 'DOMException') encoder.out.push(Op.Error, type, error.name, error.message, hidden, keys);
  else {
    // A subclass may keep these on its prototype, which does not come back.
    if (!Object.hasOwn(error, 'name') && error.name !== type) hidden.push('name');
    if (!Object.hasOwn(error, 'message') && error.message) hidden.push('message');
    encoder.out.push(Op.Error, type, hidden, keys);
  }
  encoder.open(error, [...hidden, ...keys]);
}

function writeView(encoder: Encoder, view: ArrayBufferView, type: string): void {
  if (type.startsWith('Big')) encoder.require('BigIntTypedArray', `a ${type}`);
  const { buffer, byteOffset, byteLength } = view;
  // Node cuts small Buffers from a pool that holds other people's bytes.
  const own = type === 'Buffer' ? buffer.slice(byteOffset, byteOffset + byteLength) : buffer;
  encoder.out.push(Op.View, type, own === buffer ? byteOffset : 0, byteLength);
  encoder.open([own], undefined, () => '.buffer');
}

function writeMap(encoder: Encoder, map: Map<unknown, unknown>): void {
  const items: unknown[] = [];
  for (const [key, item] of map) items.push(key, item);
  encoder.out.push(Op.Map, map.size);
  encoder.open(items, undefined, (at) => {
    const key = items[at - 1];
    if (at % 2 && (typeof key === 'string' || typeof key === 'number')) return `.get(${JSON.stringify(key)})`;
    return `.${at % 2 ? 'values' : 'keys'}()[${at >> 1}]`;
  });
}

export function encodeSpecial(encoder: Encoder, value: object, prototype: object | null): void {
  const { out } = encoder;
  const registered = classesByPrototype.get(prototype);
  // By name, so that the built-ins of another realm count too. A subclass has the tag but not the name.
  const name = String(prototype?.constructor?.name ?? '');
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  const type = name === tag ? tag : '';

  if (registered?.codec) {
    out.push(Op.Custom, registered.name);
    encoder.open([registered.codec.save(value)], undefined, () => '.save()', value);
  } else if (registered) {
    const keys = encoder.keysOf(value);
    const hidden = value instanceof Error ? hiddenKeys(encoder, value, keys) : [];
    out.push(Op.Instance, registered.name, hidden, keys);
    encoder.open(value, [...hidden, ...keys]);
  } else if (!prototype) {
    const keys = encoder.keysOf(value);
    out.push(Op.Bare, keys);
    encoder.open(value, keys);
  } else if (type === 'Object' && !Object.getPrototypeOf(prototype)) encoder.writeFields(value);
  else if (type === 'Array') encoder.writeArray(value as unknown[]);
  else if (type === 'Date') encoder.writeDate(value as Date);
  else if (type === 'Map') writeMap(encoder, value as Map<unknown, unknown>);
  else if (type === 'Set') {
    out.push(Op.Set, (value as Set<unknown>).size);
    encoder.open([...(value as Set<unknown>)], undefined, (at) => `.values()[${at}]`);
  } else if (type === 'RegExp') {
    encoder.require('RegExp', 'a RegExp');
    out.push(Op.RegExp, (value as RegExp).source, (value as RegExp).flags);
  } else if (type === 'ArrayBuffer') {
    const buffer = value as ArrayBuffer;
    out.push(Op.Buffer, buffer.byteLength ? Formats.toBase64(new Uint8Array(buffer)) : '');
  } else if (VIEWS.includes(type) || (name === 'Buffer' && tag === 'Uint8Array'))
    writeView(encoder, value as ArrayBufferView, name);
  else if (BOXES.includes(type)) {
    out.push(Op.Boxed);
    encoder.open([value.valueOf()], undefined, () => '');
  } else if (value instanceof Error || tag === 'Error') writeError(encoder, value as Error);
  else if (value instanceof URL || type === 'URL') out.push(Op.URL, String(value));
  else if (value instanceof URLSearchParams) out.push(Op.SearchParams, String(value));
  else if (isAgent(value)) writeAgent(encoder, value);
  else if (isAtom(value) || 'getAllAgents' in value) {
    const what = isAtom(value) ? 'an atom' : 'a network';
    encoder.refuse(what, 'Register it with registerIsomorphicReference(), or leave it out');
  } else {
    const what =
      name && name !== 'Object' ? `an instance of ${name}` : 'an object with a prototype of its own';
    encoder.refuse(what, 'Register its class with registerClass(), or leave it out');
  }
}
