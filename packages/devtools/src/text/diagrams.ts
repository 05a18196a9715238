import { type Agent, type Connection, type NetworkLike, networkOf, snapshot } from '@annette/core';
import { Formats } from '@annette/core/internal';
import { show } from './show.ts';

const WIDTH = 32;

interface Diagram {
  name: string;
  nodes: { id: string; lines: string[] }[];
  wires: { from: string; to: string; wire: Connection }[];
}

/** Nodes are numbered in order of adding, so that the same net gives the same text in every process. */
function diagramOf(target: NetworkLike): Diagram {
  const network = networkOf(target);
  const ids = new Map<Agent, string>(network.getAllAgents().map((agent, at) => [agent, `n${at}`]));
  return {
    name: network.name,
    nodes: [...ids].map(([{ name, value }, id]) => ({
      id,
      lines: value == null ? [name] : [name, show(snapshot(value), WIDTH)],
    })),
    wires: network
      .getAllConnections()
      .map((wire) => ({ from: ids.get(wire.source)!, to: ids.get(wire.destination)!, wire })),
  };
}

/** A Mermaid flowchart of a network. Waiting wires are thick and spent ones dotted. */
export function toMermaid(target: NetworkLike): string {
  const { nodes, wires } = diagramOf(target);
  const line = { waiting: '===', spent: '-.-', structural: '---', detached: '~~~' };
  return [
    'flowchart LR',
    ...nodes.map(({ id, lines }) => `  ${id}["${lines.map(Formats.mermaidText).join('<br>')}"]`),
    ...wires.map(({ from, to, wire }) => {
      const label = Formats.mermaidText(`${wire.sourcePort.name} to ${wire.destinationPort.name}`);
      return `  ${from} ${line[wire.state]}|"${label}"| ${to}`;
    }),
    '',
  ].join('\n');
}

function dotText(...lines: string[]): string {
  const escape = (text: string): string =>
    text
      .replace(/["\\]/g, '\\$&')
      .replace(/&/g, '&amp;')
      .replace(/\p{Cc}/gu, ' ');
  return `"${lines.map(escape).join('\\n')}"`;
}

/** A Graphviz graph of a network. A dot marks a principal port; waiting wires are bold and spent ones dotted. */
export function toDot(target: NetworkLike): string {
  const { name, nodes, wires } = diagramOf(target);
  const style = { waiting: 'bold', spent: 'dotted', structural: 'solid', detached: 'invis' };
  return [
    `graph ${dotText(name)} {`,
    '  node [shape=box, style=rounded];',
    '  edge [dir=both, arrowtail=none, arrowhead=none, fontsize=10, minlen=2];',
    ...nodes.map(({ id, lines }) => `  ${id} [label=${dotText(...lines)}];`),
    ...wires.map(({ from, to, wire }) => {
      const ends = Object.entries({ tail: wire.sourcePort, head: wire.destinationPort }).flatMap(
        ([end, port]) => [
          ...(port.name === 'main' && port.type === 'main' ? [] : [`${end}label=${dotText(port.name)}`]),
          ...(port.type === 'main' ? [`arrow${end}=dot`] : []),
        ],
      );
      return `  ${from} -- ${to} [${ends.join(', ')}, style=${style[wire.state]}];`;
    }),
    '}',
    '',
  ].join('\n');
}
