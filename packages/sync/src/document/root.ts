import type { Agent, PortType } from '@annette/core';
import { isSameJson, type Json } from './encoding.ts';
import { Tag } from './entries.ts';
import { byTime, NO_BASES, Place } from './place.ts';
import type { Position } from './positions.ts';
import { keyOf } from './segments.ts';
import { newFields, outlineOf, withoutItems, withoutTwins } from './twins.ts';

/** The value that one replica made an agent with, or that an atom had before its first write there. */
export interface Seed {
  at: number;
  name?: string;
  ports?: Record<string, PortType>;
  /** It came from storage, and so is a copy of the document if anyone was there before. */
  stored?: true;
  /** The application's. Layout 1 has none. */
  version?: number;
  /** Its maker knew that nobody had been here. */
  settled?: true;
  /** It brings a removed agent back, whatever removal it had not seen. */
  again?: true;
  /** It is what `state()` starts with if nobody has made the agent, and so no data to be kept. */
  fallback?: true;
  value: Json;
}

/** What has been seen of a seed. It outranks the time, since a clock may be slow. */
export const Standing = { Stored: 1, Settled: 2 } as const;

export function isSameKind(a: Pick<Seed, 'name' | 'ports'>, b: Pick<Seed, 'name' | 'ports'>): boolean {
  const ports = (seed: typeof a): Json => Object.entries(seed.ports ?? {}).sort();
  return a.name === b.name && isSameJson(ports(a), ports(b));
}

const signatures = /* @__PURE__ */ new WeakMap<Seed, string>();

/** The same for seeds that say the same, but for what each run makes up. */
export function signatureOf(seed: Seed): string {
  if (!signatures.has(seed)) signatures.set(seed, `${seed.version} ${outlineOf(seed.value)}`);
  return signatures.get(seed)!;
}

/** The place of an agent or a named atom. */
export class Root extends Place {
  readonly seeds = new Map<string, Seed>();
  /** The writers that have promised to keep their seeds. */
  declare kept?: Map<string, true>;
  declare standings?: Map<string, number>;
  /** The foremost seed, which gives an agent its name and its ports. */
  first: Seed | undefined = undefined;
  /** The highest standing of any seed. */
  standing = 0;
  removed = false;
  /** Whether another replica, or an earlier run, has written anything here. */
  heard = false;
  /** Whether this replica has written anything here but a seed. */
  edited = false;
  /** The agent that shows it. */
  agent: Agent | undefined = undefined;
  /** The agent's id, or the atom's name. */
  readonly key: string;

  constructor(segment: string) {
    super(undefined, segment);
    this.key = keyOf(segment) as string;
  }

  override get root(): Root {
    return this;
  }

  get exists(): boolean {
    return !!this.first && (!this.removed || [...this.seeds.values()].some(({ again }) => again));
  }

  /** The seeds with their tags, the foremost first. */
  ranked(): [string, Seed][] {
    return [...this.seeds].sort((a, b) => this.standingOf(b) - this.standingOf(a) || byTime(a, b));
  }

  reseed(top: Position): void {
    const ranked = this.ranked();
    const first = (this.first = ranked[0]?.[1]);
    this.standing = first ? this.standingOf(ranked[0]!) : 0;
    const bases = first ? [first.value] : [];
    const later = ranked.slice(1);
    const seen = new Set(later.length ? [signatureOf(first!)] : []);
    for (const [tag, seed] of later) {
      if (seed.stored || !isSameKind(first!, seed)) continue;
      if (seed.version !== undefined && seen.size === seen.add(signatureOf(seed)).size) continue;
      // A newer version's lists start as the migration leaves the older one's.
      const isNewer = (seed.version ?? 0) > (first!.version ?? 0);
      const isLate =
        seed.fallback &&
        this.standing === Standing.Settled &&
        this.standingOf([tag, seed]) < Standing.Settled;
      const reduce = isNewer ? newFields : isLate ? withoutItems : withoutTwins;
      bases.push(
        seed.version === undefined
          ? seed.value
          : bases.reduce((later, base) => reduce(base, later), seed.value),
      );
    }
    const isSame = bases.length === this.bases.length && bases.every((base, at) => base === this.bases[at]);
    if (!isSame) this.setBases(first ? bases : NO_BASES, top);
  }

  private standingOf([tag, { settled, version, stored }]: [string, Seed]): number {
    const isSettled = settled || (version === undefined && !stored);
    return isSettled ? Standing.Settled : (this.standings?.get(Tag.Standing + tag.slice(1)) ?? 0);
  }
}
