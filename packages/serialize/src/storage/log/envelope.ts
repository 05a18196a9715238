/** The text around what the log stores: a header, a checksum, and compression. */
import { fail, Formats, isPlainObject } from '@annette/core/internal';
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate/browser';
import {
  checkLength,
  damaged,
  type Message,
  printSafely,
  readMessage,
  writeMessage,
} from '../../codec/message.ts';

/** The most that DEFLATE can expand. */
const MAX_RATIO = 1032;
/** Put before bytes that are no text, so that they are set aside like any other damage. */
export const NOT_TEXT = 'Not text: ';
const DATA = ',"data":';

export function compressed(text: string, compress: boolean | undefined): string {
  if (!compress || text.length < 200) return text;
  // fflate's own, since some phones have no TextDecoder.
  const bytes = strToU8(text);
  checkLength(bytes.length, {});
  const body = [bytes.length, Formats.fnv(bytes), Formats.toBase64(deflateSync(bytes))];
  const packed = writeMessage({ kind: 'compressed' }, JSON.stringify(body), {});
  return packed.length < text.length ? packed : text;
}

export function inflated(text: string): string {
  if (text.startsWith(NOT_TEXT)) damaged('it is neither UTF-8 nor UTF-16. Save it as UTF-8');
  if (!/^\s*\{\s*"annette":\s*1,\s*"kind":\s*"compressed"/.test(text.slice(0, 80))) return text;
  const [length, sum, base64] = readMessage(text, {}).data;
  if (
    typeof base64 !== 'string' ||
    typeof length !== 'number' ||
    !(length > 0 && length <= base64.length * MAX_RATIO)
  )
    damaged('its compressed length is wrong');
  checkLength(length, {});
  let bytes: Uint8Array;
  try {
    bytes = inflateSync(Formats.fromBase64(base64), { out: new Uint8Array(length) });
  } catch (error) {
    return damaged('it does not decompress', error);
  }
  return Formats.fnv(bytes) === sum ? strFromU8(bytes) : damaged('its checksum is wrong');
}

/** The header of a message that we wrote, without reading its data. */
export function headerOf(text: string): Partial<Message> {
  try {
    // A formatter may have moved the data from the end.
    const end = text.startsWith('{"annette":1,"kind"') && text.endsWith(']}') ? text.indexOf(DATA) : -1;
    return JSON.parse(end < 0 ? text : `${text.slice(0, end)}}`) as Message;
  } catch {
    return {};
  }
}

function sortKeys(_key: string, value: unknown): unknown {
  return isPlainObject(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;
}

/** The checksum of all but the texts in a checkpoint. One that stands for several counts, since editing it would change them all. */
export function outlineSum(data: unknown[]): number | undefined {
  const tokens = (data[0] as unknown[][] | undefined)?.[0];
  if (!Array.isArray(tokens)) return undefined;
  const shared = new Set(tokens.filter((_, at) => tokens[at - 1] === -4));
  const outline = tokens.map((token, at) => (typeof token === 'string' && !shared.has(at) ? '' : token));
  return Formats.fnv(JSON.stringify([outline, (data[0] as unknown[]).slice(1), data.slice(1)], sortKeys));
}

/** Throws unless a message's data is as it was written. In one that people edit, the texts may differ. */
export function checkSum(text: string, message: Message, editable = false): void {
  const whole = text.trim();
  if (Formats.fnv(whole.slice(whole.indexOf(DATA) + DATA.length, -1)) === message.sum) return;
  if (Formats.fnv(printSafely(message.data, {})) === message.sum) return;
  if (!editable || message.outline === undefined || outlineSum(message.data) !== message.outline)
    damaged(
      `its checksum is wrong${editable ? '. To edit more than a text, replace it with plain JSON' : ''}`,
    );
}

export function checkNotNewer(version: unknown, newest: number): number {
  if (typeof version !== 'number' || !Number.isInteger(version)) damaged('it has no version');
  if (version > newest)
    fail(
      'newer-version',
      `It is from version ${version} of the application, and this is ${newest}. Reload or upgrade.`,
    );
  return version;
}
