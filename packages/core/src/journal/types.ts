/** Where a change came from. */
export type Origin = 'local' | 'remote' | 'history' | 'storage';

/** Identifies a change without keeping it alive. */
export interface ChangeRef {
  /** Unique in this process. */
  readonly id: number;
  readonly name: string;
  readonly origin: Origin;
}

/** A change and its direct cause. */
export interface ChangeInfo extends ChangeRef {
  /** The change that made the wire which fired, or the one that a listener or an effect was reacting to. */
  readonly cause: ChangeRef | undefined;
}

/** Keys from a value's root: strings, array indexes, Map keys and Set members. */
export type Path = readonly unknown[];

/** What happened at a path. An agent's values are snapshots; an atom's are held by reference. */
export type Operation =
  | { readonly op: 'add'; readonly value: unknown }
  | { readonly op: 'replace'; readonly value: unknown; readonly previous: unknown }
  | { readonly op: 'remove'; readonly previous: unknown }
  | {
      readonly op: 'splice';
      readonly index: number;
      readonly removed: readonly unknown[];
      readonly inserted: readonly unknown[];
    };

/** One write to a target, which is whatever a client of the journal keeps state in. */
export type PatchOf<Target> = Operation & { readonly target: Target; readonly path: Path };

/** The attribution of a transaction. */
export interface TransactionOptions {
  name?: string;
  /** `local` unless given. Inside a transaction of another origin, this one gets a change set of its own. */
  origin?: Origin;
  /** For work that goes on after an `await`. */
  cause?: ChangeRef;
}
