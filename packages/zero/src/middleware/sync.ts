import type { Codec } from '@annette/core';
import { fail, Formats } from '@annette/core/internal';
import type { Network } from '../network.ts';
import { Nesting } from './nesting.ts';
import { coveredBy, type PortFilter } from './ports.ts';

/** Carries text to the other side, in order. */
export interface Channel {
  send(message: string): unknown;
  /** If it returns a function, that is called to stop listening. */
  onMessage(listener: (message: string) => void): unknown;
}

/** Options of `middleware.sync`. `ports` also limits what the other side may call. */
export interface SyncOptions extends PortFilter {
  /** The default is JSON, which refuses values that it would change. */
  codec?: Codec;
  /** Gets the error of a message that is damaged, refused, or makes its handler throw. The default is `console.error`. */
  onError?: (error: unknown, message: string) => void;
}

const VERSION = 1;

function decode(codec: Codec, text: string): { port: string; value: unknown } {
  let message;
  try {
    message = codec.decode(text) as { zero?: unknown; port?: unknown; value?: unknown } | null;
  } catch (cause) {
    fail('invalid-message', `A message could not be read: ${(cause as Error)?.message}`, { cause });
  }
  const { zero: version, port, value } = message ?? {};
  if (typeof version === 'number' && version !== VERSION) {
    fail(
      'unsupported-version',
      `A message has version ${version}, and this release reads ${VERSION}. Upgrade @annette/zero.`,
    );
  }
  return version === VERSION && typeof port === 'string'
    ? { port, value }
    : fail(
        'invalid-message',
        'A message is not a call to a port. Give middleware.sync a channel of its own.',
      );
}

/** Repeats calls on the other side's ports of the same names, and the reverse. Returns a function that stops it. */
export function sync(network: Network, channel: Channel, options: SyncOptions = {}): () => void {
  const { codec = Formats.exactJson, onError = (error) => console.error(error) } = options;
  if (typeof channel?.send !== 'function' || typeof channel.onMessage !== 'function') {
    fail('invalid-argument', 'middleware.sync needs a channel with send() and onMessage().');
  }
  const covers = coveredBy(options);
  // What a shared call leads to is not sent: it happens on the other side too.
  const nesting = new Nesting();
  let isOpen = true;

  function receive(text: string): void {
    if (!isOpen) return;
    try {
      const { port: name, value } = decode(codec, text);
      const port = network.getPort(name);
      if (!port || !covers(port))
        fail('unknown-port', `A message is for port "${name}", which is not shared here.`);
      nesting.run(() => port(value));
    } catch (error) {
      onError(error, text);
    }
  }

  return network.run((dispose) => {
    network.use((next, port) => (value) => {
      if (nesting.isInside || !covers(port)) return next(value);
      // Encoded first and sent last, so a call that cannot be shared does not run, and one that throws is not shared.
      const text = codec.encode({ zero: VERSION, port: port.portName, value });
      nesting.run(() => next(value));
      channel.send(text);
    });
    const stop = channel.onMessage(receive);
    network.onCleanup(() => {
      isOpen = false;
      if (typeof stop === 'function') stop();
    });
    return dispose;
  });
}
