/**
 * Keeps each version's patch current. A patch is one entry, so a migration counts once however many replicas run it.
 * It is made again when an outdated replica's edits arrive, which is how those are migrated too.
 */
import { AnnetteError, type Network } from '@annette/core';
import { Capabilities, type Migrator, States } from '@annette/core/internal';
import { basisFor } from '../document/basis.ts';
import { Tag } from '../document/entries.ts';
import type { Patch } from '../document/layers.ts';
import type { SharedText } from '../text/shared-text.ts';
import type { Context } from './context.ts';
import type { ReplicateOptions } from './types.ts';

/** Works out what a migration does to the entries that the version `lower` sees. */
export type Derive = (
  lower: number,
  version: number,
  migrate: (state: Parameters<Migrator['migrate']>[0]) => ReturnType<Migrator['migrate']>,
  previous: Patch | undefined,
) => Pick<Patch, 'entries' | 'watch'>;

/** For a replica that is given migrations of its own. */
export function migratorFor(network: Network, options: ReplicateOptions): Migrator {
  const migrator = States.migratorOf(options, ({ agents }) => ({
    bare: agents.length === 1 && agents[0]!.id === Capabilities.wholeStateId ? agents[0]!.id : undefined,
    known: network.getAllAgents().map(States.captureAgent),
  }));
  // A document of layout 1 records no version, and is older than any migration that a replica was given.
  return { ...migrator, legacyVersion: 0 };
}

export class Migrations {
  /** Unset while the application has not said which version it is. */
  migrator: Migrator | undefined;
  private watched = new Set<string>();
  private told = 0;
  private hasWarned = false;

  constructor(
    private readonly context: Context,
    private readonly derive: Derive,
  ) {}

  get isDue(): boolean {
    return !!this.migrator && this.context.exchange.layers.isUnmigrated;
  }

  hear(texts: SharedText[]): void {
    const { exchange, report } = this.context;
    const { layers } = exchange;
    if (this.watched.size && texts.some(({ name }) => this.watched.has(name))) layers.isUnmigrated = true;
    if (!exchange.isOutdated || this.told >= layers.newest) return;
    this.told = layers.newest;
    const message = `Version ${layers.newest} of the application has opened this document, and this is version ${layers.version}. Its edits are kept and migrated, but it will not see the newer version's. Reload to upgrade.`;
    report(new AnnetteError('newer-version', message));
  }

  /** Throws if the document cannot be brought up to this version at all. */
  update(): void {
    const { layers } = this.context.exchange;
    if (!this.isDue) return;
    const versions = [...new Set([...layers.versions, layers.version])].filter(
      (each) => each <= layers.version,
    );
    versions.sort((a, b) => a - b).reduce((lower, version) => (this.patch(lower, version), version));
    this.watched = new Set(versions.flatMap((version) => layers.patchOf(version)?.watch ?? []));
    layers.isUnmigrated = false;
  }

  private warnOfGuess(steps: readonly number[], version: number): void {
    if (this.hasWarned || !steps.length || this.context.purpose !== 'live') return;
    this.hasWarned = true;
    console.warn(
      `This document records no version, and this device has stored none, so it is taken to be of version ${version} and is not migrated. If it is older, give the replica the migrations that it lacks.`,
    );
  }

  private patch(lower: number, version: number): void {
    const { exchange, report } = this.context;
    const { layers } = exchange;
    const { steps, migrate, legacyVersion } = this.migrator!;
    const old = layers.patchOf(version);
    const from = !lower && layers.isLegacy ? (old?.from ?? legacyVersion ?? version) : lower;
    if (!lower && layers.isLegacy && !old && legacyVersion === undefined) this.warnOfGuess(steps, version);
    if (!steps.some((step) => step > from && step <= version)) return;
    const below = layers.entries(lower);
    if (!old && !below.some(([key]) => key[0] === Tag.Seed)) return;
    const basisOf = basisFor(exchange, below);
    if (old && old.basis === basisOf(old.watch)) return;
    try {
      const { entries, watch } = this.derive(lower, version, (state) => migrate(state, from, version), old);
      exchange.transact(() => layers.setPatch(version, { from, basis: basisOf(watch), watch, entries }));
    } catch (error) {
      if (!old) throw error;
      report(error as AnnetteError);
    }
  }
}
