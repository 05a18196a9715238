/** Chooses a cell for each new agent, reusing the pair's where that saves the most writes. */
import { cellSize, freeList, sharedCell, TOP } from '../heap/layout.ts';
import { agentAt, INT, type Net, portAt } from '../program.ts';
import { at, type Code, type Local, type Operand, set, when } from './code.ts';
import { type Frame, spare } from './frame.ts';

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
  readonly allocate: Code[];
  readonly release: Code[];
}

const listOf = (size: number): Local | ReturnType<typeof at> => (size === 16 ? spare : at(0, freeList(size)));

/** `sourceOf` gives the outer wire that an end's content comes from, if any. `ints` has the word of each integer. */
export function assignCells(
  net: Net,
  pair: readonly Old[],
  arities: readonly number[],
  ints: readonly Operand[],
  sourceOf: (end: number) => number | undefined,
  frame: Frame,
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

  const allocate: Code[] = [];
  const words = net.agents.map((kind, agent): Operand => {
    const size = sizeOf(kind);
    if (!size) return kind === INT ? ints[agent]! : sharedCell(kind);
    const old = reused.get(agent);
    const cell = old?.cell ?? frame.temporary();
    if (!old) {
      const fresh = [set(cell, at(0, TOP)), set(at(0, TOP), ['+', cell, size])];
      allocate.push(set(cell, listOf(size)), when(cell, [set(listOf(size), at(cell))], fresh));
    }
    if (old?.kind !== kind) allocate.push(set(at(cell), kind));
    return cell;
  });
  const release = [...unused].flatMap(({ cell, kind }) => [
    set(at(cell), listOf(sizeOf(kind))),
    set(listOf(sizeOf(kind)), cell),
  ]);
  return { words, allocate, release };
}
