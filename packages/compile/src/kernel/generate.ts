/** Writes the kernel: one loop with the code of every rule, grouped by the kind that drives it. */
import { cellSize, freeList, FUEL, SEED, STACK } from '../heap/layout.ts';
import {
  arityOf,
  type Body,
  FIRST_OWN_KIND,
  INT,
  leavesOf,
  type PairRule,
  portAt,
  type ProgramData,
} from '../program.ts';
import { compute, computeWord, type Scope } from './arithmetic.ts';
import type { Old } from './cells.ts';
import { type Arm, at, type Code, jump, type Operand, type Procedure, set, when } from './code.ts';
import {
  AGAIN,
  DISPATCH,
  Frame,
  fuel,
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
import { replacePair, type Site } from './wiring.ts';

/** Engines limit the size of a function, so rules past these sizes, in characters of JSON, are interpreted. */
const MAX_RULE = 20_000;
const MAX_TOTAL = 1_000_000;
/** Up to this many tests in a row are quicker than a jump through a table. */
const MAX_TESTS = 4;

function compiledRules({ rules, kinds }: ProgramData): PairRule[] {
  let total = 0;
  return rules.filter((rule) => {
    const { length } = JSON.stringify(rule.body);
    return !kinds[rule.left]!.awaits && length <= MAX_RULE && (total += length + 100) <= MAX_TOTAL;
  });
}

/** The most bytes that one interaction of the kernel takes. With these known, it never has to test for room. */
export function demandsOf(program: ProgramData): { heapBytes: number; stackBytes: number } {
  let heapBytes = 1;
  let stackBytes = 1;
  for (const { agents, wires } of compiledRules(program).flatMap(({ body }) => leavesOf(body))) {
    const arities = agents.map((each) => arityOf(program.kinds[each]!));
    const isOpen = (end: number): boolean => end < 0 || !portAt(end);
    heapBytes = Math.max(
      heapBytes,
      arities.reduce((sum, arity) => sum + (arity && cellSize(arity)), 0),
    );
    stackBytes = Math.max(
      stackBytes,
      4 * wires.filter((end, index) => isOpen(end) && isOpen(wires[index ^ 1]!)).length,
    );
  }
  return { heapBytes, stackBytes };
}

function generateRule(rule: PairRule, shared: Omit<Site, 'pair' | 'origins'>): Code[] {
  const { frame, arities, owner } = shared;
  const split = arities[rule.left]!;
  const [first, second] = owner === rule.left ? [left, right] : [right, left];
  const pair: [Old, Old] = [
    { cell: first, kind: rule.left, first: 0 },
    { cell: second, kind: rule.right, first: split },
  ];
  const code: Code[] = [];
  const variables: Operand[] = rule.right === INT ? [right] : [];
  const origins = new Map<Operand, number>();
  for (const port of rule.ints) {
    const word = frame.temporary();
    code.push(set(word, port < split ? at(first, 4 + 4 * port) : at(second, 4 + 4 * (port - split))));
    variables.push(word);
    origins.set(word, port);
  }
  if (variables.length) code.push(leaveIf(['==', variables.reduce((all, word) => ['&', all, word], 1), 0]));
  const seed = JSON.stringify(rule.body).includes('"rand"') ? frame.temporary() : undefined;
  if (seed) code.push(set(seed, at(0, SEED)));

  const generateBody = (body: Body): Code[] =>
    frame.scoped(() => {
      const own: Code[] = [];
      const inScope = [...variables];
      const scope: Scope = { frame, variables: inScope, seed };
      if ('test' in body) {
        const test = compute(body.test, scope, own);
        return [...own, when(test, generateBody(body.yes)), ...generateBody(body.no)];
      }
      for (const value of body.lets) inScope.push(computeWord(value, scope, own));
      const ints = body.values.map((value) => computeWord(value, scope, own));
      // Nothing has changed so far, and from here on nothing can fail.
      if (seed) own.push(set(at(0, SEED), seed));
      return [...own, set(fuel, ['-', fuel, 1]), ...replacePair(body, ints, { ...shared, pair, origins })];
    });
  return [...code, ...generateBody(rule.body)];
}

/** Guesses which agent of a rule is the function and which the data. A wrong guess costs only a swap. */
function ownerOf({ left: a, right: b }: PairRule, { kinds }: ProgramData): number {
  const score = (each: number): number => {
    const { name } = kinds[each]!;
    if (each < FIRST_OWN_KIND) return each === INT ? -1 : 0;
    return name === 'Eraser' ? 4 : name === 'Dup' ? 3 : /^[a-z]/.test(name) ? 2 : 1;
  };
  return score(b) > score(a) ? b : a;
}

export function generateKernel(program: ProgramData): Procedure {
  const arities = program.kinds.map(arityOf);
  const owned = arities.map((): [number, PairRule][] => []);
  const foreign = arities.map((): number[] => []);
  for (const rule of compiledRules(program)) {
    const owner = ownerOf(rule, program);
    const other = rule.left + rule.right - owner;
    owned[owner]!.push([other, rule]);
    if (other !== owner) foreign[other]!.push(owner);
  }
  const ranks = owned.map((rules, each) => (each < FIRST_OWN_KIND || !rules.length ? -1 : 1));
  const frame = new Frame();
  const held = frame.temporary();
  const swap = [set(held, left), set(left, right), set(right, held), jump(DISPATCH)];

  const arms = owned.flatMap((rules, owner): Arm | [] => {
    const partners = foreign[owner]!;
    if (!rules.length && !partners.length) return [];
    // Data with ports is met many times for each time that its end is.
    rules.sort(([a], [b]) => Math.sign(arities[b]!) - Math.sign(arities[a]!));
    const own = rules.map(([other, rule]) => ({
      cases: [other],
      body: frame.scoped(() => generateRule(rule, { frame, arities, owner, ranks })),
    }));
    const tested = own.length <= MAX_TESTS ? own.splice(0) : [];
    const rest = partners.length ? [...own, { cases: partners, body: swap }] : own;
    const body: Code[] = [
      leaveIf(['==', fuel, 0]),
      readKind(right),
      ...tested.map((arm) => when(['==', kind, arm.cases[0]!], arm.body)),
      ...(rest.length ? [{ on: kind, arms: rest }] : []),
      jump(LEAVE),
    ];
    return { cases: [owner], body: [{ scope: 'loop', label: AGAIN, body }] };
  });

  const registers = [[fuel, FUEL] as const, [stack, STACK] as const, [spare, freeList(16)] as const];
  const loop: Code[] = [
    set(stack, ['-', stack, 8]),
    set(left, at(stack)),
    set(right, at(stack, 4)),
    readKind(left),
    { scope: 'loop', label: DISPATCH, body: [{ on: kind, arms }] },
  ];
  const body: Code[] = [
    ...registers.map(([local, address]) => set(local, at(0, address))),
    { scope: 'block', label: LEAVE, body: [{ scope: 'loop', label: POP, body: loop }] },
    ...push(left, right),
    ...registers.map(([local, address]) => set(at(0, address), local)),
  ];
  return { locals: frame.locals, body };
}
