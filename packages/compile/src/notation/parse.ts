import type { AgentFactory, Rule } from '@annette/core';
import { fail } from '@annette/core/internal';
import type { ProgramError } from '../error.ts';
import { assemble, type Assembly } from '../lower/assemble.ts';
import { lint } from '../lower/lint.ts';
import type { Program } from '../program.ts';
import type { Input } from '../value.ts';
import { HOLE, refuse } from './lexer.ts';
import { Source } from './source.ts';
import { type Reading, readStatements } from './statements.ts';

const MAX_FILES = 200;

/** Options of `parse`. */
export interface ParseOptions {
  /** The name that errors give. */
  file?: string;
  /** Values of constants. They win over the program's own `const`. */
  constants?: Readonly<Record<string, number>>;
  /** Finds the file that a `use` statement in the file `from` names. Each file is read once. */
  resolve?: (path: string, from: string | undefined) => { file: string; source: string | Uint8Array };
  /** Static `RewriteRule`s to add to the program's own. */
  rules?: readonly Rule[];
  /** The factories of the agents in `rules`, which give the order of their auxiliary ports. */
  agents?: readonly Pick<AgentFactory, 'agentName' | 'ports'>[];
  /** Called for each likely slip, such as a misspelt agent. The program is still returned. */
  onWarning?: (warning: ProgramError) => void;
}

function read(source: Source, options: ParseOptions): { assembly: Assembly; reading: Reading } {
  const { constants = {}, resolve, rules = [], agents = [] } = options;
  for (const [name, value] of Object.entries(constants)) {
    if (!/^[A-Z][\w']*$/.test(name) || !Number.isSafeInteger(value))
      fail('invalid-argument', `A constant starts with a capital and is an integer. Got ${name} = ${value}.`);
  }
  const seen = new Set([source.file]);
  const reading: Reading = {
    statements: [],
    constants: new Map(Object.entries(constants).map(([name, value]) => [name, value + 0])),
    fixed: new Set(Object.keys(constants)),
    mentioned: new Set(),
    exited: false,
    use(path, at) {
      if (!resolve)
        refuse(at, 'unsupported', '"use" needs files. Call parseFile(), or pass the resolve option.');
      let used: Source;
      try {
        const found = resolve(path, at.source.file);
        used = new Source(found.source, found.file);
      } catch (error) {
        refuse(at, 'unreadable-file', error instanceof Error ? error.message : String(error));
      }
      if (seen.has(used.file)) return;
      if (seen.add(used.file).size > MAX_FILES)
        refuse(at, 'program-too-large', `A program has at most ${MAX_FILES} files.`);
      readStatements(used, reading);
    },
  };
  readStatements(source, reading);
  const assembly = assemble(reading.statements, rules, agents);
  const givens = [
    ...[...reading.mentioned].sort().map((name) => `${name}=${reading.constants.get(name)}`),
    ...[...(source.holes?.values() ?? [])].filter((value) => typeof value === 'number'),
  ].join();
  return { assembly: givens ? { ...assembly, program: { ...assembly.program, givens } } : assembly, reading };
}

/** Reads and checks a program, given its text or the bytes of its file. Throws a `ProgramError` at the first fault. */
export function parse(source: string | Uint8Array, options: ParseOptions = {}): Program {
  const text = new Source(source, options.file);
  const { assembly, reading } = read(text, options);
  if (options.onWarning)
    for (const warning of lint(assembly, reading, text.locate(0))) options.onWarning(warning);
  return assembly.program;
}

/** Reads a program from a template. What is interpolated is a value, and never program text. */
export function inet(strings: TemplateStringsArray, ...values: Input[]): Program {
  if (!strings?.raw) fail('invalid-argument', 'inet is a template tag. Call parse() on a string.');
  const holes = new Map<number, Input>();
  let text = strings.raw[0]!;
  values.forEach((value, index) => {
    holes.set(text.length, value);
    text += HOLE + strings.raw[index + 1]!;
  });
  return read(new Source(text, undefined, holes), {}).assembly.program;
}
