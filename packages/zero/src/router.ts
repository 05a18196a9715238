import { onCleanup } from '@annette/core';
import { owned } from '@annette/core/internal';
import { checkHandler, type Handler } from './port.ts';

/** The key of one route for every message, or a function that picks a key for each. */
export type Selector<T> = string | ((value: T) => string);

/** A function that passes each message to one of its routes, and returns whether there was such a route. */
export interface Router<T> {
  (value: T): boolean;
  readonly select: (selector: Selector<T>) => void;
  /** Sets a route until the current scope ends or the returned function is called. */
  readonly set: (key: string, target: Handler<T>) => () => void;
  /** Returns whether there was such a route. */
  readonly remove: (key: string) => boolean;
}

/** Makes a router. With no selector it starts on the first route. */
export function createRouter<T = void>(
  routes: Readonly<Record<string, Handler<T>>> = {},
  selector: Selector<T> | undefined = Object.keys(routes)[0],
): Router<T> {
  type Route = { readonly target: Handler<T>; leave?: () => void };
  const table = new Map<string | undefined, Route>();

  function send(value: T): boolean {
    const target = table.get(typeof selector === 'function' ? selector(value) : selector)?.target;
    target?.(value);
    return target !== undefined;
  }

  function remove(key: string | undefined): boolean {
    const route = table.get(key);
    route?.leave!();
    return !!route;
  }

  function set(key: string, target: Handler<T>): () => void {
    const route: Route = { target: checkHandler(target, `Route "${key}"`) };
    remove(key);
    table.set(key, route);
    return (route.leave = owned(() => void (table.get(key) === route && table.delete(key))));
  }

  for (const [key, target] of Object.entries(routes)) set(key, target);
  onCleanup(() => table.forEach((_, key) => remove(key)));
  return Object.assign(send, { set, remove, select: (next: Selector<T>) => void (selector = next) });
}
