import { kindOf, Mark, markOf, nodeOf, toRaw } from './node.ts';

const SHAPES = ['object', 'array', 'map', 'set'] as const;

/** Which plain container `value` is. Nothing for a class instance, or for what was given to `markRaw`. */
export function shapeOf(value: unknown): (typeof SHAPES)[number] | undefined {
  const kind = markOf(value) === Mark.Raw ? undefined : kindOf(toRaw(value));
  return kind === undefined ? undefined : SHAPES[kind];
}

/** Whether an agent has taken this container over. True of the container and of its proxy. */
export function isAdopted(value: unknown): boolean {
  return !!nodeOf(value);
}
