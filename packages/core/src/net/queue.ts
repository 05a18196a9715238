import type { Wire } from './wire.ts';

/** The waiting wires, oldest first. They are their own list nodes, so one can leave from the middle at no cost. */
export class Queue {
  first: Wire | undefined = undefined;
  last: Wire | undefined = undefined;
  size = 0;
  /** Undo puts wires back in runs, so a search starts where the last one ended. */
  private hint: Wire | undefined = undefined;

  add(wire: Wire): void {
    let previous = this.last;
    if (previous !== undefined && previous.order > wire.order) {
      previous = wire.order < this.first!.order ? undefined : (this.hint ?? previous);
      while (previous && previous.order > wire.order) previous = previous.previous;
      while (previous?.next && previous.next.order < wire.order) previous = previous.next;
      this.hint = wire;
    }
    const next = previous !== undefined ? previous.next : this.first;
    wire.previous = previous;
    wire.next = next;
    if (previous !== undefined) previous.next = wire;
    else this.first = wire;
    if (next !== undefined) next.previous = wire;
    else this.last = wire;
    this.size++;
  }

  delete(wire: Wire): void {
    const { previous, next } = wire;
    if (previous !== undefined) previous.next = next;
    else this.first = next;
    if (next !== undefined) next.previous = previous;
    else this.last = previous;
    if (this.hint === wire) this.hint = undefined;
    wire.previous = wire.next = undefined;
    this.size--;
  }
}
