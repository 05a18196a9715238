import { type Connection, isAgent } from '@annette/core';
import { Formats } from '@annette/core/internal';
import { clip, show } from '../text/show.ts';
import { setAttributes, svg } from './elements.ts';
import type { Layout, PlacedNode, PlacedPort } from './layout.ts';

/** From the name alone, so that it is the same in every window. None is near the orange of a waiting wire. */
const hueOf = (name: string): number => 80 + ((Formats.fnv(name) >>> 0) % 23) * 12;

function portMark({ x, y, side, name, principal, wired }: PlacedPort, across: boolean): SVGElement[] {
  const title = svg('title', {}, principal ? `${name} (principal)` : name);
  const turn = (across ? 0 : 90) + (side > 0 ? 0 : 180);
  if (principal) {
    const transform = `translate(${x} ${y}) rotate(${turn})`;
    return [svg('path', { class: 'principal', d: 'M -1 -6 L 8 0 L -1 6 Z', transform }, title)];
  }
  const place = across
    ? { x: x + side * 6, y: y - 4, 'text-anchor': side > 0 ? 'start' : 'end' }
    : { x: x + 5, y: y + side * 11 + 3 };
  return [
    svg('circle', { class: wired ? 'port wired' : 'port', cx: x, cy: y, r: 3 }, title),
    svg('text', { class: 'port-name', ...place }, clip(name, 8)),
  ];
}

function contentOf({ node, lines, ports, width, height }: PlacedNode, across: boolean): SVGElement[] {
  const corner = { x: -width / 2, y: -height / 2 };
  return [
    svg('title', {}, node.value == null ? node.name : `${node.name} ${show(node.value, 200)}`),
    svg('rect', { ...corner, width, height, rx: isAgent(node.subject) ? 10 : height / 2 }),
    ...lines.map((line, at) =>
      svg('text', { class: at ? 'value' : 'name', y: lines.length > 1 ? at * 17 - 4 : 4 }, line),
    ),
    ...ports.flatMap((port) => portMark(port, across)),
    ...(node.hidden
      ? [svg('text', { class: 'more', x: width / 2, y: corner.y - 4 }, `+${node.hidden}`)]
      : []),
  ];
}

/** Keeps an element for each key that is still there, so that the browser can move it smoothly. */
function reconcile<Key, Item, E extends Element>(
  layer: Element,
  old: Map<Key, E>,
  items: [Key, Item][],
  create: () => E,
  update: (element: E, item: Item) => void,
): Map<Key, E> {
  const kept = new Map(items.map(([key]) => [key, old.get(key) ?? layer.appendChild(create())]));
  for (const [key, element] of old) if (!kept.has(key)) element.remove();
  for (const [key, item] of items) update(kept.get(key)!, item);
  return kept;
}

/** The picture of a net. */
export class Drawing {
  private readonly wireLayer = svg('g');
  private readonly nodeLayer = svg('g');
  readonly element = svg('g', {}, this.wireLayer, this.nodeLayer);
  private nodes = new Map<string, SVGGElement>();
  private wires = new Map<Connection, SVGPathElement>();

  draw({ nodes, wires, across }: Layout, selectedKey: string | undefined): void {
    this.wires = reconcile(
      this.wireLayer,
      this.wires,
      wires.map((item) => [item.wire.wire, item]),
      () => svg('path'),
      (element, { wire, path }) => {
        setAttributes(element, { class: `wire ${wire.state}${wire.next ? ' next' : ''}`, d: path });
        const ends = wire.ends.map(({ name }, at) => `${name}.${wire.ports[at]}`);
        element.replaceChildren(svg('title', {}, `${ends.join(' ~ ')} (${wire.state})`));
      },
    );
    this.nodes = reconcile(
      this.nodeLayer,
      this.nodes,
      nodes.map((item) => [item.node.key, item]),
      () => svg('g'),
      (element, placed) => {
        const { key, name, subject, changed } = placed.node;
        const flags = `${changed ? ' changed' : ''}${key === selectedKey ? ' selected' : ''}`;
        setAttributes(element, { class: `node${flags}`, 'data-key': key });
        element.style.setProperty('--hue', String(hueOf(isAgent(subject) ? name : '')));
        element.style.transform = `translate(${placed.x}px, ${placed.y}px)`;
        const content = contentOf(placed, across);
        // A click is lost if its element is replaced between press and release.
        const same =
          element.children.length === content.length &&
          content.every((each, at) => each.isEqualNode(element.children[at]!));
        if (!same) element.replaceChildren(...content);
      },
    );
  }
}
