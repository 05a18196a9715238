/** The free names of a net in the heap. Each is a cell, and its port is the address of that cell's one word. */
import { FREE } from '../program.ts';
import type { Heap } from './heap.ts';
import { isAuxiliary } from './layout.ts';

export class Names {
  readonly ports = new Map<string, number>();
  /** The name of each port that is a loose end. One that `free` cut has none. */
  readonly ends = new Map<number, string | undefined>();

  constructor(
    private readonly heap: Heap,
    private readonly arities: readonly number[],
  ) {}

  /** Reserve 16 bytes first. */
  make(name: string | undefined): number {
    const port = this.heap.allocate(16, FREE) + 4;
    this.ends.set(port, name);
    if (name !== undefined) this.ports.set(name, port);
    return port;
  }

  drop(port: number): void {
    this.ports.delete(this.ends.get(port)!);
    this.ends.delete(port);
    this.heap.release(port - 4, 16);
  }

  /** Removes a loose end, the tree of agents that it holds and the names in that. */
  free(root: number): void {
    const { heap } = this;
    // Each port in the tree that leads to an auxiliary port.
    const leaves = new Set<number>();
    this.walk(root, (port, word) => isAuxiliary(word) && leaves.add(port));
    const outside = [...leaves].map((port) => heap.get(port) + 2).filter((port) => !leaves.has(port));
    heap.reserve(
      outside.map(() => 16),
      0,
    );
    for (const port of outside) {
      if (this.ends.has(port)) this.drop(port);
      else heap.link(port - 2, this.make(undefined) - 2);
    }
    this.walk(root, (_, word) => isAuxiliary(word) || heap.discard(word, this.arities));
    this.drop(root);
  }

  /** `visit` may release the agent, since that changes only its first word. */
  private walk(root: number, visit: (port: number, word: number) => unknown): void {
    const { heap } = this;
    const work = [root];
    for (let port; (port = work.pop());) {
      const word = heap.get(port);
      if (!isAuxiliary(word))
        for (let each = this.arities[heap.kindOf(word)]!; each; each--) work.push(word + 4 * each);
      visit(port, word);
    }
  }
}
