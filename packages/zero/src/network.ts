import { fail } from '@annette/core/internal';
import { type Context, createContext, provide, useContext } from './context.ts';
import { Lifetime } from './lifetime.ts';
import { type AnyPort, checkHandler, type Handler, type Middleware, type Port, silent } from './port.ts';
import { Switchboard } from './switchboard.ts';

/** What an agent's setup returned, with a way to end the agent. */
export type Agent<Members> = Members & { readonly dispose: () => void };

/** Ports, and the scopes that own them. Every member can be destructured. */
export interface Network {
  readonly name: string;
  /** Returns a factory. Each agent runs `setup` in a scope of its own, which owns what the setup makes. */
  readonly Agent: <Args extends unknown[], Members extends object>(
    name: string,
    setup: (...args: Args) => Members,
  ) => (...args: Args) => Agent<Members>;
  readonly createPort: <T = void>(handler?: Handler<T>, name?: string) => Port<T>;
  readonly getPort: (name: string) => Port<unknown> | undefined;
  /** Makes each port run the other's handler, in place of any wiring that they had. Returns a way to undo it. */
  readonly connect: <T>(a: Port<T>, b: Port<T>) => () => void;
  /** Makes `from` call `to`, one way, in place of any wiring that `from` had. Returns a way to undo it. */
  readonly pipe: {
    <T>(from: Port<T>, to: Handler<NoInfer<T>>): () => void;
    <T, U>(from: Port<T>, to: Handler<U>, map: (value: T) => NoInfer<U>): () => void;
  };
  /** Undoes the port's connection or pipe, and returns whether it had one. */
  readonly disconnect: (port: AnyPort) => boolean;
  /** Calls `fn` in a new scope, which lasts until it is disposed, its parent ends or `fn` throws. */
  readonly run: <T>(fn: (dispose: () => void) => T) => T;
  /** Calls `cleanup` once, when the current scope or the network ends. */
  readonly onCleanup: (cleanup: () => void) => void;
  readonly createContext: <T>(defaultValue: T) => Context<T>;
  /** Sets a context for the current scope and those inside it. Given `fn`, it does so in a new scope, as `run` would. */
  readonly provide: {
    <T, Result>(context: Context<T>, value: T, fn: (dispose: () => void) => Result): Result;
    <T>(context: Context<T>, value: T): void;
  };
  /** Reads a context. Call it during setup: a handler runs in the scope of its caller. */
  readonly useContext: <T>(context: Context<T>) => T;
  /** Puts middleware in front of every port, behind any added earlier. Returns a way to remove it. */
  readonly use: (middleware: Middleware) => () => void;
  /** Ends every scope, silences every port and runs every cleanup, newest first. */
  readonly dispose: () => void;
}

/** Makes a network whose ports are plain function calls. It has no queue, no rules and no journal. */
export function createNetwork(name = 'zero'): Network {
  const lifetime = new Lifetime(name);
  const board = new Switchboard(lifetime);
  const counts = new Map<string, number>();

  function createAgent<Members extends object>(kind: string, setup: () => Members): Agent<Members> {
    const count = (counts.get(kind) ?? 0) + 1;
    counts.set(kind, count);
    return lifetime.scope((dispose) => {
      const members = setup();
      if (
        Object(members) !== members ||
        'dispose' in members ||
        'then' in members ||
        !Object.isExtensible(members)
      ) {
        fail(
          'invalid-agent',
          `The setup of ${kind} must return a new object, with no "dispose", and not be async.`,
        );
      }
      for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(members))) {
        board.christen(value, `${kind}#${count}.${key}`);
      }
      return Object.defineProperty(members, 'dispose', { value: dispose }) as Agent<Members>;
    });
  }

  return {
    name,
    Agent:
      (kind, setup) =>
      (...args) =>
        createAgent(kind, () => setup(...args)),
    createPort: (handler = silent, portName) => board.create(handler as Handler<unknown>, portName),
    getPort: (portName) => board.byName.get(portName)?.port,
    connect: (a, b) => board.connect(a, b),
    pipe(from: AnyPort, to: Handler<unknown>, map?: (value: unknown) => unknown) {
      checkHandler(to, 'pipe()');
      return board.pipe(from, map ? (value) => to(map(value)) : to);
    },
    disconnect: (port) => board.disconnect(port),
    run: (fn) => lifetime.scope(fn),
    onCleanup(cleanup) {
      lifetime.check();
      lifetime.hold(cleanup);
    },
    createContext,
    provide<T>(context: Context<T>, value: T, fn?: (dispose: () => void) => unknown) {
      if (fn === undefined) return provide(context, value);
      checkHandler(fn, 'provide()');
      return lifetime.scope((dispose) => (provide(context, value), fn(dispose)));
    },
    useContext,
    use: (middleware) => board.use(middleware),
    dispose: () => lifetime.end(),
  };
}
