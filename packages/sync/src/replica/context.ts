import type { AnnetteError, Network } from '@annette/core';
import type { Reader } from '../document/read.ts';
import type { Tree } from '../document/tree.ts';
import type { Bindings } from './bindings.ts';
import type { Fields } from './fields.ts';

/** What the parts of one replica share. */
export interface Context {
  readonly network: Network;
  readonly nodeId: string;
  readonly tree: Tree;
  readonly reader: Reader;
  readonly bindings: Bindings;
  readonly fields: Fields;
  readonly report: (error: AnnetteError) => void;
}
