import { effect } from '@annette/core';
import { fail } from '@annette/core/internal';

/** Effects that can be ended together. Each also ends with the owner under which it was made. */
export class Scope {
  private stops: Set<() => void> | undefined = new Set();

  /** `holder` is what an error calls it. */
  constructor(private readonly holder: string) {}

  effect(fn: () => unknown): () => void {
    const stops = this.stops ?? fail('disposed', `This ${this.holder} has been disposed. Make a new one.`);
    let forget: (() => void) | undefined = undefined;
    // The outer effect reads nothing, so its cleanup runs only at the end.
    const stop = effect(() => {
      effect(fn);
      return () => forget?.();
    });
    forget = () => stops.delete(stop);
    stops.add(stop);
    return stop;
  }

  dispose(): void {
    const stops = [...(this.stops ?? [])].reverse();
    this.stops = undefined;
    for (const stop of stops) stop();
  }
}
