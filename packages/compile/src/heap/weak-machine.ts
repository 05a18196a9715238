import type { SourceLocation } from '../program.ts';
import { WIRE } from '../run/machine.ts';
import type { Verdict } from '../run/meetings.ts';
import type { Replacement } from '../run/rulebook.ts';
import { HeapMachine, type Pair } from './machine.ts';
import type { WeakHeap } from './weak.ts';

/** Reduces only until each free name holds an agent. */
export class WeakMachine extends HeapMachine<WeakHeap> {
  /** The ports to serve, the next one last. */
  private readonly goals: number[] = [];
  /** For a loose end, the names that wait for it. Only a net that takes it up can help them. */
  private readonly blocked = new Map<number, Set<string>>();

  override get busy(): boolean {
    const { heap, goals, blocked } = this;
    for (; !heap.busy && goals.length; goals.pop()) {
      if (heap.demand(goals.at(-1)!)) return true;
      const [{ blocker }, name] = [heap, this.loose.nameAt(goals.at(-1)!)];
      if (blocker && name) blocked.set(blocker, (blocked.get(blocker) ?? new Set<string>()).add(name));
    }
    return heap.busy;
  }

  override add(replacement: Replacement, names: readonly string[]): void {
    const taken = names.flatMap((name) => this.port(name) ?? []);
    super.add(replacement, names);
    const woken = taken.flatMap((port) => [...(this.blocked.get(port) ?? [])]);
    for (const port of taken) this.blocked.delete(port);
    for (const name of new Set([...woken, ...names])) {
      const port = this.port(name);
      if (port && this.kindAt(port) === WIRE) this.goals.push(port);
    }
  }

  /** A pair fires only when something waits for it, so a partner that needs it is there already. */
  protected override verdictOn(pair: Pair): Verdict {
    return this.judge.search(this.meetingOf(pair));
  }

  /** Each net must go through `add`, which looks for goals. */
  override addNets(): void {}

  override force(root: number, whole: boolean, at: SourceLocation | undefined): void {
    const work = [root];
    for (let port; (port = work.pop());) {
      this.goals.push(port);
      this.reduce(Infinity, at);
      if (whole)
        for (let index = this.arities[this.kindAt(port)] ?? 0; index; index--)
          work.push(this.inside(port, index));
    }
  }
}
