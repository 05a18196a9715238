/** Writes the kernel: loops with the code of every rule, grouped by the kind that drives it. */
import { cellSize, freeList, FUEL, STACK, stampOf, tablesAt } from '../heap/layout.ts';
import {
  arityOf,
  FIRST_OWN_KIND,
  INT,
  leavesOf,
  type Needs,
  ownerOf,
  type PairRule,
  portAt,
  type ProgramData,
} from '../program.ts';
import {
  type Arm,
  at,
  block,
  type Code,
  floatAt,
  jump,
  loop,
  type Procedure,
  set,
  sizeOf,
  when,
} from './code.ts';
import {
  AGAIN,
  DISPATCH,
  Frame,
  fuel,
  held,
  kind,
  LEAVE,
  leaveIf,
  left,
  POP,
  push,
  readKind,
  right,
  spare,
  stack,
} from './frame.ts';
import { divide, type Piece } from './parts.ts';
import { generateRouter } from './router.ts';
import { countWait, generateRule } from './rule.ts';
import { randomKinds, wantsOf } from './schedule.ts';

/** In characters of JSON. A larger rule is interpreted, which costs little beside making its hundreds of agents. */
const MAX_RULE = 20_000;
/** Bounds the time and memory that compiling takes. */
const MAX_TOTAL = 12_000_000;
/** In nodes. V8 optimises no JavaScript function of over 60 KB of bytecode, and a node is up to 4 bytes. */
const MAX_PART = 10_000;
/** Up to this many tests in a row are quicker than a jump through a table. */
const MAX_TESTS = 4;

export interface Generated {
  /** The last is the kernel. */
  readonly procedures: readonly Procedure[];
  readonly needs: Needs;
}

interface RuleCode extends Piece {
  readonly code: readonly Code[];
}

function compiledRules({ rules }: ProgramData): Set<PairRule> {
  let total = 0;
  return new Set(
    rules.filter((rule) => {
      const { length } = JSON.stringify(rule.body);
      return length <= MAX_RULE && (total += length + 100) <= MAX_TOTAL;
    }),
  );
}

/** These bounds hold for a kernel of version 1 too. */
export function needsOf(program: ProgramData, rules = compiledRules(program)): Needs {
  let heapBytes = 1;
  let stackBytes = 1;
  const bytesOf = (each: number): number => {
    const arity = arityOf(program.kinds[each]!);
    return arity || each === INT ? cellSize(arity) : 0;
  };
  const isOpen = (end: number): boolean => end < 0 || !portAt(end);
  for (const { agents, wires } of [...rules].flatMap(({ body, waits }) => [...leavesOf(body), ...waits])) {
    heapBytes = Math.max(
      heapBytes,
      agents.reduce((sum, each) => sum + bytesOf(each), 0),
    );
    stackBytes = Math.max(
      stackBytes,
      4 * wires.filter((end, index) => isOpen(end) && isOpen(wires[index ^ 1]!)).length,
    );
  }
  return { heapBytes, stackBytes, routes: [] };
}

function generatePart(pieces: readonly RuleCode[], arities: readonly number[], frame: Frame): Procedure {
  const kinds = new Map<number, { own: Arm[]; partners: number[] }>();
  const about = (each: number): { own: Arm[]; partners: number[] } =>
    kinds.get(each) ?? kinds.set(each, { own: [], partners: [] }).get(each)!;
  for (const { rule, owner, code } of pieces) {
    const other = rule.left + rule.right - owner;
    about(owner).own.push({ cases: [other], body: code });
    if (other !== owner) about(other).partners.push(owner);
  }
  const swap = [set(held, left), set(left, right), set(right, held), jump(DISPATCH)];
  const arms = [...kinds].map(([owner, { own, partners }]): Arm => {
    // Data with ports is met many times for each time that its end is.
    own.sort((a, b) => Math.sign(arities[b.cases[0]!]!) - Math.sign(arities[a.cases[0]!]!));
    const tested = own.length <= MAX_TESTS ? own.splice(0) : [];
    const rest = partners.length ? [...own, { cases: partners, body: swap }] : own;
    const body: Code[] = [
      leaveIf(['==', fuel, 0]),
      readKind(right),
      ...tested.map((arm) => when(['==', kind, arm.cases[0]!], arm.body)),
      ...(rest.length ? [{ on: kind, arms: rest }] : []),
      jump(LEAVE),
    ];
    return { cases: [owner], body: [loop(AGAIN, body)] };
  });

  const registers = [[fuel, FUEL] as const, [stack, STACK] as const, [spare, freeList(16)] as const];
  const step: Code[] = [
    set(stack, ['-', stack, 8]),
    set(left, at(stack)),
    set(right, at(stack, 4)),
    readKind(left),
    loop(DISPATCH, [{ on: kind, arms }]),
  ];
  const body: Code[] = [
    ...registers.map(([local, address]) => set(local, at(0, address))),
    block(LEAVE, [loop(POP, step)]),
    ...push(left, right),
    ...registers.map(([local, address]) => set(at(0, address), local)),
  ];
  return { locals: frame.locals, floats: frame.floats, body };
}

/** With `counting`, each rule adds to a float of its own at `tablesAt`, and the routes follow those. */
export function generateKernel(program: ProgramData, counting = false): Generated {
  const { kinds, rules } = program;
  const arities = kinds.map(arityOf);
  const compiled = compiledRules(program);
  const owners = new Set([...compiled].map((rule) => ownerOf(rule, kinds)));
  const ranks = kinds.map((_, each) => (each >= FIRST_OWN_KIND && owners.has(each) ? 1 : -1));
  const [wanted, random] = [wantsOf(program), randomKinds(program)];
  const tables = tablesAt(kinds.length);
  const frame = new Frame();

  const pieces = rules.flatMap((rule, index): RuleCode | [] => {
    if (!compiled.has(rule)) return [];
    const owner = ownerOf(rule, kinds);
    const counter = floatAt(0, tables + 8 * index);
    const count = [
      ...(kinds[rule.left]!.awaits ? [countWait] : []),
      ...(counting ? [set(counter, ['f+', counter, { real: 1 }])] : []),
    ];
    const wants = random.has(owner) ? new Set<number>() : wanted;
    const stamp = rule.at && stampOf(index);
    const code = frame.scoped(() =>
      generateRule(rule, { frame, arities, owner, ranks, wants, stamp }, count),
    );
    // The test that leads to a rule takes some room too.
    return { rule, owner, code, size: sizeOf(code) + 40 };
  });
  const parts = divide(pieces, program, MAX_PART);
  const procedures = parts.map(({ own, copies }) => generatePart([...own, ...copies], arities, frame));
  const needs = needsOf(program, compiled);
  if (parts.length === 1) return { procedures, needs };
  const { routes, router } = generateRouter(
    parts.map(({ own }) => own.map(({ rule }) => rule)),
    tables + (counting ? 8 * rules.length : 0),
  );
  return { procedures: [...procedures, router], needs: { ...needs, routes } };
}
