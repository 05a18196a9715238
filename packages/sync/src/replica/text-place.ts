/** Finds the text that an editor asks for. */
import { fail } from '@annette/core/internal';
import type { Place } from '../document/place.ts';
import { segmentOf } from '../document/segments.ts';
import { LIST, OBJECT, shapeOf } from '../shape.ts';
import { type Fields, isStrategy } from './fields.ts';

/** The place that shows the value at a path of keys and indexes. */
export function placeAt(place: Place | undefined, path: readonly (string | number)[]): Place | undefined {
  for (const key of path) {
    const shape = shapeOf(place?.shown);
    place =
      shape === LIST
        ? place!.items?.get(Number(key))
        : shape && place!.child(segmentOf(shape, shape === OBJECT ? String(key) : key));
  }
  return place;
}

/** Throws unless a place has a text of the kind that is wanted. */
export function textPlace(fields: Fields, place: Place | undefined, label: string, isRich: boolean): Place {
  const merge = place && fields.mergeOf(place);
  if (typeof place?.shown !== 'string' || isStrategy(merge))
    return fail('invalid-argument', `${label} is not a string that this replica shares as text.`);
  if ((place.text?.started ? place.text.isRich : merge === 'richText') === isRich) return place;
  return fail(
    'invalid-argument',
    isRich
      ? `${label} is not rich text, so getFragment() cannot reach it. Declare it as "richText" in fields before it is edited.`
      : `${label} is rich text, so getText() cannot reach it. Use getFragment().`,
  );
}
