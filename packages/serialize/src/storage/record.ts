/** The text that `persist` keeps under its key. */
import type { AnyAgent } from '@annette/core';
import { fail, Formats, type NetworkState, type PortableHistory } from '@annette/core/internal';
import { deflateSync, inflateSync } from 'fflate/browser';
import { Decoder } from '../codec/decoder.ts';
import { Encoder } from '../codec/encoder.ts';
import { checkLength, damaged, readMessage, writeMessage } from '../codec/message.ts';
import { checkState, describeIn, isListOf, type Members } from '../members.ts';
import { checkKind } from '../value.ts';
import type { Removed } from './defaults.ts';

export interface StoredRecord extends NetworkState {
  removed: Removed[];
  history?: PortableHistory;
}

/** The most that DEFLATE can expand. */
const MAX_RATIO = 1032;

export function writeRecord(
  record: StoredRecord,
  version: number,
  compress: boolean | undefined,
  memberId: (agent: AnyAgent) => string | undefined,
): string {
  const data = new Encoder({}, { memberId, describe: describeIn(record) }).run(record);
  const text = writeMessage({ kind: 'stored', version }, data, {});
  if (!compress) return text;
  const bytes = new TextEncoder().encode(text);
  checkLength(bytes.length, {});
  const body = [bytes.length, Formats.fnv(bytes), Formats.toBase64(deflateSync(bytes))];
  const packed = writeMessage({ kind: 'compressed' }, JSON.stringify(body), {});
  return packed.length < text.length ? packed : text;
}

function inflate([length, sum, base64]: unknown[]): Uint8Array {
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
  return Formats.fnv(bytes) === sum ? bytes : damaged('its checksum is wrong');
}

/** Returns the record and the application's version that wrote it, which must not be past `newest`. */
export function readRecord(text: string, newest: number, members: Members): [StoredRecord, number] {
  let message = readMessage(text, {});
  if (message.kind === 'compressed') message = readMessage(inflate(message.data), {});
  checkKind(message, 'stored');
  const { version } = message;
  if (typeof version !== 'number' || !Number.isInteger(version)) damaged('it has no version');
  if (version > newest)
    fail(
      'newer-version',
      `It is from version ${version} of the application, and this is ${newest}. Reload or upgrade.`,
    );
  const record = checkState<StoredRecord>(new Decoder(message.data, {}, { member: members.get }).run());
  if (!isListOf(record.removed, (path) => isListOf(path, (step) => typeof step === 'string')))
    damaged('its list of removals is wrong');
  return [record, version];
}
