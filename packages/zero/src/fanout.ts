import { onCleanup } from '@annette/core';
import { owned } from '@annette/core/internal';
import { checkHandler, type Handler, silent } from './port.ts';

/** A function that passes each message to all its targets, in the order added. */
export interface Fanout<T> {
  (value: T): void;
  readonly size: number;
  /** Adds a target, unless it is there, until the current scope ends or the returned function is called. */
  readonly add: (target: Handler<T>) => () => void;
  /** Returns whether it was a target. */
  readonly remove: (target: Handler<T>) => boolean;
  readonly clear: () => void;
}

/** Makes a fan-out. A target removed during a call is not called again, and one added waits for the next call. */
export function createFanout<T = void>(targets: Iterable<Handler<T>> = []): Fanout<T> {
  type Seat = { target: Handler<T>; leave?: () => void };
  const seats = new Map<Handler<T>, Seat>();
  // Rebuilt on the first call after a change. A call under way keeps its own list.
  let list: Seat[] | undefined;

  function send(value: T): void {
    const current = (list ??= [...seats.values()]);
    for (let at = 0; at < current.length; at++) {
      const { target } = current[at]!;
      target(value);
    }
  }

  function add(target: Handler<T>): () => void {
    if (seats.has(target)) return seats.get(target)!.leave!;
    const seat: Seat = { target: checkHandler(target, 'A fan-out') };
    seats.set(target, seat);
    list = undefined;
    return (seat.leave = owned(() => {
      if (seats.get(target) !== seat) return;
      seats.delete(target);
      seat.target = silent;
      list = undefined;
    }));
  }

  function remove(target: Handler<T>): boolean {
    const seat = seats.get(target);
    seat?.leave!();
    return !!seat;
  }

  const clear = (): void => seats.forEach((seat) => seat.leave!());
  for (const target of targets) add(target);
  onCleanup(clear);
  return Object.defineProperty(Object.assign(send, { add, remove, clear }), 'size', {
    get: () => seats.size,
  }) as Fanout<T>;
}
