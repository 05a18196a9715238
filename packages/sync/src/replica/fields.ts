import { fail } from '@annette/core/internal';
import type { Place } from '../document/place.ts';
import { keyOf } from '../document/segments.ts';
import { LIST } from '../shape.ts';
import type { ConflictResolver } from '../updaters/conflict-resolver.ts';

/** How concurrent writes to a field merge: as a counter, as text, or by the strategy of that name. */
export type FieldMerge = 'counter' | 'text' | (string & {});

/**
 * By the name of an agent or an atom: the merge of its whole value, or of fields by their dotted paths, in which
 * `*` stands for any item or key.
 */
export type FieldMerges = Readonly<Record<string, FieldMerge | Readonly<Record<string, FieldMerge>>>>;

type Pattern = [steps: string[], merge: FieldMerge];

export function isStrategy(merge: FieldMerge | undefined): boolean {
  return merge !== undefined && merge !== 'counter' && merge !== 'text';
}

function matches(steps: string[], place: Place): boolean {
  if (steps.length !== place.depth) return false;
  for (let at = place; at.parent; at = at.parent) {
    const step = steps[at.depth - 1];
    if (step !== '*' && (at.segment[0] === LIST || step !== String(keyOf(at.segment)))) return false;
  }
  return true;
}

export class Fields {
  private readonly patterns = new Map<string, Pattern[]>();

  constructor(fields: FieldMerges, resolver: ConflictResolver) {
    const all: FieldMerges = { SharedText: 'text', SharedCounter: 'counter', ...fields };
    for (const [name, declared] of Object.entries(all)) {
      const patterns: Pattern[] =
        typeof declared === 'object' && declared
          ? Object.entries(declared).map(([path, merge]) => [path.split('.'), merge])
          : [[[], declared]];
      for (const [, merge] of patterns) {
        if (typeof merge !== 'string')
          fail(
            'invalid-argument',
            `fields.${name} must map dotted paths to "counter", "text" or a strategy's name.`,
          );
        if (isStrategy(merge)) resolver.getStrategy(merge);
      }
      this.patterns.set(name, patterns);
    }
  }

  /** A field that has concurrent writes under a strategy keeps that strategy, declared here or not. */
  mergeOf(place: Place): FieldMerge | undefined {
    const { root, votes } = place;
    const declared = this.patterns
      .get(root.first?.name ?? root.key)
      ?.find(([steps]) => matches(steps, place))?.[1];
    return votes?.size && !isStrategy(declared) ? [...votes.values()][0]!.strategy : declared;
  }
}
