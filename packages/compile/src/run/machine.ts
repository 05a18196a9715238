import type { ProgramData, SourceLocation, Statement } from '../program.ts';
import type { Scalar } from '../value.ts';
import type { Doubts } from './doubts.ts';
import type { LoweredInputs } from './inputs.ts';
import type { Replacement } from './rulebook.ts';

/** Stands for a kind where a wire leads to no principal port. */
export const WIRE = -1;

/** A free name, or an auxiliary port. `wire` is the same from both ends. */
export type Loose = { readonly name: string } | { readonly wire: unknown };

/** Tells what is at the far end of the wire on an auxiliary port. */
export interface View<Port> {
  kindAt(port: Port): number;
  intAt(port: Port): number;
  /** An auxiliary port of the agent there, counting from 1. */
  inside(port: Port, index: number): Port;
  wireAt(port: Port): Loose;
  /** A quick way to read a list of integers. The count is `undefined` for any other value. */
  countIntegers?(port: Port): number | undefined;
  /** Returns whether they all fit. */
  copyIntegers?(port: Port, into: Record<number, number>): boolean;
}

/** How far a run has come. */
export interface Cursor {
  /** The index of the next statement. */
  next: number;
  seed: number;
  readonly output: string[];
  /** The last label that a copier took. A run from version 1 has none, and goes on without labels. */
  labels?: number | undefined;
  /** Set once two Dups have joined in doubt. */
  doubted?: boolean;
  /** The scalars among the inputs. */
  readonly scalars?: readonly Scalar[];
}

/** The place of the net that is being reduced. */
export const currentNet = ({ statements }: ProgramData, { next }: Cursor): SourceLocation | undefined =>
  statements[Math.min(next, statements.length) - 1]?.at;

/** What a back end gives to an `Execution`. */
export interface Machine<Port = unknown> extends View<Port> {
  readonly cursor: Cursor;
  readonly doubts: Doubts;
  /** Whether an active pair is left. */
  readonly busy: boolean;
  readonly interactions: number;
  /** Runs one statement as one change. */
  atomically(name: string, run: () => void): void;
  /** Adds the inputs, before any net. */
  plant(inputs: LoweredInputs): void;
  /** Called when others may have changed the net. */
  forget?(): void;
  /** Adds a net. Each of `names` joins the free name that it matches, or else becomes one. */
  add(replacement: Replacement, names: readonly string[]): void;
  /** Adds the nets from the cursor on, until one leaves a pair. It leaves to `add` any that computes or could fail. */
  addNets?(statements: readonly Statement[]): void;
  /** Fires at most `budget` pairs. `at` is the net that is being reduced. */
  reduce(budget: number, at: SourceLocation | undefined): void;
  /**
   * Call it when not busy. Returns whether no pair is left, and throws at one that cannot fire. With `takeOver`, it queues
   * those that another replica was to fire.
   */
  settle(at: SourceLocation | undefined, takeOver: boolean): boolean;
  names(): string[];
  /** The port that stands for a free name. */
  port(name: string): Port | undefined;
  /** Removes a free name, the tree of agents that it holds and the names in that. */
  free(name: string): void;
}
