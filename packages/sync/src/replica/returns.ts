/**
 * A deleted container that others have written in is read from the document when it comes back, and not compared with
 * it. The document has yet to hear of what the same change took back inside it, and this tells it.
 */
import { isEqual, toRaw } from '@annette/core/internal';
import { keysIn, valueAt } from '../document/containers.ts';
import type { Place } from '../document/place.ts';
import { segmentOf } from '../document/segments.ts';
import { LIST, shapeOf } from '../shape.ts';
import type { Moves } from './moves.ts';
import type { Pusher } from './push.ts';

export function refit(pusher: Pusher, moves: Moves, returned: [Place, unknown][]): void {
  const { tree, bindings, exchange, reader } = pusher.context;
  const seen = new Set<unknown>();
  for (const [place, value] of returned) {
    const shape = shapeOf(value);
    if (!shape || seen.size === seen.add(value).size) continue;
    if (shape !== LIST) {
      for (const [key, { before, after, note }] of pusher.unplaced.get(value) ?? []) {
        const child = place.child(segmentOf(shape, key));
        // What another has written there since stands, and a text has been seen to, unless the step is a stored one.
        if (!shapeOf(after) && !(child.text?.started && note) && isEqual(reader.read(child), before))
          pusher.push(child, after);
      }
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
