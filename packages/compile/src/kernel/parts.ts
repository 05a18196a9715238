/**
 * Engines optimise a function only up to some size, so a large kernel comes in parts. Rules that lead to each other share
 * a part, and each part also has copies of the rules that its own call, so that a run seldom moves between parts.
 */
import { FIRST_OWN_KIND, leavesOf, type PairRule, type ProgramData } from '../program.ts';

/** The share of a part that is kept for copies. */
const COPIES = 0.4;
/** An agent with more rules than this, such as `Dup`, has only those for lists, tuples and integers copied. */
const FEW = 8;

export interface Piece {
  readonly rule: PairRule;
  readonly owner: number;
  readonly size: number;
}

export interface Part<P> {
  /** A pair is routed to the part that has its rule here. */
  readonly own: P[];
  readonly copies: P[];
}

const madeBy = ({ body, waits }: PairRule): number[] =>
  [...leavesOf(body), ...waits].flatMap(({ agents }) => agents);

/** Depth first from the program's nets, taking a rule once both of its kinds can exist. The rest come last. */
function inOrderOfUse<P extends Piece>(pieces: readonly P[], { kinds, statements }: ProgramData): Set<P> {
  const involving = kinds.map((): P[] => []);
  for (const piece of pieces)
    for (const kind of [piece.rule.left, piece.rule.right]) involving[kind]!.push(piece);
  const placed = statements.flatMap((statement) => (statement.type === 'net' ? statement.net.agents : []));
  const every = [...kinds.keys()];
  const work = [...new Set([...every.slice(0, FIRST_OWN_KIND), ...placed, ...every])].reverse();
  const live = new Set<number>();
  const ordered = new Set<P>();
  while (work.length) {
    const kind = work.pop()!;
    if (live.has(kind)) continue;
    live.add(kind);
    for (const piece of involving[kind]!) {
      if (!live.has(piece.rule.left) || !live.has(piece.rule.right)) continue;
      ordered.add(piece);
      work.push(...madeBy(piece.rule));
    }
  }
  return ordered;
}

export function divide<P extends Piece>(
  pieces: readonly P[],
  program: ProgramData,
  limit: number,
): Part<P>[] {
  if (pieces.reduce((sum, { size }) => sum + size, 0) <= limit) return [{ own: [...pieces], copies: [] }];
  const groups: P[][] = [];
  let room = 0;
  for (const piece of inOrderOfUse(pieces, program)) {
    if (piece.size > room) [groups[groups.length], room] = [[], limit * (1 - COPIES)];
    groups.at(-1)!.push(piece);
    room -= piece.size;
  }

  const owned = program.kinds.map((): P[] => []);
  for (const piece of pieces) owned[piece.owner]!.push(piece);
  const called = owned.map((all) =>
    all.length <= FEW ? all : all.filter(({ rule }) => Math.min(rule.left, rule.right) < FIRST_OWN_KIND),
  );
  return groups.map((own) => {
    const all = new Set(own);
    let spare = own.reduce((rest, { size }) => rest - size, limit);
    for (const { rule } of all) {
      for (const piece of madeBy(rule).flatMap((kind) => called[kind]!)) {
        if (piece.size > spare || all.has(piece)) continue;
        all.add(piece);
        spare -= piece.size;
      }
    }
    return { own, copies: [...all].slice(own.length) };
  });
}
