import type { AnnetteError, Network } from '@annette/core';
import type { Exchange } from '../document/exchange.ts';
import type { Reader } from '../document/read.ts';
import type { Tree } from '../document/tree.ts';
import type { Bindings } from './bindings.ts';
import type { Fields } from './fields.ts';

/**
 * A `live` replica serves an application. The others serve one batch of edits that several replicas may work out at
 * once, and so name what they make by its content: a `revision` goes into the document, a `patch` over it.
 */
export type Purpose = 'live' | 'revision' | 'patch';

/** What the parts of one replica share. */
export interface Context {
  readonly network: Network;
  readonly nodeId: string;
  readonly purpose: Purpose;
  readonly exchange: Exchange;
  readonly tree: Tree;
  readonly reader: Reader;
  readonly bindings: Bindings;
  readonly fields: Fields;
  readonly report: (error: AnnetteError) => void;
  /** A name that nothing has yet. `describe` says what it is for. */
  mint(describe: () => string): string;
}
