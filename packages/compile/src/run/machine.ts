import type { SourceLocation } from '../program.ts';
import type { Replacement } from './rulebook.ts';

/** What is at the far end of the wire on an auxiliary port. */
export type Far<Port> =
  | number
  /** An agent's principal port. `ports` are its auxiliary ones. */
  | { readonly kind: number; readonly ports: readonly Port[] }
  | { readonly name: string }
  /** An auxiliary port. `wire` is the same from both ends. */
  | { readonly wire: unknown };

/** How far a run has come. */
export interface Cursor {
  /** The index of the next statement. */
  next: number;
  seed: number;
  readonly output: string[];
}

/** What a back end gives to an `Execution`. */
export interface Machine<Port = unknown> {
  readonly cursor: Cursor;
  /** Whether an active pair is left. */
  readonly busy: boolean;
  readonly interactions: number;
  /** Runs one statement as one change. */
  atomically(name: string, run: () => void): void;
  /** Adds a net. Each of `names` joins the free name that it matches, or else becomes one. */
  add(replacement: Replacement, names: readonly string[]): void;
  /** Fires at most `budget` pairs. `at` is the net that is being reduced. */
  reduce(budget: number, at: SourceLocation | undefined): void;
  /** Throws if a pair is left that could not fire. */
  settle(at: SourceLocation | undefined): void;
  names(): string[];
  /** The port that stands for a free name. */
  port(name: string): Port | undefined;
  across(port: Port): Far<Port>;
  /** Removes a free name, the tree of agents that it holds and the names in that. */
  free(name: string): void;
}
