/** Messages that share objects: each is sent once, and later messages of the scope point at it. */
import { fail } from '@annette/core/internal';
import { Decoder } from './codec/decoder.ts';
import { Encoder } from './codec/encoder.ts';
import { damaged, readMessage, writeMessage } from './codec/message.ts';
import type { DeserializeOptions, SerializeOptions } from './codec/options.ts';
import { checkKind, serializeValue } from './value.ts';

/** Options of `serializeForTransport`. With neither `refs` nor `scopeId`, the message stands alone. */
export interface SendScopeOptions extends SerializeOptions {
  /** Names the scope, for the receiver. */
  scopeId?: string;
  /** What has been sent. Start with an empty Map. Without one, this process keeps it under `scopeId`. */
  refs?: Map<unknown, number>;
}

/** Options of `deserializeFromTransport`. */
export interface ReceiveScopeOptions extends DeserializeOptions {
  /** What has been received, by scope. Give each peer an empty Map. Without one, this process keeps it. */
  scopes?: Map<string, unknown[]>;
}

const sent = /* @__PURE__ */ new Map<string, Map<unknown, number>>();
const received = /* @__PURE__ */ new Map<string, unknown[]>();
const madeIds = /* @__PURE__ */ new WeakMap<object, string>();

/** Like `serializeValue`, but an object that the scope has already sent goes as a pointer, even if it has changed. */
export function serializeForTransport(value: unknown, options: SendScopeOptions = {}): string {
  const { refs, scopeId } = options;
  if (!refs && scopeId === undefined) return serializeValue(value, options);
  if (scopeId !== undefined && typeof scopeId !== 'string') fail('invalid-argument', 'scopeId must be text.');
  const scope = scopeId ?? madeIds.get(refs!) ?? Math.random().toString(36).slice(2);
  if (refs) madeIds.set(refs, scope);
  const seen = refs ?? sent.get(scope) ?? new Map<unknown, number>();
  const known = seen.size;
  try {
    const data = new Encoder(options, { seen }).run(value);
    const text = writeMessage({ kind: 'transport', scope, known }, data, options);
    if (!refs) sent.set(scope, seen);
    return text;
  } catch (error) {
    // Nothing was sent, so the next message must not point at any of it.
    for (const [object, number] of seen) if (number >= known) seen.delete(object);
    throw error;
  }
}

/** Reads the messages of a scope, in the order written. `T` is not checked. */
export function deserializeFromTransport<T = unknown>(
  text: string | Uint8Array,
  options: ReceiveScopeOptions = {},
): T {
  const message = readMessage(text, options);
  checkKind(message, 'transport', 'value');
  if (message.kind !== 'transport') return new Decoder(message.data, options).run() as T;
  const { scope, known } = message;
  if (typeof scope !== 'string' || typeof known !== 'number' || known !== known >>> 0)
    damaged('it has no scope');
  const scopes = options.scopes ?? received;
  const earlier = scopes.get(scope) ?? [];
  if (known > earlier.length) {
    fail(
      'missing-message',
      `Scope "${scope}" lacks an earlier message, or was released. Read messages in order, or send again with new refs.`,
    );
  }
  const decoder = new Decoder(message.data, options, { earlier, known });
  const value = decoder.run() as T;
  earlier.length = known;
  for (const object of decoder.objects) earlier.push(object);
  scopes.set(scope, earlier);
  return value;
}

/** Frees what this process keeps for a scope, as sender and as receiver. Returns whether it kept anything. */
export function releaseTransportScope(scopeId: string): boolean {
  return [sent.delete(scopeId), received.delete(scopeId)].includes(true);
}
