/** The free names of a net in the heap. Each is a cell, and its port is the address of that cell's one word. */
import { FREE, INT, type Statement } from '../program.ts';
import type { Heap } from './heap.ts';
import { freeList, isAuxiliary, isSmall, sharedCell, TOP } from './layout.ts';

/** For a net that only gives a name something with no cell, such as `x ~ 5` or `x ~ Z`, the word for that. Else 0. */
export function definedBy(statement: Statement): number {
  if (statement.type !== 'net' || statement.names.length !== 1 || statement.inner.length) return 0;
  const { lets, agents, values, wires } = statement.net;
  if (lets.length || agents.length !== 1 || wires.length !== 2) return 0;
  const value = values[0];
  if (agents[0] !== INT) return sharedCell(agents[0]!);
  return typeof value === 'number' && isSmall(value) ? (value << 1) | 1 : 0;
}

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

  /**
   * Runs the statements from `next` on while each gives a new name its word in `defined`, and returns the first that is left.
   * It is one small loop, since in a first run the engine takes longer to optimise a general one than to run it.
   */
  define(statements: readonly Statement[], defined: Int32Array, next: number): number {
    const { heap, ports, ends } = this;
    const { words } = heap;
    // Cells that were released are to be used first.
    if (heap.get(freeList(16))) return next;
    let top = heap.get(TOP);
    const last = Math.min(next + ((words.byteLength - top) >> 4), defined.length);
    for (; next < last && defined[next]; next++, top += 16) {
      const name = statements[next]!.names[0]!;
      if (ports.has(name)) break;
      const port = top + 4;
      words[top >> 2] = FREE;
      words[port >> 2] = defined[next]!;
      ends.set(port, name);
      ports.set(name, port);
    }
    heap.set(TOP, top);
    return next;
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
