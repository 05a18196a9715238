import { AnnetteError } from '@annette/core';
import { fail } from '@annette/core/internal';
import type { SourceLocation } from './program.ts';

/** An error with a place in a program's text. Its message has the place, the reason and the excerpt. */
export class ProgramError extends AnnetteError implements SourceLocation {
  readonly file: string | undefined;
  readonly line: number;
  readonly column: number;
  readonly excerpt: string;

  constructor(
    code: string,
    /** The cause alone, to show beside the line in an editor. */
    readonly reason: string,
    { file, line, column, excerpt }: SourceLocation,
  ) {
    super(code, `${file === undefined ? '' : `${file}:`}${line}:${column}: ${reason}\n${excerpt}`);
    this.file = file;
    this.line = line;
    this.column = column;
    this.excerpt = excerpt;
  }
}

export function failAt(at: SourceLocation | undefined, code: string, reason: string): never {
  if (at) throw new ProgramError(code, reason, at);
  return fail(code, reason);
}

/** Gives one of our errors the place that it lacks. */
export function placed(error: unknown, find: () => SourceLocation | undefined): unknown {
  const at = error instanceof AnnetteError && !(error instanceof ProgramError) && find();
  return at ? new ProgramError(error.code, error.message, at) : error;
}

export const plural = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
