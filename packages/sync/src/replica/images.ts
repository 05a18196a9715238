import { containerOf, keysIn, valueAt } from '../document/containers.ts';
import { LIST, shapeOf } from '../shape.ts';

/** Shallow copies of the containers in `after` that took the place of one of their own shape in `before`. */
export function takeImages(
  before: unknown,
  after: unknown,
  images = new Map<object, object>(),
): Map<object, object> {
  const shape = shapeOf(after);
  if (!shape || before === after || shapeOf(before) !== shape || images.has(after as object)) return images;
  const [old, next] = [before, after] as [object, object];
  images.set(next, containerOf(shape, next));
  if (shape !== LIST)
    for (const key of keysIn(next, shape))
      takeImages(valueAt(old, shape, key), valueAt(next, shape, key), images);
  return images;
}
