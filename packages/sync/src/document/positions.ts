/**
 * An item's place in a list is a value of its own, so a move is one write. It is a path of triples: a rank, the writer,
 * and a count along that writer's run. Two runs added at one spot therefore never interleave. Paths share their
 * beginnings, in memory and in the document, so a position takes the same room however deep it lies.
 */
import { digest } from './hash.ts';

/** Triples, after the name of a stem if the path has one. */
export type PositionJson = readonly (number | string)[];

/** The room that is left between two counts of a run. */
const STEP = 256;
/** A path with more triples than this names its stem. */
const INLINE = 3;

export class Position {
  readonly depth: number;
  /** An ancestor, chosen so that any other is a logarithmic number of jumps away. */
  readonly jump: Position;
  /** The stems below it. Each is made once, so that two paths part where their objects do. */
  declare stems?: Map<string, Position>;
  /** Its name in the document. */
  declare name?: string;

  constructor(
    readonly parent: Position | undefined,
    readonly rank: number,
    readonly writer: number,
    readonly count: number,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
    const far = parent?.jump;
    this.jump = far && parent.depth - far.depth === far.depth - far.jump.depth ? far.jump : (parent ?? this);
  }

  /** The same position, as something that others can lie below. */
  get stem(): Position {
    if (!this.parent) return this;
    const key = `${this.rank},${this.writer},${this.count}`;
    const stems = (this.parent.stems ??= new Map<string, Position>());
    return stems.get(key) ?? stems.set(key, this).get(key)!;
  }

  below(rank: number, writer: number, count = 0): Position {
    return new Position(this.stem, rank, writer, count);
  }

  beside(rank: number, writer: number, count = 0): Position {
    return new Position(this.parent, rank, writer, count);
  }
}

function ancestorAt(position: Position, depth: number): Position {
  while (position.depth > depth) position = position.jump.depth >= depth ? position.jump : position.parent!;
  return position;
}

/** The ancestors of two positions that have one parent. */
function fork(a: Position, b: Position): [Position, Position] {
  [a, b] = [ancestorAt(a, b.depth), ancestorAt(b, a.depth)];
  while (a.parent !== b.parent) [a, b] = a.jump === b.jump ? [a.parent!, b.parent!] : [a.jump, b.jump];
  return [a, b];
}

function compareTriples(a: Position, b: Position): number {
  return a.rank - b.rank || a.writer - b.writer || a.count - b.count;
}

export function comparePositions(a: Position, b: Position): number {
  return a.parent === b.parent ? compareTriples(a, b) : compareTriples(...fork(a, b)) || a.depth - b.depth;
}

/** The next in a run of the writer's own, if there is room for one. */
function inRun(
  left: Position | undefined,
  right: Position | undefined,
  writer: number,
): Position | undefined {
  const fits = (next: Position): Position | undefined =>
    (!left || comparePositions(left, next) < 0) && (!right || comparePositions(next, right) < 0)
      ? next
      : undefined;
  const step = (from: Position | undefined, by: number): Position | undefined =>
    from?.writer === writer ? fits(from.beside(from.rank, writer, from.count + by)) : undefined;
  const half = left && right && left.parent === right.parent ? (right.count - left.count) >> 1 : 0;
  return step(left, STEP) ?? step(right, -STEP) ?? step(left, half);
}

/** The positions of one document. */
export class Positions {
  readonly top = new Position(undefined, 0, 0, 0);
  private readonly named = new Map<string, Position>();

  /** `post` writes the entry of a stem. */
  constructor(private readonly post: (name: string, json: PositionJson) => void) {}

  /** A position after `left` and before `right`. Neither need be there. */
  between(left: Position | undefined, right: Position | undefined, writer: number): Position {
    const next = inRun(left, right, writer);
    if (next) return next;
    const after = (depth: number): Position => {
      const ancestor = ancestorAt(left!, depth);
      return ancestor.depth < depth ? ancestor.below(0, writer) : ancestor.beside(ancestor.rank + 1, writer);
    };
    const before = (depth: number): Position => {
      const ancestor = ancestorAt(right!, depth);
      return ancestor.beside(ancestor.rank - 1, writer);
    };
    if (!left) return right ? before(1) : this.top.below(0, writer);
    if (!right) return after(1);
    const [low, high] = fork(left, right);
    if (!compareTriples(low, high) && right.depth > low.depth) return before(low.depth + 1);
    return after(high.rank - low.rank > 1 ? low.depth : low.depth + 1);
  }

  encode({ parent, rank, writer, count }: Position): PositionJson {
    return [...this.spell(parent!), rank, writer, count];
  }

  /** Nothing while its stem has yet to arrive. Throws if it is no position. */
  decode(json: unknown): Position | undefined {
    const start = Array.isArray(json) && typeof json[0] === 'string' ? 1 : 0;
    const isPosition = Array.isArray(json) && json.length > start && (json.length - start) % 3 === 0;
    if (!isPosition || !json.every((part, at) => at < start || Number.isSafeInteger(part)))
      throw new Error('it holds no position');
    const numbers = json as number[];
    let position = start ? this.named.get(json[0] as string) : this.top;
    for (let at = start; at < json.length; at += 3)
      position = position?.below(numbers[at]!, numbers[at + 1]!, numbers[at + 2]);
    return position;
  }

  define(name: string, { stem }: Position): void {
    stem.name ??= name;
    this.named.set(name, stem);
  }

  private spell(stem: Position): PositionJson {
    if (!stem.parent) return [];
    if (stem.depth < INLINE) return this.encode(stem);
    // From the top down and with no recursion, since a path of layout 1 can be thousands deep.
    const nameless: Position[] = [];
    for (let at = stem; at.depth >= INLINE && at.name === undefined; at = at.parent!) nameless.push(at);
    for (const each of nameless.reverse()) {
      const json = this.encode(each);
      this.define(digest(json.join()), each);
      this.post(each.name!, json);
    }
    return [stem.name!];
  }
}
