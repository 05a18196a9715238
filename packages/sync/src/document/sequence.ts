/** How many values a block is made with. It is split at twice that. */
const BLOCK = 256;

/** A list in blocks, so that an insertion in the middle of a long one shifts a block and not half of it. */
export class Sequence<T> {
  length = 0;
  private blocks: T[][] = [[]];
  /** The block that was last looked in, and the index of its first value. */
  private block = 0;
  private start = 0;

  constructor(values: readonly T[]) {
    this.splice(0, 0, values);
  }

  /** Nothing outside its length. */
  get(index: number): T | undefined {
    return index < 0 || index >= this.length ? undefined : this.seek(index)[index - this.start];
  }

  slice(from = 0, to = this.length): T[] {
    const values: T[] = [];
    for (let at = from; at < to; at++) values.push(this.get(at)!);
    return values;
  }

  splice(index: number, count: number, values: readonly T[]): void {
    const first = this.seek(index);
    const offset = index - this.start;
    this.length += values.length - count;
    if (offset + count <= first.length && first.length + values.length <= 2 * BLOCK)
      return void first.splice(offset, count, ...values);
    let [last, end] = [this.block, offset + count];
    for (; end > this.blocks[last]!.length; last++) end -= this.blocks[last]!.length;
    const joined = first.slice(0, offset).concat(values, this.blocks[last]!.slice(end));
    const made = Array.from({ length: Math.ceil(joined.length / BLOCK) || 1 }, (_, at) =>
      joined.slice(at * BLOCK, (at + 1) * BLOCK),
    );
    const others = (from: number, to?: number): T[][] =>
      this.blocks.slice(from, to).filter((block) => block.length);
    this.blocks = others(0, this.block).concat(made, others(last + 1));
    this.block = this.start = 0;
  }

  private seek(index: number): T[] {
    const { blocks } = this;
    while (index < this.start) this.start -= blocks[--this.block]!.length;
    while (index >= this.start + blocks[this.block]!.length && this.block < blocks.length - 1)
      this.start += blocks[this.block++]!.length;
    return blocks[this.block]!;
  }
}
