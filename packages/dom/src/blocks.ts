import {
  ActionRule,
  Agent,
  effect,
  getOwner,
  markRaw,
  type NetworkLike,
  networkOf,
  onCleanup,
  root,
  runWithOwner,
} from '@annette/core';
import { fail, owned, Owners, Wiring } from '@annette/core/internal';
import type {
  Block,
  BlockFactory,
  BlockUpdate,
  ListEntry,
  ListManager,
  MixedListOptions,
  OptimizedDomSystem,
  SelectionManager,
} from './block-types.ts';
import { BlockAgent, createBlock, parseTemplate, swapClasses, writeUpdates } from './block.ts';
import { wiredTo } from './graph.ts';
import { Region } from './list.ts';
import { checkContainer } from './mount.ts';

/** Blocks that are cloned from templates and patched node by node, keyed lists of them, and selection. */
export function createOptimizedDomSystem(target: NetworkLike): OptimizedDomSystem {
  const network = networkOf(target);
  const mine = new WeakSet<Agent>();
  const [owner, stop] = root((stop) => [getOwner(), stop] as const);
  const add = <A extends Agent>(agent: A): A => {
    if (Owners.hasEnded(owner)) fail('disposed', 'This DOM system has been disposed. Make a new one.');
    mine.add(agent);
    return network.addAgent(agent);
  };

  // Untracked, or an effect that calls us would depend on what it writes.
  const change = (name: string, fn: () => void): void =>
    runWithOwner(undefined, () => network.transaction(fn, name));

  const Update = Agent.factory<'Update', BlockUpdate>('Update');
  network.addRule(
    ActionRule(
      BlockAgent.ports.patch,
      Update.ports.main,
      (block, update) => (writeUpdates(block, [update.value]), [block]),
      'dom-update',
    ),
  );

  function updateBlock(block: Block, ...updates: BlockUpdate[]): void {
    change('updateBlock', () => {
      for (const update of updates) {
        network.connectPorts(block.ports.patch, Update({ ...update }).ports.main);
        // Updates that were wired earlier come first.
        for (const wire of network.findConnections({ port: block.ports.patch, state: 'waiting' }))
          Wiring.fireConnection(network, wire);
      }
    });
  }

  function createSelectionManager({ selectedClass }: { selectedClass: string }): SelectionManager {
    const manager = add(Agent('SelectionManager', { selectedClass }, { main: 'main', active: 'aux' }));
    runWithOwner(owner, () =>
      effect(() => {
        const [block] = wiredTo(network, manager.ports.active) as Agent[] as Block[];
        if (!block) return undefined;
        const [{ root }, { selectedClass }] = [block.value, manager.value];
        swapClasses(root, '', selectedClass);
        return () => swapClasses(root, selectedClass, '');
      }),
    );
    return manager;
  }

  function selectBlock(manager: SelectionManager, block: Block | null | undefined): void {
    if (block && Wiring.networkOfAgent(block) !== network)
      fail('invalid-argument', 'Cannot select a block that has been removed.');
    change('selectBlock', () => {
      if (block && wiredTo(network, manager.ports.active)[0] === (block as Agent)) return;
      network.disconnectPorts(manager.ports.active);
      if (block) network.connectPorts(manager.ports.active, block.ports.selection);
    });
  }

  function createListManager<Data>(options: MixedListOptions<Data>): ListManager<Data> {
    const {
      blockFactory,
      getUpdates,
      selectionManager,
      activeBlocks = new Map<string | number, Block>(),
    } = options;
    const container = checkContainer(options.container);
    const list: ListManager<Data> = add(
      Agent('ListManager', {
        blockFactory: blockFactory as BlockFactory<Data>,
        getUpdates,
        activeBlocks: markRaw(activeBlocks),
        blocks: markRaw(new Map()),
      }),
    );
    const region = new Region(undefined, '', container);
    const show = (blocks: ReadonlyMap<string | number, Block>): void => {
      activeBlocks.clear();
      for (const [id, block] of blocks) activeBlocks.set(id, block);
      const keys = [...blocks.values()];
      region.update(keys, (at) => ({
        key: keys[at],
        piece: runWithOwner(undefined, () => keys[at]!.value.root),
      }));
    };
    const select = (event: Event): void => {
      const path = event.composedPath();
      const clicked = path[path.indexOf(container) - 1];
      const row = region.rows.find(({ piece }) => piece === clicked);
      if (row) selectBlock(selectionManager!, row.key as Block);
    };
    runWithOwner(owner, () => {
      effect(() => show(list.value.blocks));
      if (selectionManager) container.addEventListener('click', select);
      onCleanup(() => {
        container.removeEventListener('click', select);
        show(new Map());
      });
    });
    return list;
  }

  function updateList<Data>(list: ListManager<Data>, items: readonly ListEntry<Data>[]): void {
    const { blockFactory, getUpdates, blocks: old } = runWithOwner(undefined, () => ({ ...list.value }));
    // Tracked, so that an effect which updates a list follows what `getUpdates` reads.
    const changes = items.map((item) => [item.id, getUpdates(item), item] as const);
    change('updateList', () => {
      const blocks = markRaw(new Map<string | number, Block>());
      for (const [id, updates, item] of changes) {
        if (blocks.has(id))
          fail('duplicate-key', `Two items of the list have the id "${id}". Give each its own.`);
        const block = old.get(id) ?? (blockFactory as (item: ListEntry<Data>) => Block)(item);
        blocks.set(id, block);
        writeUpdates(block, updates);
      }
      for (const [id, block] of old) if (!blocks.has(id)) network.removeAgent(block);
      const before = [...old.keys()];
      if (before.length !== changes.length || changes.some(([id], at) => id !== before[at]))
        list.value.blocks = blocks;
    });
  }

  return {
    createBlockTemplate(html, getEdits) {
      const template = parseTemplate(html);
      return () => add(createBlock(template, getEdits));
    },
    Update,
    updateBlock,
    SelectionManager: createSelectionManager,
    selectBlock,
    createListManager,
    updateList,
    dispose: owned(() => {
      stop();
      change('dispose', () => {
        for (const agent of network.getAllAgents().filter((agent) => mine.has(agent))) {
          if (agent.name === 'Block') (agent.value as Block['value']).root.remove();
          network.removeAgent(agent);
        }
      });
    }),
  };
}
