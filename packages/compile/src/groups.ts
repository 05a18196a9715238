/** Disjoint sets. Each member is a number, and starts in a group of its own. */
export class Groups {
  private readonly parents: number[] = [];
  private readonly named = new Map<unknown, number>();

  add(): number {
    return this.parents.push(this.parents.length) - 1;
  }

  /** The one member that stands for `key`. */
  memberFor(key: unknown): number {
    return this.named.get(key) ?? this.named.set(key, this.add()).get(key)!;
  }

  rootOf(member: number): number {
    const { parents } = this;
    while (parents[member] !== member) member = parents[member] = parents[parents[member]!]!;
    return member;
  }

  /** Returns whether they were apart. */
  join(a: number, b: number): boolean {
    const [first, second] = [this.rootOf(a), this.rootOf(b)];
    this.parents[second] = first;
    return first !== second;
  }
}
