import type { Network } from '@annette/core';
import { Capabilities, fail } from '@annette/core/internal';
import type { Place } from '../document/place.ts';
import { Root } from '../document/root.ts';
import { keyOf } from '../document/segments.ts';
import type { ConflictResolver } from '../updaters/conflict-resolver.ts';

/** How concurrent writes to a field merge: as a counter, as text, as rich text, or by the strategy of that name. */
export type FieldMerge = 'counter' | 'text' | 'richText' | (string & {});

/**
 * By the name or the id of an agent, or the name of an atom: the merge of its whole value, or of fields by their dotted
 * paths, in which `*` stands for any item or key.
 */
export type FieldMerges = Readonly<Record<string, FieldMerge | Readonly<Record<string, FieldMerge>>>>;

export type Pattern = readonly [steps: string[], merge: FieldMerge];

export function isText(merge: FieldMerge | undefined): boolean {
  return merge === 'text' || merge === 'richText';
}

export function isStrategy(merge: FieldMerge | undefined): boolean {
  return merge !== undefined && merge !== 'counter' && !isText(merge);
}

function matches(steps: string[], place: Place, field: string | undefined): boolean {
  let left = steps.length;
  if (field !== undefined && steps[--left] !== field && steps[left] !== '*') return false;
  for (let at = place; at.parent; at = at.parent) {
    const step = steps[--left];
    if (step !== '*' && (step === undefined || at.isItem || step !== String(keyOf(at.segment)))) return false;
  }
  return left === 0;
}

const BUILT_IN: FieldMerges = { SharedText: 'text', SharedCounter: 'counter' };

export class Fields {
  /** The patterns that the application gave. */
  readonly declared = new Map<string, Pattern[]>();
  private readonly patterns = new Map<string, Pattern[]>();

  constructor(
    private readonly network: Network,
    fields: FieldMerges,
    private readonly resolver: ConflictResolver,
  ) {
    for (const [name, declared] of Object.entries(BUILT_IN))
      this.patterns.set(name, [[[], declared as FieldMerge]]);
    for (const [name, declared] of Object.entries({ ...fields })) this.declare(name, declared);
  }

  /** These come before what has been said of the name already, and take the place of the same paths. */
  declare(name: string, declared: FieldMerges[string]): void {
    const patterns: Pattern[] =
      typeof declared === 'object' && declared
        ? Object.entries(declared).map(([path, merge]) => [path.split('.'), merge])
        : [[[], declared]];
    for (const [, merge] of patterns) {
      if (typeof merge !== 'string')
        fail(
          'invalid-argument',
          `fields.${name} must map dotted paths to "counter", "text", "richText" or a strategy's name.`,
        );
      if (isStrategy(merge)) this.resolver.getStrategy(merge);
    }
    const paths = new Set(patterns.map(([steps]) => steps.join('.')));
    patterns.push(...(this.declared.get(name) ?? []).filter(([steps]) => !paths.has(steps.join('.'))));
    this.patterns.set(name, patterns);
    this.declared.set(name, patterns);
  }

  /** The merge of a place, or of a field of it. One that has concurrent writes under a strategy keeps that strategy. */
  mergeOf(place: Place, field?: string): FieldMerge | undefined {
    const { root, votes } = place;
    const find = (name: string | undefined): FieldMerge | undefined =>
      this.patterns.get(name!)?.find(([steps]) => matches(steps, place, field))?.[1];
    const declared = root && (find(root.first?.name) ?? find(root.key));
    const isVoted = field === undefined && votes?.size && !isStrategy(declared);
    return isVoted ? [...votes.values()][0]!.strategy : declared;
  }

  /** The paths of a root's texts, but for those with a `*`. */
  textFieldsOf({ first, key }: Root): string[][] {
    const patterns = [first?.name, key].flatMap((name) => this.patterns.get(name!) ?? []);
    return patterns.flatMap(([steps, merge]) => (isText(merge) && !steps.includes('*') ? [steps] : []));
  }

  /** The fields of an agent's value that speak of this page alone. */
  transientsOf(place: Place): string[] {
    const all = place instanceof Root && place.agent ? Capabilities.transients.all(this.network) : [];
    return all.flatMap(({ id, key }) => (id === (place as Root).key ? key : []));
  }
}
