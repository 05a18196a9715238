/** Orders a rule's new pairs so that one that needs an integer fires after the one that makes it, and need not wait. */
import {
  agentAt,
  arityOf,
  drawsRandom,
  leavesOf,
  type Net,
  ownerOf,
  portAt,
  portOf,
  type ProgramData,
} from '../program.ts';

/** The ports that some rule reads an integer from, as `portOf(kind, port)`. */
export type Wants = ReadonlySet<number>;

/** A wire that may be an active pair. */
export type Link = readonly [number, number];

export function wantsOf({ rules, kinds }: ProgramData): Wants {
  const wants = new Set<number>();
  for (const { left, right, ints } of rules) {
    const split = arityOf(kinds[left]!);
    for (const port of ints)
      wants.add(port < split ? portOf(left, port + 1) : portOf(right, port - split + 1));
  }
  return wants;
}

/** The kinds whose rules lead to `rand`. What a seed gives depends on the order of firing, so theirs stays as written. */
export function randomKinds({ rules, kinds }: ProgramData): Set<number> {
  const makers = kinds.map(() => new Set<number>());
  const random = new Set<number>();
  for (const rule of rules.filter(({ at }) => at)) {
    const owner = ownerOf(rule, kinds);
    if (drawsRandom(rule)) random.add(owner);
    for (const { agents } of leavesOf(rule.body)) for (const kind of agents) makers[kind]!.add(owner);
  }
  for (const kind of random) for (const maker of makers[kind]!) random.add(maker);
  return random;
}

/** The last of `ordered` is on top of the stack. Those in `ready` await no other. */
export function schedule(
  { agents, wires }: Net,
  links: readonly Link[],
  wants: Wants,
): { ordered: readonly Link[]; ready: readonly Link[] } {
  if (links.length < 2) return { ordered: links, ready: links };
  const across = new Map(wires.map((end, index) => [end, wires[index ^ 1]!]));
  /** Follows principal ports to the pair whose firing will reach an agent. */
  const linkAbove = (end: number): Link | undefined => {
    for (let steps = 0; steps < agents.length; steps++) {
      const main = portOf(agentAt(end));
      end = across.get(main)!;
      if (end < 0 || !portAt(end)) return links.find((link) => link.includes(main));
    }
  };
  const isWanted = (end: number): boolean => wants.has(portOf(agents[agentAt(end)]!, portAt(end)));
  const awaited: [consumer: Link, producer: Link][] = [];
  for (const [end, far] of across) {
    if (end < 0 || far < 0 || !portAt(far) || !isWanted(end) || isWanted(far)) continue;
    const [consumer, producer] = [linkAbove(end), linkAbove(far)];
    if (consumer && producer && consumer !== producer) awaited.push([consumer, producer]);
  }

  const ordered: Link[] = [];
  const seen = new Set<Link>();
  const place = (link: Link): void => {
    if (seen.has(link)) return;
    seen.add(link);
    for (const [consumer, producer] of awaited) if (producer === link) place(consumer);
    ordered.push(link);
  };
  links.forEach(place);
  return { ordered, ready: ordered.filter((link) => !awaited.some(([consumer]) => consumer === link)) };
}
