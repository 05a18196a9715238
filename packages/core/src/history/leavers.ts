/** A stored step has copies of the items that it moves. This finds the live ones, so that a move stays a move. */
import { clone } from '../values/clone.ts';
import { isEqual } from '../values/equal.ts';
import { sketch } from '../values/match-items.ts';
import { kindOf, nodeOf, type ValueNode } from '../values/node.ts';
import { wrap } from '../values/proxy.ts';
import { insideOf } from './wrappers.ts';

export class Leavers {
  private readonly bySketch = new Map<unknown, ValueNode[]>();
  private readonly used = new Set<ValueNode>();

  /** `items` are those that the step would take out of their lists. */
  constructor(items: readonly ValueNode[]) {
    for (const item of items.toReversed())
      if (!this.bySketch.get(sketch(item.raw))?.push(item)) this.bySketch.set(sketch(item.raw), [item]);
  }

  /** Whether an item, or anything in it, has been given a place already. */
  isUsed(item: unknown): boolean {
    const node = this.used.size > 0 && nodeOf(item);
    return node ? [...insideOf(node)].some((each) => this.used.has(each)) : false;
  }

  use(item: ValueNode): void {
    for (const each of insideOf(item)) this.used.add(each);
  }

  /** A saved value, with a live item in place of each part that equals one. */
  restoreIn(saved: unknown): unknown {
    const { size } = this.used;
    const instead = (part: object): unknown => {
      if (nodeOf(part) || kindOf(part) === undefined) return part;
      const like = this.bySketch.get(sketch(part)) ?? [];
      const at = like.findLastIndex(({ raw }) => isEqual(raw, part) && !this.isUsed(raw));
      const [item] = at < 0 ? [] : like.splice(at, 1);
      if (item) this.use(item);
      return item && wrap(item.raw);
    };
    const copy = this.bySketch.size ? clone(saved, instead) : saved;
    return this.used.size > size ? copy : saved;
  }
}
