import type * as Dagre from '@dagrejs/dagre';
import type { Point, Size } from './layout.ts';

/** A connected graph. Each edge runs from the index of one node to that of a later one. */
export interface Problem {
  across: boolean;
  sizes: Size[];
  edges: [from: number, to: number][];
}

export interface Ranking extends Size {
  centres: readonly Point[];
  /** For each edge, the points that it passes between its ends. */
  bends: readonly (readonly Point[])[];
}

export type Ranker = (problem: Problem) => Ranking;

const MEMORY = 300;

function solve(dagre: typeof Dagre, { across, sizes, edges }: Problem): Ranking {
  const graph = new dagre.Graph({ multigraph: true });
  const labels = edges.map((): Dagre.EdgeLabel => ({}));
  graph.setGraph({ rankdir: across ? 'LR' : 'TB', nodesep: 20, edgesep: 12, ranksep: across ? 50 : 44 });
  sizes.forEach((size, at) => graph.setNode(`n${at}`, { ...size }));
  edges.forEach(([from, to], at) => graph.setEdge(`n${from}`, `n${to}`, labels[at], `w${at}`));
  dagre.layout(graph);
  const { width, height } = graph.graph() as Size;
  return {
    width,
    height,
    centres: sizes.map((_, at) => graph.node(`n${at}`) as Point),
    // Dagre gives a point between each two ranks as well as on them. Only those on the ranks clear a node.
    bends: labels.map(({ points }) => points!.slice(1, -1).filter((_, at) => at % 2)),
  };
}

/** Dagre, with a memory: it is the largest cost of a redraw, and a write to a value seldom changes a shape. */
export function createRanker(dagre: typeof Dagre): Ranker {
  const known = new Map<string, Ranking>();
  return (problem) => {
    const key = JSON.stringify(problem);
    if (!known.has(key)) known.set(key, solve(dagre, problem));
    const ranking = known.get(key)!;
    if (known.size > MEMORY) known.delete(known.keys().next().value!);
    return ranking;
  };
}
