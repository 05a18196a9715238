/**
 * Tells whether two nets are the same up to the names of their agents. Nets that are the same always get the same
 * shape. Nets that differ get different shapes, unless they differ only in a symmetric web of many-wire ports.
 */
import type { Agent, BoundPort, Connection } from '@annette/core';
import type { Numbering } from '../numbering.ts';

interface Link {
  /** Both ports' names and the wire's state. */
  text: string;
  to: Agent;
  /** Whether it is the only wire on both of its ports. */
  alone: boolean;
}

function linksOf(wires: readonly Connection[]): Map<Agent, Link[]> {
  const counts = new Map<BoundPort, number>();
  const links = new Map<Agent, Link[]>();
  for (const port of wires.flatMap((wire) => [wire.sourcePort, wire.destinationPort]))
    counts.set(port, (counts.get(port) ?? 0) + 1);
  for (const { sourcePort, destinationPort, state } of wires) {
    const ends = [sourcePort, destinationPort];
    const alone = ends.every((port) => counts.get(port) === 1);
    ends.forEach(({ agent, name }, at) => {
      const far = ends[1 - at]!;
      if (!links.has(agent)) links.set(agent, []);
      links.get(agent)!.push({ text: JSON.stringify([name, far.name, state]), to: far.agent, alone });
    });
  }
  for (const list of links.values()) list.sort((a, b) => Number(a.text > b.text) - Number(a.text < b.text));
  return links;
}

/** Returns a number for the net, given one for each agent's own content. */
export function shapeOf(
  labels: ReadonlyMap<Agent, number>,
  wires: readonly Connection[],
  texts: Numbering<string>,
): number {
  const links = linksOf(wires);
  const linksAt = (agent: Agent, alone: boolean): Link[] =>
    links.get(agent)?.filter((link) => link.alone === alone) ?? [];

  // Ports with one wire leave no choice, so a walk from a given agent numbers its cluster in one way only.
  const walk = (root: Agent): { places: Map<Agent, number>; text: number } => {
    const places = new Map([[root, 0]]);
    let text = '';
    for (const agent of places.keys()) {
      text += `;${labels.get(agent)}`;
      for (const { text: ports, to } of linksAt(agent, true)) {
        if (!places.has(to)) places.set(to, places.size);
        text += ports + places.get(to);
      }
    }
    return { places, text: texts.of(text) };
  };

  let colours = new Map<Agent, number>();
  for (const start of labels.keys()) {
    if (colours.has(start)) continue;
    const groups = new Map<number, Agent[]>();
    for (const agent of walk(start).places.keys()) {
      const label = texts.of(
        `${labels.get(agent)}${linksAt(agent, true)
          .map(({ text }) => text)
          .join()}`,
      );
      if (groups.has(label)) groups.get(label)!.push(agent);
      else groups.set(label, [agent]);
    }
    const [, rarest] = [...groups].sort((a, b) => a[1].length - b[1].length || a[0] - b[0])[0]!;
    const walks = rarest.map(walk).sort((a, b) => a.text - b.text);
    const best = walks.filter(({ text }) => text === walks[0]!.text);
    for (const agent of best[0]!.places.keys()) {
      const place = best.reduce((least, { places }) => Math.min(least, places.get(agent)!), Infinity);
      colours.set(agent, texts.of(`${best[0]!.text}@${place}`));
    }
  }

  // The other wires are folded into the colours until that tells no more agents apart.
  for (let before = 0, kinds; (kinds = new Set(colours.values()).size) > before; before = kinds) {
    const refine = ([agent, colour]: [Agent, number]): [Agent, number] => {
      const around = linksAt(agent, false).map(({ text, to }) => text + colours.get(to));
      return [agent, texts.of(`${colour}|${around.sort().join()}`)];
    };
    colours = new Map([...colours].map(refine));
  }
  return texts.of(`net ${[...colours.values()].sort().join()}`);
}
