/**
 * The code that replaces a pair. Each outer wire is read only when it is linked, and no word is overwritten before it
 * has been read. A wire that leads from the pair back to itself therefore needs no test.
 */
import { SCRATCH } from '../heap/layout.ts';
import { agentAt, INT, type Net, portAt } from '../program.ts';
import { assignCells, type Supply } from './cells.ts';
import { type Address, at, type Code, jump, type Local, type Operand, set, when } from './code.ts';
import { AGAIN, DISPATCH, isAuxiliary, kind, left, POP, push, readKind, right } from './frame.ts';
import { type Link, schedule, type Wants } from './schedule.ts';

export interface Site extends Supply {
  /** The kind in `left`, whose rules these are. */
  readonly owner: number;
  /** Which of two kinds goes in `left`: the one with the higher rank. */
  readonly ranks: readonly number[];
  readonly wants: Wants;
  /** The outer wire that each integer was read from, by its word. */
  readonly origins: ReadonlyMap<Operand, number>;
}

interface Move {
  from: Address;
  readonly to: Address;
}

const same = (a: Address, b: Address): boolean => a.base === b.base && a.offset === b.offset;
const pointerTo = ({ base, offset }: Address): Operand => ['+', base, offset - 2];

/** Moves wires from old ports to new ones, which may be the same words in another order. */
function shuffle(wanted: readonly Move[], word: Local): Code[] {
  const moves = wanted.filter(({ from, to }) => !same(from, to));
  const code: Code[] = [];
  const move = (from: Address, to: Address): unknown =>
    code.push(set(word, from), set(to, word), when(isAuxiliary(word), [set(at(word, 2), pointerTo(to))]));
  while (moves.length) {
    const ready = moves.findIndex(({ to }) => !moves.some(({ from }) => same(from, to)));
    if (ready < 0) move(moves[0]!.from, (moves[0]!.from = at(0, SCRATCH)));
    else for (const { from, to } of moves.splice(ready, 1)) move(from, to);
  }
  return code;
}

/** `ints` has the word of each agent that is an integer. */
export function replacePair(net: Net, ints: readonly Operand[], site: Site): Code[] {
  const { frame, pair, ranks } = site;
  const kindAt = (end: number): number => net.agents[agentAt(end)]!;
  const sourceOf = (end: number): number | undefined =>
    end < 0 ? ~end : kindAt(end) === INT ? site.origins.get(ints[agentAt(end)]!) : undefined;
  const { words, before, after } = assignCells(net, ints, sourceOf, site);

  const isInner = (end: number): boolean => end >= 0 && portAt(end) > 0;
  const slot = (end: number): Address => {
    if (end >= 0) return at(words[agentAt(end)]!, 4 * portAt(end));
    const { cell, first } = pair[~end < pair[1].first ? 0 : 1];
    return at(cell, 4 * (~end - first + 1));
  };

  const moves: Move[] = [];
  const fills: Code[] = [];
  /** Wires that may be active pairs, with the end that goes in `left` first. */
  const links: Link[] = [];
  // What an outer wire leads to is unknown, so it ranks between the agents that have rules and those that have none.
  const rank = (end: number): number => (end < 0 ? 0 : ranks[kindAt(end)]!);
  for (let index = 0; index < net.wires.length; index += 2) {
    let [a, b] = [net.wires[index]!, net.wires[index + 1]!];
    if (isInner(b)) [a, b] = [b, a];
    if (!isInner(a)) links.push(rank(b) > rank(a) ? [b, a] : [a, b]);
    else if (b < 0) moves.push({ from: slot(b), to: slot(a) });
    else if (isInner(b)) fills.push(set(slot(a), pointerTo(slot(b))), set(slot(b), pointerTo(slot(a))));
    else if (sourceOf(b) === undefined || !same(slot(~sourceOf(b)!), slot(a)))
      fills.push(set(slot(a), words[agentAt(b)]!));
  }

  // One pair skips the stack: of those that await no other, the last that starts a call, or else the last of all.
  const { ordered, ready } = schedule(net, links, site.wants);
  const last = ready.findLast(([a]) => rank(a) > 0) ?? ready.at(-1);
  const code = [...before];
  let next: Code[] = [];
  for (const link of ordered) {
    const [a, b] = link.map((end) => {
      if (end >= 0) return words[agentAt(end)]!;
      const word = frame.temporary();
      code.push(set(word, slot(end)));
      return word;
    }) as [Operand, Operand];
    const active = link === last ? [] : push(a, b);
    const toB = (otherwise: Code[]): Code[] =>
      link[1] < 0 ? [when(isAuxiliary(b), [set(at(b, 2), a)], otherwise)] : otherwise;
    code.push(
      ...(link[0] < 0 ? [when(isAuxiliary(a), [set(at(a, 2), b), ...toB([])], toB(active))] : toB(active)),
    );
    if (link !== last) continue;

    const held = frame.temporary();
    const known = link[0] < 0 ? undefined : kindAt(link[0]);
    next = [set(held, b), set(left, a), set(right, held)];
    if (known === site.owner) next.push(jump(AGAIN));
    else next.push(known === undefined ? readKind(left) : set(kind, known), jump(DISPATCH));
    if (link[0] < 0) next = [when(isAuxiliary(a), [], next)];
    if (link[1] < 0) next = [when(isAuxiliary(b), [], next)];
  }
  return [...code, ...shuffle(moves, frame.temporary()), ...fills, ...after, ...next, jump(POP)];
}
