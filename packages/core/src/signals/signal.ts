import { Source, track, write } from './graph.ts';

/** A reactive value: a signal, a computed or an agent. */
export interface Readable<T> {
  /** The value. A computed or an effect that reads it depends on it. */
  readonly value: T;
  /** The value, with no dependency on it. */
  peek(): T;
}

/** A reactive value that can be assigned. */
export interface Signal<T> extends Readable<T> {
  value: T;
}

/** Options of `signal` and `computed`. */
export interface SignalOptions<T> {
  /** When it returns true the old value stays and nobody is told. The default is `Object.is`. */
  equals?: (previous: T, next: T) => boolean;
}

class SignalNode<T> extends Source<T> implements Signal<T> {
  constructor(
    value: T,
    private readonly equals: SignalOptions<T>['equals'],
  ) {
    super(value);
  }

  get value(): T {
    track(this);
    return this.current;
  }

  set value(next: T) {
    if (!(this.equals ? this.equals(this.current, next) : Object.is(this.current, next))) write(this, next);
  }

  peek(): T {
    return this.current;
  }
}

/** Makes a reactive value that belongs to no network. It is held by reference. */
export function signal<T>(value: T, options?: SignalOptions<T>): Signal<T> {
  return new SignalNode(value, options?.equals);
}
