import { Kind, kindOf } from '../values/node.ts';

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return kindOf(value) === Kind.Object;
}

export function isThenable<T = unknown>(value: T | PromiseLike<T>): value is PromiseLike<T> {
  return typeof value === 'object' && typeof (value as PromiseLike<T> | null)?.then === 'function';
}
