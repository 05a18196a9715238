import type { Codec } from '@annette/core';
import { fail } from '@annette/core/internal';
import { Decoder } from './codec/decoder.ts';
import { Encoder } from './codec/encoder.ts';
import { type Message, readMessage, writeMessage } from './codec/message.ts';
import type { DeserializeOptions, SerializeOptions } from './codec/options.ts';

const READERS: Record<string, string> = {
  value: 'deserializeValue',
  network: 'deserializeNetwork',
  transport: 'deserializeFromTransport',
  stored: 'persist',
  compressed: 'persist',
  checkpoint: 'persist',
  entries: 'persist',
};

/** Throws unless the message is of one of these kinds, naming the function that reads it. */
export function checkKind({ kind = 'value' }: Message, ...wanted: string[]): void {
  if (wanted.includes(kind as string)) return;
  const reader = typeof kind === 'string' && Object.hasOwn(READERS, kind) && READERS[kind];
  fail(
    'wrong-kind',
    `This data is not for ${READERS[wanted[0]!]}().${reader ? ` Read it with ${reader}().` : ''}`,
  );
}

/** Turns a value into JSON text that is safe inside a script element. Throws, with the path, on what it cannot save. */
export function serializeValue(value: unknown, options: SerializeOptions = {}): string {
  return writeMessage({}, new Encoder(options).run(value), options);
}

/** Reads what `serializeValue` wrote, as text or as the bytes of a file. `T` is not checked. */
export function deserializeValue<T = unknown>(
  text: string | Uint8Array,
  options: DeserializeOptions = {},
): T {
  const message = readMessage(text, options);
  checkKind(message, 'value');
  return new Decoder(message.data, options).run() as T;
}

/** Copies all that `serializeValue` can save, at any depth. Registered references are kept as they are. */
export function deepClone<T>(value: T): T {
  return new Decoder(JSON.parse(new Encoder({}).run(value)) as unknown[], {}).run() as T;
}

/** `serializeValue` and `deserializeValue`, for the packages that take a codec. */
export const codec: Codec = {
  encode: (value) => serializeValue(value),
  decode: (text) => deserializeValue(text),
};
