/** Chooses a cell for each new agent, reusing the pair's where that saves the most writes. */
import { cellSize, KIND_MASK, sharedCell } from '../heap/layout.ts';
import { agentAt, FIRST_OWN_KIND, INT, type Net, portAt } from '../program.ts';
import { at, type Code, type Local, type Operand, set } from './code.ts';
import { allocate, type Frame, left, release } from './frame.ts';

/** One agent of the pair. */
export interface Old {
  readonly cell: Local;
  readonly kind: number;
  /** The index of its first outer wire. */
  readonly first: number;
}

export interface Cells {
  /** The word for each agent's principal port. */
  readonly words: Operand[];
  readonly before: Code[];
  readonly after: Code[];
}

/** What cells are chosen from. */
export interface Supply {
  readonly frame: Frame;
  readonly arities: readonly number[];
  readonly pair: readonly [Old, Old];
  /** The origin for new cells. With none, they take that of `left`, so a built-in agent names the rule that called it. */
  readonly stamp: number | undefined;
}

/** `sourceOf` gives the outer wire that an end's content comes from, if any. `ints` has the word of each integer. */
export function assignCells(
  net: Net,
  ints: readonly Operand[],
  sourceOf: (end: number) => number | undefined,
  { frame, arities, pair, stamp }: Supply,
): Cells {
  const sizeOf = (kind: number): number => (arities[kind] ? cellSize(arities[kind]) : 0);
  const saving = (old: Old, agent: number): number =>
    net.wires.filter(
      (end, index) =>
        end >= 0 &&
        agentAt(end) === agent &&
        portAt(end) > 0 &&
        portAt(end) <= arities[old.kind]! &&
        sourceOf(net.wires[index ^ 1]!) === old.first + portAt(end) - 1,
    ).length + (net.agents[agent] === old.kind ? 1.5 : 0);
  const offers = pair
    .flatMap((old) =>
      net.agents.flatMap((kind, agent) =>
        sizeOf(kind) && sizeOf(kind) === sizeOf(old.kind) ? { old, agent, saved: saving(old, agent) } : [],
      ),
    )
    .sort((a, b) => b.saved - a.saved || b.agent - a.agent);
  const unused = new Set(pair.filter((old) => sizeOf(old.kind)));
  const reused = new Map<number, Old>();
  for (const { old, agent } of offers) if (!reused.has(agent) && unused.delete(old)) reused.set(agent, old);

  const before: Code[] = [];
  let inherited: Local | undefined;
  const header = (kind: number): Operand => {
    if (kind < FIRST_OWN_KIND) return kind;
    if (stamp !== undefined) return kind | stamp;
    if (!inherited) before.unshift(set((inherited = frame.temporary()), ['&', at(left), ~KIND_MASK]));
    return ['|', inherited, kind];
  };
  const words = net.agents.map((kind, agent): Operand => {
    const size = sizeOf(kind);
    if (!size) return kind === INT ? ints[agent]! : sharedCell(kind);
    const old = reused.get(agent);
    const cell = old?.cell ?? frame.temporary();
    if (!old) before.push(...allocate(cell, size));
    const ready = old?.kind === kind && (kind < FIRST_OWN_KIND || (stamp === undefined && cell === left));
    if (!ready) before.push(set(at(cell), header(kind)));
    return cell;
  });
  return { words, before, after: [...unused].flatMap(({ cell, kind }) => release(cell, sizeOf(kind))) };
}
