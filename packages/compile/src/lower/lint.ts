/** Finds what is allowed, but is most likely a slip. */
import { ProgramError } from '../error.ts';
import { locate } from '../notation/lexer.ts';
import type { Reading } from '../notation/statements.ts';
import {
  activePairsOf,
  agentAt,
  arityOf,
  INT,
  leavesOf,
  type Net,
  pairKey,
  type PairRule,
  portAt,
  type ProgramData,
  type SourceLocation,
} from '../program.ts';
import { Rulebook } from '../run/rulebook.ts';
import type { Assembly } from './assemble.ts';

/** The built-in agents with names long enough to misspell, by their number of ports. */
const BUILTINS = [['Eraser'], [], ['Dup', 'Append', 'Zip', 'Map', 'Cons']];

type Warn = (code: string, reason: string, at: SourceLocation) => void;

/** Whether one slip of the hand turns one name into the other. Names that differ in a digit or a prime are a family. */
function isNear(first: string, second: string): boolean {
  const letters = (name: string): string => name.replace(/[\d']/g, '');
  if (letters(first) === letters(second) || Math.min(first.length, second.length) < 3) return false;
  let [a, b] = [first.toLowerCase(), second.toLowerCase()];
  while (a && a[0] === b[0]) [a, b] = [a.slice(1), b.slice(1)];
  while (a && a.at(-1) === b.at(-1)) [a, b] = [a.slice(0, -1), b.slice(0, -1)];
  return (a.length < 2 && b.length < 2) || (a.length === 2 && b === a[1]! + a[0]!);
}

function suggest(name: string, others: Iterable<string>): string {
  const near = [...others].find((other) => isNear(name, other));
  return near ? ` Did you mean ${near}?` : '';
}

interface Written {
  readonly net: Net;
  readonly at: SourceLocation;
}

/** A wildcard stands for many rules, most of which never fire. So a pair is reported only if all of them make it. */
function lintPairs(
  rules: readonly (PairRule & Pick<Written, 'at'>)[],
  program: ProgramData,
  warn: Warn,
): void {
  const book = new Rulebook(program);
  const found = new Map<string, { at: SourceLocation; problems: [string, string][] }>();
  for (const { at, body } of rules) {
    const pairs = leavesOf(body).flatMap(activePairsOf);
    const own = pairs.flatMap(([a, b]) => (book.find(a, b) ? [] : [book.problem(a, b)]));
    const key = `${at.line}:${at.column}:${at.file}`;
    const shared = found.get(key)?.problems.filter(([, reason]) => own.some(([, each]) => each === reason));
    found.set(key, { at, problems: shared ?? own });
  }
  for (const { at, problems } of found.values()) for (const problem of problems) warn(...problem, at);
}

function lintIntPorts(nets: readonly Written[], program: ProgramData, warn: Warn): void {
  const { kinds } = program;
  // For each kind with written rules, the ports that all of them read an integer from.
  const intPorts = new Map<number, number[]>();
  for (const { left, right, ints, at } of program.rules) {
    const split = arityOf(kinds[left]!);
    for (const [kind, first] of at ? [[left, 0] as const, [right, split] as const] : []) {
      const own = ints.map((port) => port - first + 1);
      intPorts.set(kind, intPorts.get(kind)?.filter((port) => own.includes(port)) ?? own);
    }
  }
  for (const { net, at } of nets) {
    net.wires.forEach((end, index) => {
      const far = net.wires[index ^ 1]!;
      if (end < 0 || far < 0 || portAt(far) || !portAt(end)) return;
      const [holder, held] = [net.agents[agentAt(end)]!, net.agents[agentAt(far)]!];
      if (held === INT || !/^[a-z]/.test(kinds[holder]!.name) || !intPorts.get(holder)?.includes(portAt(end)))
        return;
      if (arityOf(kinds[held]!) || kinds[held]!.name === 'Eraser') return;
      const reason = `Port ${portAt(end)} of ${kinds[holder]!.name} must hold an integer, but holds ${kinds[held]!.name}.`;
      warn('not-an-integer', `${reason} If that is a constant, define it above with "const".`, at);
    });
  }
}

export function lint(
  { program, kinds, builtins, standIns }: Assembly,
  { constants, fixed, mentioned }: Reading,
  start: SourceLocation,
): ProgramError[] {
  const warnings = new Map<string, ProgramError>();
  const warn: Warn = (code, reason, at) => {
    const warning = new ProgramError(code, reason, at);
    warnings.set(warning.message, warning);
  };
  for (const name of fixed) {
    if (mentioned.has(name)) continue;
    const reason = `The constant ${name} is given a value, but the program has none of that name.`;
    warn('unknown-constant', reason + suggest(name, mentioned), start);
  }

  const written = program.rules.filter((rule): rule is PairRule & Pick<Written, 'at'> => !!rule.at);
  // The copies that a wildcard stands for are not what the user wrote. Its rule for an integer does for them all.
  const nets = [
    ...written
      .filter(({ left, right }) => !standIns.has(pairKey(left, right)))
      .flatMap(({ body, at }) => leavesOf(body).map((net) => ({ net, at }))),
    ...program.statements.flatMap((each) =>
      each.type === 'net' && each.at ? { net: each.net, at: each.at } : [],
    ),
  ];
  const made = new Set(nets.flatMap(({ net }) => net.agents));
  const { matched } = kinds;
  const namesOf = (some: Iterable<number>, like: number): string[] =>
    [...some].flatMap((kind) => (kinds.arity(kind) === kinds.arity(like) ? kinds.all[kind]!.name : []));
  const working = [...made].filter((kind) => matched.has(kind));
  const unmatched = [...made].filter((kind) => !matched.has(kind));
  for (const [name, token] of kinds.written()) {
    const kind = kinds.find(name)!;
    const bare = !kinds.arity(kind);
    const report = (code: string, reason: string): void => warn(code, reason, locate(token));
    if (builtins.has(name)) continue;
    if (bare && constants.has(name)) {
      if (!fixed.has(name))
        report('unknown-constant', `${name} is an agent here, since the constant is defined only below.`);
    } else if (!matched.has(kind)) {
      const constant = bare && suggest(name, constants.keys());
      const agent = suggest(name, [...namesOf(matched, kind), ...(BUILTINS[kinds.arity(kind)] ?? [])]);
      if (constant) report('unknown-constant', `There is no constant ${name}, so it is an agent.${constant}`);
      else if (agent || /^[a-z]/.test(name)) report('unknown-agent', `No rule matches ${name}.${agent}`);
    } else if (!made.has(kind)) {
      const agent = suggest(name, namesOf(/^[a-z]/.test(name) ? working : unmatched, kind));
      if (agent) report('unknown-agent', `Nothing makes ${name}, so its rules never fire.${agent}`);
    }
  }
  lintPairs(written, program, warn);
  lintIntPorts(nets, program, warn);
  return [...warnings.values()].sort((a, b) => a.line - b.line);
}
