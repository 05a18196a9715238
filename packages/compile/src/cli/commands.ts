import { AnnetteError } from '@annette/core';
import { fail } from '@annette/core/internal';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import { finish, type RunOptions, type RunProgress } from '../compile.ts';
import { emitModule } from '../emit.ts';
import { plural, type ProgramError } from '../error.ts';
import { prepare, type Profile } from '../heap/prepare.ts';
import { parseFile, readBytes, reasonOf, resolveFile } from '../notation/parse-file.ts';
import { parse } from '../notation/parse.ts';
import { dataOf, type Program } from '../program.ts';
import { lowerInputs } from '../run/inputs.ts';
import { HELP, type Invocation, readArguments, UsageError } from './arguments.ts';
import { describe, statistics } from './stats.ts';

export interface Terminal {
  out(text: string): void;
  err(text: string): void;
  /** Whether a person is watching standard error. */
  readonly interactive: boolean;
  version(): string;
}

const EXIT_CODES: Record<string, number> = {
  'unreadable-file': 2,
  'unwritable-file': 2,
  'reduction-limit': 3,
  'heap-limit': 3,
};
const WRITTEN = '// Written by @annette/compile.';
const TYPES = `${WRITTEN}\ndeclare const program: import('@annette/compile').Program;\nexport default program;\n`;

function run(program: Program, invocation: Invocation, terminal: Terminal): void {
  const { limit, heapLimit, seed, engine, weak, strict } = invocation;
  let shown = false;
  const clear = (): void => {
    if (shown) terminal.err('\r\x1b[K');
    shown = false;
  };
  let traced = 0;
  let due = 1;
  const options: RunOptions = {
    limit,
    heapLimit,
    seed,
    weak,
    strict,
    onWarning({ message }) {
      clear();
      terminal.err(`Warning: ${message}\n`);
    },
    onPrint(line) {
      clear();
      terminal.out(`${line}\n`);
    },
    onInteraction: invocation.trace
      ? (pair, rule) => terminal.err(`${++traced}  ${pair}${rule ? `  (${rule.file}:${rule.line})` : ''}\n`)
      : undefined,
    onProgress(progress) {
      if (progress.seconds < due || invocation.trace) return;
      if (terminal.interactive) {
        terminal.err(`\r\x1b[K${describe(progress)}`);
        shown = true;
      } else if (invocation.progress) {
        terminal.err(`${describe(progress)}\n`);
        due = progress.seconds + 1;
      }
    },
  };
  const data = dataOf(program);
  const profile: Profile | undefined = invocation.stats
    ? { kernelSeconds: 0, interpreted: 0, counts: () => [] }
    : undefined;
  const { start } = prepare(data, engine, profile);
  let progress: RunProgress;
  try {
    [, progress] = finish(() => start(lowerInputs(data), options), options);
  } finally {
    clear();
  }
  if (profile) terminal.err(statistics(data, progress, profile));
}

function build(program: Program, { file, out }: Invocation, terminal: Terminal): void {
  const path = out ?? (file === '-' ? '-' : `${file.slice(0, file.length - extname(file).length)}.js`);
  const module = emitModule(program);
  if (path === '-') return terminal.out(module);
  if (resolve(path) === resolve(file))
    throw new UsageError(`That would overwrite ${file}. Choose another --out.`);
  const files = new Map([[path, module]]);
  if (/\.m?js$/.test(path)) files.set(path.replace(/\.(m?)js$/, '.d.$1ts'), TYPES);
  try {
    for (const each of files.keys()) {
      // `sort.in` may well sit beside a `sort.js` that somebody wrote.
      if (each !== out && existsSync(each) && !readFileSync(each, 'utf8').startsWith(WRITTEN))
        throw new Error(`${each} exists and was not written by inet; choose another --out`);
    }
    mkdirSync(dirname(path), { recursive: true });
    for (const [each, text] of files) writeFileSync(each, text);
  } catch (cause) {
    fail('unwritable-file', `Cannot write ${path}: ${reasonOf(cause)}.`, { cause });
  }
  terminal.err(`Wrote ${[...files.keys()].join(' and ')}\n`);
}

/** Returns the exit code. */
export function main(args: string[], terminal: Terminal): number {
  try {
    const invocation = readArguments(args);
    if (typeof invocation === 'string') {
      terminal.out(invocation === 'help' ? HELP : `${terminal.version()}\n`);
      return 0;
    }
    const { command, file, constants } = invocation;
    let warnings = 0;
    const onWarning = ({ code, message }: ProgramError): void => {
      // A run reports the other slips itself, if they matter.
      if (command === 'run' && code !== 'unknown-constant') return;
      warnings++;
      terminal.err(`Warning: ${message}\n`);
    };
    const program =
      file === '-'
        ? parse(readBytes(0), { file: 'stdin', constants, onWarning, resolve: resolveFile })
        : parseFile(file, { constants, onWarning });
    if (command === 'check')
      terminal.err(`${file}: no errors${warnings ? `, ${plural(warnings, 'warning')}` : ''}\n`);
    else (command === 'run' ? run : build)(program, invocation, terminal);
    return 0;
  } catch (error) {
    if (error instanceof UsageError) {
      terminal.err(`${error.message} See "inet --help".\n`);
      return 2;
    }
    if (!(error instanceof AnnetteError)) throw error;
    terminal.err(`${error.message}\n`);
    return EXIT_CODES[error.code] ?? 1;
  }
}
