import type { Network } from '@annette/core';
import type { Migrator } from '@annette/core/internal';
import { digest } from '../document/hash.ts';
import type { Context, Purpose } from './context.ts';

/** What a replica that serves no application is for. */
export interface Errand {
  readonly purpose: Exclude<Purpose, 'live'>;
  /** The application's, whose declarations hold here too. */
  readonly network: Network;
  readonly writer: string;
  readonly version: number | undefined;
  readonly migrator?: Migrator | undefined;
}

/** Replicas on one errand must make the same names, so those go by content. */
export function minter(writer: string, byContent: boolean): Context['mint'] {
  const counts = new Map<string, number>();
  let minted = 0;
  return (describe) => {
    if (!byContent) return writer + (minted++).toString(36);
    const name = writer + digest(describe());
    return `${name}~${counts.set(name, (counts.get(name) ?? 0) + 1).get(name)}`;
  };
}
