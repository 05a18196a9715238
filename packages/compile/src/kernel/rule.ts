/**
 * The code of one rule. It chooses a branch and computes the branch's integers, on 31 bits if it can and else on floats.
 * Both ways then jump to the one copy of the code that replaces the pair.
 */
import { isSmall, SEED, WAITED } from '../heap/layout.ts';
import { type Body, drawsRandom, INT, leavesOf, type Net, type PairRule } from '../program.ts';
import { compute, computeWord, type Scope } from './arithmetic.ts';
import { at, block, type Code, jump, type Local, type Operand, set, when } from './code.ts';
import { FIRST_BRANCH, fuel, isAuxiliary, kindIn, LEAVE, left, release, right, WIDEN } from './frame.ts';
import { box, computeWide, isTrue, modulusOf, unbox } from './wide.ts';
import { replacePair, type Site } from './wiring.ts';

interface Branch {
  readonly label: number;
  /** The word of each agent that is an integer. */
  readonly ints: readonly Operand[];
  /** The agents whose words must be computed. The others are constants, or take over a variable's word. */
  readonly computed: readonly (readonly [agent: number, word: Local])[];
}

function planBranch(
  net: Net,
  label: number,
  variables: readonly Local[],
  output: (index: number) => Local,
): Branch {
  const computed: [number, Local][] = [];
  const untaken = new Set(variables);
  const ints = net.values.map((value, agent): Operand => {
    if (typeof value === 'number' && isSmall(value)) return (value << 1) | 1;
    const word = typeof value !== 'number' && value[0] === 'variable' && variables[value[1]];
    if (word && untaken.delete(word)) return word;
    const fresh = output(computed.length);
    computed.push([agent, fresh]);
    return fresh;
  });
  return { label, ints, computed };
}

/** `count` runs each time that the rule fires. */
export function generateRule(
  rule: PairRule,
  shared: Omit<Site, 'pair' | 'origins'>,
  count: readonly Code[],
): Code[] {
  const { frame, arities, owner } = shared;
  const split = arities[rule.left]!;
  const [first, second] = owner === rule.left ? [left, right] : [right, left];
  const origins = new Map<Operand, number>();
  const site: Site = {
    ...shared,
    origins,
    pair: [
      { cell: first, kind: rule.left, first: 0 },
      { cell: second, kind: rule.right, first: split },
    ],
  };
  const code: Code[] = [];
  const held = rule.ints.map((port) => {
    const word = frame.temporary();
    code.push(set(word, port < split ? at(first, 4 + 4 * port) : at(second, 4 + 4 * (port - split))));
    origins.set(word, port);
    return word;
  });
  const variables = rule.right === INT ? [right, ...held] : held;
  const seed = drawsRandom(rule) ? frame.temporary() : undefined;
  const [loadSeed, saveSeed] = seed ? [[set(seed, at(0, SEED))], [set(at(0, SEED), seed)]] : [[], []];

  const outputs: Local[] = [];
  const output = (index: number): Local => (outputs[index] ??= frame.temporary());
  const branches = new Map(
    leavesOf(rule.body).map((net, index) => [net, planBranch(net, FIRST_BRANCH + index, variables, output)]),
  );
  const replace = (net: Net, ints: readonly Operand[], tally: readonly Code[]): Code[] =>
    frame.scoped(() => [set(fuel, ['-', fuel, 1]), ...tally, ...replacePair(net, ints, site)]);

  const narrow = (body: Body): Code[] =>
    frame.scoped(() => {
      const own: Code[] = [];
      const inScope: Operand[] = [...variables];
      const scope: Scope = { frame, variables: inScope, seed };
      if ('test' in body) {
        const test = compute(body.test, scope, own);
        return [...own, when(test, narrow(body.yes)), ...narrow(body.no)];
      }
      const { label, computed } = branches.get(body)!;
      for (const value of body.lets) inScope.push(computeWord(value, scope, own));
      for (const [agent, word] of computed) own.push(set(word, computeWord(body.values[agent]!, scope, own)));
      return [...own, ...saveSeed, jump(label)];
    });

  const floats = variables.map(() => frame.float());
  const wide = (body: Body): Code[] =>
    frame.scoped(() => {
      const own: Code[] = [];
      const inScope: Operand[] = [...floats];
      const scope: Scope = { frame, variables: inScope, seed };
      if ('test' in body) {
        const test = isTrue(computeWide(body.test, scope, own));
        return [...own, when(test, wide(body.yes)), ...wide(body.no)];
      }
      const { label, ints, computed } = branches.get(body)!;
      for (const value of body.lets) inScope.push(computeWide(value, scope, own));
      const boxes = computed.map(([agent, word]) => {
        const value = body.values[agent]!;
        return box(computeWide(value, scope, own), word, modulusOf(value, scope));
      });
      // Nothing has changed so far, and from here on nothing can fail.
      for (const word of variables)
        if (!ints.includes(word)) own.push(when(['&', word, 1], [], release(word, 16)));
      return [...own, ...boxes, ...saveSeed, jump(label)];
    });

  const waits = held.map((word, index) => {
    const net = rule.waits[index];
    // The one integer that a wait makes is the pair's own.
    const wait = net
      ? replace(
          net,
          net.agents.map(() => right),
          [countWait],
        )
      : [jump(LEAVE)];
    const lacking = block(WIDEN, [
      when(isAuxiliary(word), [], [when(kindIn(word), [], [jump(WIDEN)])]),
      ...wait,
    ]);
    return when(['&', word, 1], [], [lacking]);
  });

  const { body } = rule;
  if (!held.length && 'agents' in body && !body.lets.length) {
    const { ints, computed } = branches.get(body)!;
    if (!computed.length && variables.every((word) => ints.includes(word))) return replace(body, ints, count);
  }
  const allSmall = variables.reduce<Operand>((all, word) => ['&', all, word], 1);
  let nest: Code[] = [
    block(WIDEN, [when(allSmall, [...loadSeed, ...narrow(body)])]),
    ...waits,
    ...variables.map((word, index) => unbox(word, floats[index]!)),
    ...loadSeed,
    ...wide(body),
  ];
  for (const [net, { label, ints }] of branches) nest = [block(label, nest), ...replace(net, ints, count)];
  return [...code, ...nest];
}

export const countWait = set(at(0, WAITED), ['+', at(0, WAITED), 1]);
