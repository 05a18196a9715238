import { fail } from '@annette/core/internal';

/** Anything that takes a message: a function, a port, a fan-out or a router. */
export type Handler<T> = (value: T) => void;

/** A function that runs its own handler, or, while it is connected, the handler of the other port. */
export interface Port<T = void> {
  (value: T): void;
  /** Identifies it to middleware: the name given, else `Counter#1.main` if an agent returned it, else `port#1`. */
  readonly portName: string;
  /** Disconnects it, and makes calls do nothing. */
  readonly dispose: () => void;
}

/** A port with any type of message. */
export type AnyPort = Port<never>;

/** Given where a port's calls go, returns where they should go instead. It runs on each rewiring, not on each call. */
export type Middleware = (next: Handler<unknown>, port: AnyPort) => Handler<unknown>;

export function silent(): void {}

export function checkHandler<T>(handler: Handler<T>, user: string): Handler<T> {
  return typeof handler === 'function'
    ? handler
    : fail('invalid-argument', `${user} needs a port or a function.`);
}

/** The state behind a port. All work is done on rewiring, so that a call is one jump. */
export class Socket {
  readonly port: Port<unknown>;
  /** Undoes its connection or its pipe. */
  unlink: (() => void) | undefined = undefined;
  disposed = false;
  private destination: Handler<unknown> = silent;
  private readonly aim: (target: Handler<unknown>) => void;

  constructor(
    readonly handler: Handler<unknown>,
    public name: string,
    public isNamed: boolean,
    private readonly middleware: readonly Middleware[],
  ) {
    let target = handler;
    const port = (value: unknown): void => target(value);
    this.aim = (next) => (target = next);
    this.port = Object.defineProperty(port, 'portName', { get: () => this.name }) as Port<unknown>;
  }

  route(destination = this.destination): void {
    this.destination = destination;
    const wrap = (next: Handler<unknown>, each: Middleware): Handler<unknown> => each(next, this.port);
    this.aim(this.disposed ? silent : this.middleware.reduceRight(wrap, destination));
  }
}
