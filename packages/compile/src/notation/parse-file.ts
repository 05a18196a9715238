/// <reference types="node" />
import { AnnetteError } from '@annette/core';
import { fail } from '@annette/core/internal';
import { closeSync, existsSync, openSync, readSync } from 'node:fs';
import { dirname, isAbsolute, join, normalize } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Program } from '../program.ts';
import { parse, type ParseOptions } from './parse.ts';
import { checkSize } from './source.ts';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

export const reasonOf = (error: unknown): string =>
  REASONS[(error as NodeJS.ErrnoException).code ?? ''] ?? (error as Error).message;

/** Reads in pieces, since a pipe has no size to check first. The number 0 is standard input. */
export function readBytes(path: string | 0): Uint8Array {
  const file = path === 0 ? 'standard input' : path;
  const pieces: Uint8Array[] = [];
  let descriptor = 0;
  try {
    if (path !== 0) descriptor = openSync(path, 'r');
    for (let size = 0; ;) {
      const piece = Buffer.allocUnsafe(0x10000);
      const count = readSync(descriptor, piece);
      if (!count) return Buffer.concat(pieces);
      checkSize((size += count), file);
      pieces.push(piece.subarray(0, count));
    }
  } catch (cause) {
    if (cause instanceof AnnetteError) throw cause;
    return fail('unreadable-file', `Cannot read ${file}: ${reasonOf(cause)}.`, { cause });
  } finally {
    if (descriptor) closeSync(descriptor);
  }
}

/** Looks beside the file that asks, and then in the working folder, where Inpla looks. */
export const resolveFile: NonNullable<ParseOptions['resolve']> = (path, from = '.') => {
  const beside = isAbsolute(path) ? path : join(dirname(from), path);
  const file = normalize(existsSync(beside) || !existsSync(path) ? beside : path);
  return { file, source: readBytes(file) };
};

/** Reads and checks the program in a file, with the files that it names in `use`. */
export function parseFile(path: string | URL, options: Omit<ParseOptions, 'file'> = {}): Program {
  if (typeof path !== 'string' && !(path instanceof URL))
    fail('invalid-argument', 'Expected a path or a file URL.');
  const file = normalize(typeof path === 'string' ? path : fileURLToPath(path));
  return parse(readBytes(file), { resolve: resolveFile, ...options, file });
}
