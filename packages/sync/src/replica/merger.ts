/** What undo needs of a replica: to subtract from counters, and to find its characters in texts. */
import { isAgent } from '@annette/core';
import type { EditSite, Merger, ValueEdit } from '@annette/core/internal';
import type { Place } from '../document/place.ts';
import { segmentOf } from '../document/segments.ts';
import { shapeOfJson } from '../document/encoding.ts';
import type { Note } from '../note.ts';
import { LIST } from '../shape.ts';
import { predictUndo } from '../text/shared-text.ts';
import { Trace } from '../text/trace.ts';
import type { Context } from './context.ts';
import { isStrategy } from './fields.ts';
import type { Members } from './members.ts';

function childOf(
  { bindings }: Context,
  place: Place | undefined,
  key: unknown,
  current?: unknown,
): Place | undefined {
  const shape = shapeOfJson(place?.form);
  if (shape === LIST) return bindings.itemsOf(current)[0] ?? place!.items?.get(key as number);
  return shape && typeof key !== 'symbol' ? place!.children?.get(segmentOf(shape, key)) : undefined;
}

function mergerOf(context: Context, place: Place | undefined): Merger | undefined {
  return (
    place && {
      whole: isStrategy(context.fields.mergeOf(place)),
      child: (key, current) => mergerOf(context, childOf(context, place, key, current)),
      leaf(before, after, current) {
        if (typeof current === 'string' && typeof after === 'string' && place.text)
          return predictUndo(typeof before === 'string' ? before : '', after, current);
        if (typeof current === 'number' && typeof after === 'number' && place.shares?.size)
          return current - after + (typeof before === 'number' ? before : 0);
        return current;
      },
    }
  );
}

export function mergerAt(context: Context, members: Members, site: EditSite): Merger | undefined {
  if ('atom' in site)
    return site.atom === undefined ? undefined : mergerOf(context, members.rootOfAtom(site.atom));
  const { holder, key } = site;
  if (isAgent(holder)) return mergerOf(context, members.lastRootOf(holder));
  const homes = context.bindings.homesOf(holder);
  return mergerOf(context, childOf(context, homes.find(({ shown }) => shown === holder) ?? homes[0], key));
}

/** The note for the edit that takes one back. False if others have deleted all that it typed. */
export function invert({ note, after }: Partial<ValueEdit>): Note | false | undefined {
  const { traces, shares } = note as Note;
  const counts = shares && {
    shares: shares.map((each) => ({ ...each, difference: -each.difference, cancels: !each.cancels })),
  };
  if (!traces?.length) return counts;
  if (typeof after !== 'object' && traces.every((trace) => trace.isSpent)) return false;
  for (const { text } of traces) text.isBeingUndone = true;
  return {
    ...counts,
    traces: traces.toReversed().map((trace) => new Trace(trace.text, trace.after, trace.before, trace)),
  };
}
