import { track, write } from './graph.ts';
import { Source } from './node.ts';
import { outsider } from './outsider.ts';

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

/** The graph compares by identity, so a value that `equals` finds unlike itself gets a new box at each write. */
class Box {
  constructor(readonly value: unknown) {}
}

export function box<T>(value: T, equals: SignalOptions<T>['equals']): unknown {
  return !equals || equals(value, value) ? value : new Box(value);
}

export function unbox<T>(stored: unknown): T {
  return (stored instanceof Box ? stored.value : stored) as T;
}

class SignalNode<T> extends Source implements Signal<T> {
  constructor(
    value: T,
    private readonly equals: SignalOptions<T>['equals'],
  ) {
    super(value);
  }

  get value(): T {
    track(this);
    return this.peek();
  }

  set value(next: T) {
    const { equals } = this;
    if (!(equals ? equals(this.peek(), next) : Object.is(this.current, next))) write(this, box(next, equals));
    else outsider?.rewrote?.(this);
  }

  peek(): T {
    return this.equals === undefined ? (this.current as T) : unbox(this.current);
  }
}

/** Makes a reactive value that belongs to no network. It is held by reference. */
export function signal<T>(value: T, options?: SignalOptions<T>): Signal<T> {
  return new SignalNode(value, options?.equals);
}
