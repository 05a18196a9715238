import { fail } from '@annette/core/internal';
import type { Lifetime } from './lifetime.ts';
import { type AnyPort, checkHandler, type Handler, type Middleware, type Port, Socket } from './port.ts';

/** The ports of one network, and the wiring between them. */
export class Switchboard {
  private readonly sockets = new WeakMap<object, Socket>();
  /** Those that have not been disposed. */
  readonly byName = new Map<string, Socket>();
  private readonly middleware: Middleware[] = [];
  private unnamed = 0;

  constructor(private readonly lifetime: Lifetime) {}

  create(handler: Handler<unknown>, name: string | undefined): Port<unknown> {
    this.lifetime.check();
    checkHandler(handler, 'createPort()');
    const socket = new Socket(handler, name ?? `port#${++this.unnamed}`, name !== undefined, this.middleware);
    this.list(socket, socket.name);
    this.sockets.set(socket.port, socket);
    const dispose = this.lifetime.hold(() => {
      socket.disposed = true;
      this.byName.delete(socket.name);
      socket.unlink?.();
      socket.route();
    });
    socket.route(handler);
    return Object.assign(socket.port, { dispose });
  }

  /** Names `member` if it is a port that has no name yet. */
  christen(member: unknown, name: string): void {
    const socket = this.sockets.get(member as object);
    if (!socket || socket.isNamed || socket.disposed) return;
    this.list(socket, name);
    this.byName.delete(socket.name);
    socket.name = name;
    socket.isNamed = true;
  }

  connect(a: AnyPort, b: AnyPort): () => void {
    const [one, other] = [this.live(a), this.live(b)];
    if (one === other)
      fail('invalid-port', `Cannot connect ${one.name} to itself. A connection joins two ports.`);
    return this.link([one, other.handler], [other, one.handler]);
  }

  pipe(from: AnyPort, to: Handler<unknown>): () => void {
    const socket = this.live(from);
    if (to === socket.port)
      fail('invalid-port', `Cannot pipe ${socket.name} to itself. Its calls would never end.`);
    return this.link([socket, to]);
  }

  disconnect(port: AnyPort): boolean {
    const { unlink } = this.find(port);
    unlink?.();
    return !!unlink;
  }

  use(middleware: Middleware): () => void {
    this.lifetime.check();
    if (typeof middleware !== 'function') fail('invalid-argument', 'use() needs a function.');
    const rewire = (): void => this.byName.forEach((socket) => socket.route());
    this.middleware.push(middleware);
    rewire();
    return this.lifetime.hold(() => {
      this.middleware.splice(this.middleware.indexOf(middleware), 1);
      rewire();
    });
  }

  private link(...routes: [Socket, Handler<unknown>][]): () => void {
    for (const [socket] of routes) socket.unlink?.();
    for (const [socket, destination] of routes) socket.route(destination);
    let isLinked = true;
    const unlink = this.lifetime.hold(() => {
      isLinked = false;
      for (const [socket] of routes) {
        socket.unlink = undefined;
        socket.route(socket.handler);
      }
    });
    // An owner that has ended undoes the link at once.
    if (isLinked) for (const [socket] of routes) socket.unlink = unlink;
    return unlink;
  }

  private list(socket: Socket, name: string): void {
    if (this.byName.has(name))
      fail('duplicate-id', `There is a port named "${name}" already. Choose another name.`);
    this.byName.set(name, socket);
  }

  private find(port: AnyPort): Socket {
    return (
      this.sockets.get(port) ??
      fail('invalid-port', 'Expected a port from createPort() of this zero network.')
    );
  }

  private live(port: AnyPort): Socket {
    const socket = this.find(port);
    return socket.disposed
      ? fail('disposed', `Port ${socket.name} has been disposed. Make a new one.`)
      : socket;
  }
}
