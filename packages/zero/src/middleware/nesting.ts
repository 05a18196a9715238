/** Tells a call from outside from the calls that it leads to. */
export class Nesting {
  isInside = false;

  run(fn: () => void): void {
    const outer = this.isInside;
    this.isInside = true;
    try {
      fn();
    } finally {
      this.isInside = outer;
    }
  }
}
