/** The text of one file, and places in it. */
import { fail } from '@annette/core/internal';
import type { SourceLocation } from '../program.ts';
import type { Input } from '../value.ts';

export const MAX_SOURCE = 8 * 2 ** 20;
const EXCERPT_REACH = 60;

export function checkSize(size: number, file: string | undefined): void {
  if (size > MAX_SOURCE)
    fail('program-too-large', `${file ?? 'The program'} is over 8 MiB. Pass large data as inputs.`);
}

/** Notation is ASCII, so a file with no byte-order mark is UTF-16 if a zero is among its first two bytes. */
function decode(bytes: Uint8Array, file: string | undefined): string {
  const [a, b, c, d] = bytes;
  if ((a === 0 && b === 0) || (c === 0 && d === 0))
    fail('syntax-error', `${file ?? 'The program'} is UTF-32, or is not text. Save it as UTF-8.`);
  const little = (a === 0xff && b === 0xfe) || b === 0;
  const big = (a === 0xfe && b === 0xff) || a === 0;
  return new TextDecoder(little ? 'utf-16le' : big ? 'utf-16be' : 'utf-8').decode(bytes);
}

export class Source {
  readonly text: string;
  private lineStarts: number[] | undefined;

  constructor(
    content: string | Uint8Array,
    readonly file: string | undefined,
    /** The values of a template, by offset. */
    readonly holes?: ReadonlyMap<number, Input>,
  ) {
    if (typeof content !== 'string' && !ArrayBuffer.isView(content))
      fail('invalid-argument', 'Expected the text of a program, or its bytes.');
    checkSize(content.length, file);
    this.text = (typeof content === 'string' ? content : decode(content, file)).replace(/^\uFEFF/, '');
  }

  locate(offset: number): SourceLocation {
    const { text, file } = this;
    const starts = (this.lineStarts ??= [
      0,
      ...Array.from(text.matchAll(/\r\n?|\n/g), (found) => found.index + found[0].length),
    ]);
    let line = 1;
    for (let last = starts.length; line < last;) {
      const middle = (line + last + 1) >> 1;
      if (starts[middle - 1]! <= offset) line = middle;
      else last = middle - 1;
    }
    const start = starts[line - 1]!;
    const from = Math.max(start, offset - EXCERPT_REACH);
    const before = (from > start ? '…' : '') + text.slice(from, offset);
    const after = text.slice(offset, offset + EXCERPT_REACH).split(/[\r\n]/)[0]!;
    // Control characters would move the caret, or drive the terminal.
    const shown = (before + after).replace(/\p{Cc}/gu, ' ').trimEnd();
    const gutter = String(line);
    const excerpt = `  ${gutter} | ${shown}\n  ${' '.repeat(gutter.length)} | ${' '.repeat(before.length)}^`;
    return { file, line, column: offset - start + 1, excerpt };
  }
}
