/** Nodes and the edges between them, as text that can be pasted into any window. */
import { snapshot } from 'annette';
import { add, app, connect, type Data, edges, isNode, type Kind, KINDS, type Node } from './model.ts';

interface Clip {
  nodes: [kind: Kind, data: Data][];
  edges: [from: number, to: number, input: string][];
}

const OFFSET = 40;

export function copy(ids: string[]): string | undefined {
  const nodes = ids.flatMap((id) => app.getAgent(id) ?? []).filter(isNode) as Node[];
  const places = new Map<unknown, number>(nodes.map((node, at) => [node, at]));
  const clip: Clip = {
    nodes: nodes.map(({ name, value }) => [name as Kind, snapshot(value)]),
    edges: edges()
      .filter(({ source, destination }) => places.has(source) && places.has(destination))
      .map(({ source, destination, destinationPort }) => [
        places.get(source)!,
        places.get(destination)!,
        destinationPort.name,
      ]),
  };
  return nodes.length ? JSON.stringify(clip) : undefined;
}

function isClip({ nodes, edges }: Clip): boolean {
  const isData = ({ at, number, text }: Data) =>
    [at.x, at.y, number].every(Number.isFinite) && typeof text === 'string';
  const inputsAt = (at: number): string[] => KINDS[nodes[at]![0]].inputs;
  return (
    nodes.every(([kind, data]) => Object.hasOwn(KINDS, kind) && isData(data)) &&
    edges.every(([from, to, input]) => nodes[from] && inputsAt(to).includes(input))
  );
}

/** Returns the ids of the new nodes, or nothing if the text is anything else. */
export function paste(text: string): string[] | undefined {
  let clip: Clip;
  try {
    clip = JSON.parse(text) as Clip;
    if (!isClip(clip)) return undefined;
  } catch {
    return undefined;
  }
  const taken = new Set(
    (app.getAllAgents().filter(isNode) as Node[]).map(({ value: { at } }) => `${at.x} ${at.y}`),
  );
  let offset = OFFSET;
  // So that a second paste does not hide the first. Far enough out, adding to a position changes nothing.
  while (
    offset < 100 * OFFSET &&
    clip.nodes.some(([, { at }]) => taken.has(`${at.x + offset} ${at.y + offset}`))
  )
    offset += OFFSET;
  return app.transaction(() => {
    const nodes = clip.nodes.map(([kind, { at, number, text }]) =>
      add(kind, { at: { x: at.x + offset, y: at.y + offset }, number, text }),
    );
    for (const [from, to, input] of clip.edges) connect(nodes[from]!, nodes[to]!, input);
    return nodes.map((node) => node._agentId);
  }, 'paste');
}
