/** Finds the kinds that may be functions. A function's body leads from one of its ports back to another; data has no such path. */
import {
  agentAt,
  CONS,
  FIRST_OWN_KIND,
  leavesOf,
  type Net,
  type NetStatement,
  portAt,
  type Statement,
} from '../program.ts';
import type { DraftRule } from './rule.ts';

/** For each node, its neighbours, each with whether the wire leaves by an auxiliary port. */
type Graph = [to: number, wire: number, auxiliary: boolean][][];

/** The wires that are on no cycle. */
function bridgesOf(graph: Graph): Set<number> {
  const depths = new Int32Array(graph.length);
  const lowest = new Int32Array(graph.length);
  const bridges = new Set<number>();
  for (let root = 0; root < graph.length; root++) {
    if (depths[root]) continue;
    depths[root] = lowest[root] = 1;
    const path = [{ node: root, wire: -1, next: 0 }];
    for (let top; (top = path[path.length - 1]);) {
      const { node } = top;
      const edge = graph[node]![top.next++];
      if (!edge) {
        path.pop();
        const parent = path[path.length - 1]?.node ?? node;
        lowest[parent] = Math.min(lowest[parent]!, lowest[node]!);
        if (path.length && lowest[node] === depths[node]) bridges.add(top.wire);
      } else if (!depths[edge[0]]) {
        depths[edge[0]] = lowest[edge[0]] = path.push({ node: edge[0], wire: edge[1], next: 0 });
      } else if (edge[1] !== top.wire) lowest[node] = Math.min(lowest[node]!, depths[edge[0]]!);
    }
  }
  return bridges;
}

/** `rules` are the program's own. There are no binders unless a `Dup` or a `Map` can be inside a function. */
export function findBinders(
  rules: readonly DraftRule[],
  statements: readonly Statement[],
  dup: number,
  map: number | undefined,
): Set<number> {
  const graph: Graph = [];
  const kinds: (number | undefined)[] = [];
  let count = 0;
  const node = (kind?: number): number => (graph.push([]), kinds.push(kind) - 1);
  const add = ({ agents, wires }: Net, outside: (index: number) => number): void => {
    const nodes = agents.map((kind) => node(kind));
    const ends = wires.map((end) => (end < 0 ? outside(~end) : nodes[agentAt(end)]!));
    wires.forEach((end, index) =>
      graph[ends[index]!]!.push([ends[index ^ 1]!, count + (index >> 1), end >= 0 && portAt(end) > 0]),
    );
    count += wires.length / 2;
  };
  const named = new Map<string, number>();
  const nodeOf = (name: string): number => named.get(name) ?? named.set(name, node()).get(name)!;
  for (const each of statements)
    if (each.type === 'net') add(each.net, (index) => nodeOf(each.names[index]!));
  const written = rules.flatMap(({ body }) => leavesOf(body));
  for (const net of written) add(net, () => node());
  if (bridgesOf(graph).size === count) return new Set();

  // Once there is a cycle, it may connect any two of a rule's outer wires.
  for (const net of written) {
    const rest = node();
    add(net, () => rest);
  }
  const bridges = bridgesOf(graph);
  const nested = graph.some(
    (edges, each) =>
      kinds[each] !== undefined &&
      edges.some(
        ([, wire, auxiliary]) =>
          !bridges.has(wire) && (kinds[each] === map || (kinds[each] === dup && !auxiliary)),
      ),
  );
  if (!nested) return new Set();
  const binds = (each: number): boolean =>
    graph[each]!.filter(([, wire, auxiliary]) => auxiliary && !bridges.has(wire)).length > 1;
  return new Set(
    kinds.flatMap((kind, each) =>
      kind !== undefined && kind !== CONS && kind !== dup && binds(each) ? kind : [],
    ),
  );
}

/** The statements that copy only data: neither they nor any that they share a name with can come to hold a function that copies. */
export function findPlain(
  rules: readonly DraftRule[],
  statements: readonly Statement[],
  dup: number,
  eraser: number | undefined,
): Set<Statement> {
  const simple = (kind: number): boolean => kind < FIRST_OWN_KIND || kind === dup || kind === eraser;
  const plain = new Set<Statement>();
  if (rules.some(({ left, right }) => simple(left) && simple(right))) return plain;
  const nets = new Set(statements.filter((each) => each.type === 'net'));
  const users = new Map<string, NetStatement[]>();
  for (const each of nets)
    for (const name of each.names) (users.get(name) ?? users.set(name, []).get(name)!).push(each);
  for (const first of nets) {
    const group = new Set([first]);
    for (const each of group) {
      nets.delete(each);
      for (const name of each.names) {
        for (const other of users.get(name) ?? []) group.add(other);
        users.delete(name);
      }
    }
    const members = [...group];
    if (
      members.every(({ net }) => net.agents.every(simple)) &&
      !findBinders([], members, dup, undefined).size
    )
      for (const each of members) plain.add(each);
  }
  return plain;
}
