/** Places a scene. Dagre ranks each connected part; this orients the wires for it, packs the parts and finds the ports. */
import { clip, show } from '../text/show.ts';
import type { Ranker } from './ranker.ts';
import type { Scene, SceneNode, SceneWire } from './scene.ts';

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

/** Relative to its node's centre. `side` is 1 or -1 along the direction of the ranks. */
export interface PlacedPort extends Point {
  name: string;
  principal: boolean;
  side: number;
  wired: boolean;
}

export interface PlacedNode extends Point, Size {
  node: SceneNode;
  lines: string[];
  ports: PlacedPort[];
}

export interface Layout extends Size {
  nodes: PlacedNode[];
  wires: { wire: SceneWire; path: string }[];
  /** Whether ranks run from left to right, and not downwards. */
  across: boolean;
}

interface Part extends Size {
  nodes: PlacedNode[];
  /** The points that each long wire passes, from its source. */
  bends: Map<SceneWire, Point[]>;
}

const GAP = 30;
const PORT_GAP = 17;
/** Of the monospace type, so that no text has to be measured. */
const LETTER = 7.25;

function measure(node: SceneNode, across: boolean): PlacedNode {
  const lines = [clip(node.name, 22), ...(node.value == null ? [] : [show(node.value, 22)])];
  // Other scripts and emoji take about two columns.
  const columns = Math.max(
    ...lines.map((line) => line.replace(/[\u2e80-\ud7ff\uff00-\uffef]/g, '..').length),
  );
  const edge = (node.ports.length - 1) * PORT_GAP;
  return {
    node,
    lines,
    ports: [],
    x: 0,
    y: 0,
    width: Math.max(Math.round(columns * LETTER) + 24, 36, across ? 0 : edge),
    height: Math.max(lines.length > 1 ? 46 : 34, across ? edge : 0),
  };
}

function wiresByNode({ nodes, wires }: Scene): Map<SceneNode, SceneWire[]> {
  const lists = new Map(nodes.map((node) => [node, [] as SceneWire[]]));
  for (const wire of wires) for (const node of new Set(wire.ends)) lists.get(node)!.push(wire);
  for (const [node, list] of lists) {
    const slot = (wire: SceneWire): number =>
      node.ports.findIndex(({ name }) => name === wire.ports[wire.ends.indexOf(node)]);
    list.sort((a, b) => slot(a) - slot(b));
  }
  return lists;
}

/** Wires point away from the oldest agent, which tends to outlive a step, so the picture does not turn over. */
function rank(ranker: Ranker, root: SceneNode, wiresAt: Map<SceneNode, SceneWire[]>, across: boolean): Part {
  const order = new Map([[root, 0]]);
  const wires = new Set<SceneWire>();
  for (const node of order.keys()) {
    for (const wire of wiresAt.get(node)!) {
      if (wire.ends[0] !== wire.ends[1]) wires.add(wire);
      for (const end of wire.ends) if (!order.has(end)) order.set(end, order.size);
    }
  }
  const nodes = [...order.keys()].map((node) => measure(node, across));
  const ends = [...wires].map((wire) => wire.ends.map((end) => order.get(end)!) as [number, number]);
  const { centres, width, height, ...ranking } = ranker({
    across,
    sizes: nodes.map(({ width, height }) => ({ width, height })),
    edges: ends.map(([from, to]) => [Math.min(from, to), Math.max(from, to)]),
  });
  nodes.forEach((node, at) => Object.assign(node, { x: centres[at]!.x, y: centres[at]!.y }));
  const bends = [...wires].map((wire, at): [SceneWire, Point[]] => {
    const points = ranking.bends[at]!.map((point) => ({ ...point }));
    return [wire, ends[at]![0] < ends[at]![1] ? points : points.reverse()];
  });
  return { nodes, bends: new Map(bends), width, height };
}

function inRows(parts: Part[], limit: number): Size & { corners: Point[] } {
  const block = { width: 0, height: 0, corners: [] as Point[] };
  let corner = { x: 0, y: 0 };
  for (const { width, height } of parts) {
    if (corner.x && corner.x + width > limit) corner = { x: 0, y: block.height + GAP };
    block.corners.push(corner);
    block.width = Math.max(block.width, corner.x + width);
    block.height = Math.max(block.height, corner.y + height);
    corner = { x: corner.x + width + GAP, y: corner.y };
  }
  return block;
}

/** Sets the parts in rows, of whichever length lets the view show them largest. */
function pack(parts: Part[], aspect: number): Size {
  const area = parts.reduce((sum, { width, height }) => sum + (width + GAP) * (height + GAP), 0);
  const extent = ({ width, height }: Size): number => Math.max(width, height * aspect);
  const { corners, width, height } = [0.8, 1, 1.2, 1.4, 1.7]
    .map((stretch) => inRows(parts, stretch * Math.sqrt(area * aspect)))
    .reduce((best, block) => (extent(block) < extent(best) ? block : best));
  parts.forEach(({ nodes, bends }, at) => {
    for (const point of [...nodes, ...[...bends.values()].flat()]) {
      point.x += corners[at]!.x;
      point.y += corners[at]!.y;
    }
  });
  return { width, height };
}

/** Puts each port on the side that its wire leaves by, in the order that keeps wires from crossing there. */
function placePorts(placed: PlacedNode, towards: Map<string, Point>, across: boolean): void {
  const [along, aside, length, breadth] = across
    ? (['x', 'y', 'width', 'height'] as const)
    : (['y', 'x', 'height', 'width'] as const);
  const sideOf = (name: string): number =>
    Math.sign((towards.get(name)?.[along] ?? placed[along]) - placed[along]);
  const { ports } = placed.node;
  const front = sideOf(ports.find(({ principal }) => principal)?.name ?? '') || -1;
  const offset = (name: string): number => towards.get(name)?.[aside] ?? placed[aside];
  for (const side of [-1, 1]) {
    const here = ports.filter(
      ({ name, principal }) => (sideOf(name) || (principal ? front : -front)) === side,
    );
    const gap = Math.min(PORT_GAP, placed[breadth] / here.length);
    here.sort((a, b) => offset(a.name) - offset(b.name));
    here.forEach((port, at) => {
      const point = {
        x: 0,
        y: 0,
        [along]: (side * placed[length]) / 2,
        [aside]: (at - (here.length - 1) / 2) * gap,
      };
      placed.ports.push({ ...port, ...point, side, wired: towards.has(port.name) });
    });
  }
}

/** A curve that leaves and enters its ports square to their sides. */
function pathThrough(points: Point[], sides: number[], across: boolean): string {
  const along = across ? 'x' : 'y';
  const text = (point: Point, push = 0): string =>
    `${(point.x + (across ? push : 0)).toFixed(1)} ${(point.y + (across ? 0 : push)).toFixed(1)}`;
  const curves = points.slice(1).map((to, at) => {
    const from = points[at]!;
    const distance = to[along] - from[along];
    const reach = Math.max(Math.abs(distance) / 2, 26);
    const out = at ? Math.sign(distance) : sides[0]!;
    const back = at < points.length - 2 ? -Math.sign(distance) : sides[1]!;
    return `C ${text(from, out * reach)} ${text(to, back * reach)} ${text(to)}`;
  });
  return `M ${text(points[0]!)} ${curves.join(' ')}`;
}

export function layOut(ranker: Ranker, scene: Scene, aspect: number): Layout {
  const across = aspect > 1.15;
  const wiresAt = wiresByNode(scene);
  const placed = new Map<SceneNode, PlacedNode>();
  const parts: Part[] = [];
  for (const node of scene.nodes) {
    if (placed.has(node)) continue;
    const alone = !wiresAt.get(node)!.length && measure(node, across);
    const part = alone
      ? { ...alone, nodes: [{ ...alone, x: alone.width / 2, y: alone.height / 2 }], bends: new Map() }
      : rank(ranker, node, wiresAt, across);
    for (const each of part.nodes) placed.set(each.node, each);
    parts.push(part);
  }
  const size = pack(parts, aspect);
  const bends = new Map<SceneWire, Point[]>(parts.flatMap((part) => [...part.bends]));
  for (const [node, wires] of wiresAt) {
    const towards = new Map<string, Point>();
    for (const wire of wires) {
      for (const end of [0, 1] as const) {
        if (wire.ends[end] === node)
          towards.set(wire.ports[end], bends.get(wire)?.at(-end) ?? placed.get(wire.ends[1 - end]!)!);
      }
    }
    placePorts(placed.get(node)!, towards, across);
  }
  const wires = scene.wires.map((wire) => {
    const [from, to] = wire.ends.map((end, at) => {
      const { x, y, ports } = placed.get(end)!;
      const port = ports.find(({ name }) => name === wire.ports[at])!;
      return { x: x + port.x, y: y + port.y, side: port.side };
    });
    return {
      wire,
      path: pathThrough([from!, ...(bends.get(wire) ?? []), to!], [from!.side, to!.side], across),
    };
  });
  return { ...size, nodes: [...placed.values()], wires, across };
}
