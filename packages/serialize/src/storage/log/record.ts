/** A record is the entries of one write. */
import { Formats } from '@annette/core/internal';
import { readMessage, writeMessage } from '../../codec/message.ts';
import { checkKind } from '../../value.ts';
import type { Entry, Pending } from './entry.ts';
import { checkSum, inflated } from './envelope.ts';

export interface LogRecord {
  version: number;
  /** When it was written, by the writer's clock. */
  time: number;
  entries: Entry[];
}

export function writeRecord(pending: readonly Pending[], version: number): string {
  const data = `[${pending.map(({ text }) => text).join(',')}]`;
  return writeMessage({ kind: 'entries', version, time: Date.now(), sum: Formats.fnv(data) }, data, {});
}

export function readRecord(stored: string): LogRecord {
  const text = inflated(stored);
  const message = readMessage(text, {});
  checkKind(message, 'entries');
  checkSum(text, message);
  return { version: Number(message.version), time: Number(message.time), entries: message.data as Entry[] };
}
