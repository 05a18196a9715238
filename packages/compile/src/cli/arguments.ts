import { parseArgs } from 'node:util';
import type { EngineName } from '../kernel/engines.ts';

export const HELP = `Usage: inet <command> FILE [options]

Commands
  run FILE      Reduce the program's nets, and print what it asks for
  check FILE    Look for errors and likely slips, and run nothing
  build FILE    Write an ES module that runs with no code generation

FILE is a program in the notation of Inpla, or - for standard input.

Options
  -d, --define NAME=N   Set a constant. May be repeated
  -h, --help            Show this text
  -v, --version         Show the version

Options of run
  --stats               Report time, heap and the count for each rule
  --weak                Reduce only until each free name holds an agent
  --strict              Refuse a result that depends on a doubtful copy
  --limit N             Stop after N interactions
  --heap N              Let the heap grow to N MiB (default 1024, at most 2047)
  --trace               Show each interaction
  --progress            Report progress even when not on a terminal
  --seed N              Start rand() from N (default 1)
  --engine wasm|js      Choose what the rules are compiled to (default wasm)

Options of build
  -o, --out PATH        Where to write, or - for standard output (default FILE with .js)

Output goes to standard output, and all else to standard error.
Exit codes: 0 done, 1 error in the program, 2 wrong usage or file trouble, 3 limit reached.
`;

export class UsageError extends Error {}

export interface Invocation {
  readonly command: 'run' | 'check' | 'build';
  readonly file: string;
  readonly constants: Record<string, number>;
  readonly stats: boolean;
  readonly weak: boolean;
  readonly strict: boolean;
  readonly trace: boolean;
  readonly progress: boolean;
  readonly limit: number | undefined;
  readonly heapLimit: number | undefined;
  readonly seed: number | undefined;
  readonly engine: EngineName | undefined;
  readonly out: string | undefined;
}

const OPTIONS = {
  define: { type: 'string', short: 'd', multiple: true },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
  stats: { type: 'boolean' },
  weak: { type: 'boolean' },
  strict: { type: 'boolean' },
  limit: { type: 'string' },
  heap: { type: 'string' },
  trace: { type: 'boolean' },
  progress: { type: 'boolean' },
  seed: { type: 'string' },
  engine: { type: 'string' },
  out: { type: 'string', short: 'o' },
} as const;

const ALLOWED = {
  run: ['define', 'stats', 'weak', 'strict', 'limit', 'heap', 'trace', 'progress', 'seed', 'engine'],
  check: ['define'],
  build: ['define', 'out'],
};

function refuse(reason: string): never {
  throw new UsageError(reason);
}

/** Takes `1000000`, `1_000_000` and `1e6`. */
function integer(
  text: string | undefined,
  what: string,
  least = -Infinity,
  most = Infinity,
): number | undefined {
  if (text === undefined) return undefined;
  const value = /^-?\d[\d_]*(e\d+)?$/.test(text) ? Number(text.replaceAll('_', '')) : NaN;
  const range = most < Infinity ? ` from ${least} to ${most}` : least === 0 ? ' of 0 or more' : '';
  return Number.isSafeInteger(value) && value >= least && value <= most
    ? value
    : refuse(`${what} needs a whole number${range}, and got "${text}".`);
}

function split(
  args: string[],
): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    return refuse(`${(error as Error).message.split(/\.\s/)[0]}.`);
  }
}

export function readArguments(args: string[]): Invocation | 'help' | 'version' {
  const { values, positionals } = split(args);
  const [command, file, extra] = positionals;
  if (values.help || command === 'help') return 'help';
  if (values.version) return 'version';
  if (command !== 'run' && command !== 'check' && command !== 'build')
    refuse(
      `${command === undefined ? 'Name a command' : `There is no command "${command}"`}. Use run, check or build.`,
    );
  if (file === undefined) refuse(`"inet ${command}" needs a file.`);
  if (extra !== undefined) refuse(`"inet ${command}" takes one file, and got "${extra}" too.`);
  for (const option of Object.keys(values))
    if (!ALLOWED[command].includes(option)) refuse(`--${option} is not an option of "inet ${command}".`);
  const { engine } = values;
  if (engine !== undefined && engine !== 'wasm' && engine !== 'js')
    refuse(`--engine is wasm or js, and got "${engine}".`);
  const constants = (values.define ?? []).map((text) => {
    const [, name, value] =
      /^([A-Z][\w']*)=(.*)$/.exec(text) ??
      refuse(`--define needs NAME=N, with a capital first, and got "${text}".`);
    return [name!, integer(value, name!)!] as const;
  });
  const heap = integer(values.heap, '--heap', 1, 2047);
  return {
    command,
    file,
    constants: Object.fromEntries(constants),
    stats: !!values.stats,
    weak: !!values.weak,
    strict: !!values.strict,
    trace: !!values.trace,
    progress: !!values.progress,
    limit: integer(values.limit, '--limit', 0),
    heapLimit: heap && heap * 2 ** 20,
    seed: integer(values.seed, '--seed'),
    engine,
    out: values.out,
  };
}
