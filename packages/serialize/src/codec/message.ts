/** The JSON text around a list of tokens. */
import { fail } from '@annette/core/internal';
import { FORMAT_VERSION, MAX_LENGTH } from './format.ts';
import type { DeserializeOptions, SerializeOptions } from './options.ts';

export interface Message {
  /** What the data is, if not a plain value. */
  kind?: unknown;
  /** The transport scope, and how many objects its earlier messages held. */
  scope?: unknown;
  known?: unknown;
  /** The version of the application that stored it. */
  version?: unknown;
  data: unknown[];
  [field: string]: unknown;
}

export function damaged(why: string, cause?: unknown): never {
  return fail('damaged-data', `The data is damaged: ${why}.`, cause ? { cause } : undefined);
}

export function truncated(why: string): never {
  return fail('truncated-data', `The data is truncated: ${why}.`);
}

export function checkLength(length: number, { maxLength = MAX_LENGTH }: DeserializeOptions): void {
  if (!(maxLength >= 0)) fail('invalid-argument', `maxLength must be 0 or more, not ${maxLength}.`);
  const limit = Math.min(maxLength, MAX_LENGTH);
  if (length > limit) fail('too-large', `The data is longer than the limit of ${limit} characters.`);
}

export function checkVersion(found: unknown, known: number): void {
  if (!Number.isInteger(found) || (found as number) < 1) damaged('it has no format version');
  if ((found as number) > known) {
    fail(
      'unsupported-version',
      `The data has format ${found}, and this release reads up to ${known}. Upgrade @annette/serialize.`,
    );
  }
}

function escape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** JSON that cannot end a script element. */
export function printSafely(value: unknown, { jsonSafe }: SerializeOptions): string {
  return JSON.stringify(value).replace(jsonSafe ? /[<\u007f-\uffff]/g : /[<\u2028\u2029]/g, escape);
}

/** `data` is the list of tokens, already printed. */
export function writeMessage(
  header: Record<string, unknown>,
  data: string,
  options: SerializeOptions,
): string {
  const text = `${printSafely({ annette: FORMAT_VERSION, ...header }, options).slice(0, -1)},"data":${data}}`;
  checkLength(text.length, options);
  return text;
}

/** Reads UTF-8 or UTF-16, with or without a byte-order mark. JSON starts with ASCII, so a zero byte tells. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const encoding =
    first === 0xfe || first === 0 ? 'utf-16be' : first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
  const decoder = new TextDecoder(encoding, { fatal: true });
  let text: string | undefined;
  try {
    text = decoder.decode(bytes, { stream: true });
    return text + decoder.decode();
  } catch (error) {
    return text === undefined
      ? damaged('it is neither UTF-8 nor UTF-16. Save it as UTF-8', error)
      : truncated('it ends inside a character');
  }
}

/** Whether the text opens a message and ends before closing it. */
function isCutShort(text: string): boolean {
  if (!'{"annette":'.startsWith(text.slice(0, 64).replace(/\s/g, '').slice(0, 11))) return false;
  let depth = 0;
  let quoted = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') quoted = !quoted;
    else if (quoted) at += character === '\\' ? 1 : 0;
    else if (character === '{' || character === '[') depth++;
    else if ((character === '}' || character === ']') && !--depth) return false;
  }
  // A lost quote or bracket leaves a message open too, but then its ending is still there.
  return !/\]\s*\}$/.test(text.slice(-64));
}

export function readMessage(input: string | Uint8Array, options: DeserializeOptions): Message {
  if (typeof input !== 'string' && !ArrayBuffer.isView(input))
    fail(
      'invalid-argument',
      `Expected serialized text or its bytes, not ${input === null ? null : typeof input}.`,
    );
  // No character takes more than three bytes.
  if (typeof input !== 'string') checkLength(Math.floor(input.length / 3) - 1, options);
  const whole = typeof input === 'string' ? input : decodeText(input);
  checkLength(whole.length, options);
  // This also drops a byte-order mark.
  const text = whole.trim();
  let message: (Message & { annette?: unknown }) | null;
  try {
    message = JSON.parse(text) as Message;
  } catch (error) {
    if (isCutShort(text)) truncated(`it ends after ${text.length} characters`);
    if (text.slice(0, 8).includes('\0'))
      damaged('it is UTF-16 that was read as UTF-8. Pass the bytes instead');
    return damaged(`it is not JSON (${(error as Error).message})`, error);
  }
  if (message?.annette === undefined) damaged('it is JSON, but @annette/serialize did not write it');
  checkVersion(message.annette, FORMAT_VERSION);
  return Array.isArray(message.data) ? message : damaged('it has no "data" list');
}
