/**
 * A deleted container that others have written in is read from the document when it comes back, and not compared with
 * it. The document has yet to hear of the items that the same change put back in it, and this tells it.
 */
import { toRaw } from '@annette/core/internal';
import { keysIn, valueAt } from '../document/containers.ts';
import type { Place } from '../document/place.ts';
import { segmentOf } from '../document/segments.ts';
import { LIST, shapeOf } from '../shape.ts';
import type { Context } from './context.ts';
import type { Moves } from './moves.ts';

export function refit(context: Context, moves: Moves, returned: [Place, unknown][]): void {
  const { tree, bindings, exchange } = context;
  const seen = new Set<unknown>();
  for (const [place, value] of returned) {
    const shape = shapeOf(value);
    if (!shape || seen.size === seen.add(value).size) continue;
    if (shape !== LIST) {
      for (const key of keysIn(value as object, shape)) {
        const child = place.children?.get(segmentOf(shape, key));
        if (child) returned.push([child, valueAt(value as object, shape, key)]);
      }
      continue;
    }
    const order = place.order();
    const following = new Map(order.map((item, at) => [item, order[at + 1]]));
    let [left, right] = [undefined as Place['position'], order[0]];
    for (const each of (value as unknown[]).map(toRaw)) {
      const member = bindings.itemsOf(each).find((item) => following.has(item));
      const item = member ?? moves.claimOwn(each, place);
      if (member) [left, right] = [member.position, following.get(member)];
      else if (item) {
        left = tree.positions.between(left, right?.position, exchange.doc.clientID);
        moves.put(item, { list: place, at: left });
        item.former = new WeakRef(each as object);
        item.hide();
      }
      if (item) returned.push([item, each]);
    }
  }
}
