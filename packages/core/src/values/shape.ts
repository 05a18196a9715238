import { Kind, kindOf, Mark, markOf, nodeOf } from './node.ts';

const SHAPES = ['object', 'array', 'map', 'set'] as const;

export type Shape = (typeof SHAPES)[number];

/** Which plain container `value` is. Nothing for a class instance, or for what was given to `markRaw`. */
export function shapeOf(value: unknown): Shape | undefined {
  const kind = markOf(value) === Mark.Raw ? undefined : kindOf(value);
  return kind === undefined ? undefined : SHAPES[kind];
}

/** Whether `value` is the proxy of a tracked container. */
export function isTracked(value: unknown): boolean {
  // One that was frozen is no longer its node's proxy.
  const node = nodeOf(value);
  return node !== undefined && node.raw !== value;
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return kindOf(value) === Kind.Object;
}
