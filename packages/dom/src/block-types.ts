import type { Agent, AgentFactory } from '@annette/core';

/** One edit of a block. `key` names a node of its template. */
export type BlockUpdate<Key extends string = string> = { readonly key: Key; readonly value: unknown } & (
  | { readonly type?: 'text' }
  /** Without a `name` the value is class names; with one, it says whether the node has that class. */
  | { readonly type: 'class'; readonly name?: string }
  /** Without a `name` the value is a whole style. */
  | { readonly type: 'style'; readonly name?: string }
  | { readonly type: 'attribute' | 'field'; readonly name: string }
);

/** A copy of a template. Its nodes show the latest of each kind of update. */
export type Block = Agent<
  'Block',
  {
    readonly root: Element;
    readonly edits: Readonly<Record<string, Element | Text>>;
    updates: Readonly<Record<string, BlockUpdate>>;
  },
  'main' | 'patch' | 'selection'
>;

declare const dataType: unique symbol;

/** Makes a block and adds it to the network. */
export interface BlockFactory<Data = unknown> {
  (): Block;
  /** For inference only. */
  readonly [dataType]?: Data;
}

/** The block that is wired to `active` has `selectedClass`. */
export type SelectionManager = Agent<'SelectionManager', { selectedClass: string }, 'main' | 'active'>;

/** An item of a list of blocks. */
export interface ListEntry<Data> {
  readonly id: string | number;
  readonly data: Data;
}

/** Options of `createListManager`. */
export interface ListManagerOptions<Data> {
  container: Element | DocumentFragment | null;
  blockFactory: BlockFactory<Data>;
  /** Kept filled with the block of each id. */
  activeBlocks?: Map<string | number, Block>;
  /** If given, a click on a row selects it. */
  selectionManager?: SelectionManager;
  getUpdates: (item: ListEntry<Data>) => readonly BlockUpdate[];
}

/** Methods, with the plain form last, so that a wrapper or a stub that knows only that form fits. */
interface ListMaker {
  create<Data>(options: ListManagerOptions<Data> | MixedListOptions<Data>): ListManager<Data>;
  create<Data>(options: ListManagerOptions<Data>): ListManager<Data>;
}

/** The factory gets each new item, so that rows can differ in kind. */
export type MixedListOptions<Data> = Omit<ListManagerOptions<Data>, 'blockFactory'> & {
  blockFactory: (item: ListEntry<Data>) => Block;
};

/** A keyed list of blocks. */
export type ListManager<Data = unknown> = Agent<
  'ListManager',
  Readonly<Required<Pick<ListManagerOptions<Data>, 'blockFactory' | 'activeBlocks' | 'getUpdates'>>> & {
    /** By id, in the order shown. */
    blocks: ReadonlyMap<string | number, Block>;
  },
  'main'
>;

/** Blocks, lists and selection on one network. Its functions can be passed around on their own. */
export interface OptimizedDomSystem {
  /** `html` is markup that you wrote, with one root element. `getEdits` names the nodes of a copy that can change. */
  readonly createBlockTemplate: <Data = unknown>(
    html: string,
    getEdits: (root: HTMLElement) => Record<string, Element | Text | null>,
  ) => BlockFactory<Data>;
  /** Wire one to a block's `patch` port, and reducing applies it. */
  readonly Update: AgentFactory<'Update', BlockUpdate, 'main'>;
  /** Applies updates at once, through `Update` agents, and fires no other wire. */
  readonly updateBlock: (block: Block, ...updates: BlockUpdate[]) => void;
  readonly SelectionManager: (options: { selectedClass: string }) => SelectionManager;
  /** Selects a block, or with `null` none. */
  readonly selectBlock: (manager: SelectionManager, block: Block | null | undefined) => void;
  readonly createListManager: ListMaker['create'];
  /** Makes the list show `items`, as one change. */
  readonly updateList: <Data>(list: ListManager<Data>, items: readonly ListEntry<Data>[]) => void;
  /** Removes its agents, nodes and listeners. It also ends with the owner under which it was made. */
  readonly dispose: () => void;
}
