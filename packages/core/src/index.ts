export { type Action, action } from './contexts/action.ts';
export {
  type Atom,
  atom,
  type ExtractAtomArgs,
  type ExtractAtomResult,
  type ExtractAtomValue,
  type Getter,
  isAtom,
  type PrimitiveAtom,
  type ReadOptions,
  RESET,
  type SetStateAction,
  type Setter,
  type WritableAtom,
} from './contexts/atom.ts';
export { createCtx, type Ctx, getDefaultCtx } from './contexts/ctx.ts';
export { withName } from './contexts/with-name.ts';
export type { Codec } from './codec.ts';
export { type HotContext, keepOnReload } from './contract/hot-reload.ts';
export { connectText, type TextField } from './contract/text-field.ts';
export type { TextKey, TextSource } from './contract/text-source.ts';
export { AnnetteError } from './errors.ts';
export type { ChangeInfo, ChangeRef, Origin, Path, TransactionOptions } from './journal/types.ts';
export { isAgent } from './net/agent-node.ts';
export { Agent, type AgentFactory, type AgentOptions, type AnyAgent } from './net/agent.ts';
export type { ChangeSet, Interaction, Patch } from './net/change-types.ts';
export { Connection, type ConnectionState } from './net/connection.ts';
export { networkOf } from './net/network-node.ts';
export { type ConnectionQuery, Network, type NetworkLike } from './net/network.ts';
export { type BoundPort, Port, type PortDefinitions, type PortRef, type PortType } from './net/port.ts';
export type { NetworkEvent, NetworkEventMap, NetworkEventType } from './plugins/events.ts';
export { BasePlugin, createPluginNetwork, type Plugin, type PluginInfo } from './plugins/plugin.ts';
export { type ActionHandler, ActionRule } from './rules/action-rule.ts';
export { type RewriteBody, RewriteRule } from './rules/rewrite-rule.ts';
export type { AgentTemplate, InternalConnection, PortTarget, Rewrite } from './rules/rewrite.ts';
export type { Rule, RuleOptions } from './rules/rule.ts';
export { TrackedAction, type TrackedChange } from './rules/tracked-action.ts';
export { computed } from './signals/computed.ts';
export { batch, effect, root } from './signals/effect.ts';
export { onObserved } from './signals/observed.ts';
export { getOwner, runWithOwner } from './signals/graph.ts';
export type { Owner } from './signals/node.ts';
export { onCleanup, untrack } from './signals/owner.ts';
export { type Readable, type Signal, signal, type SignalOptions } from './signals/signal.ts';
export { isSource, read, type Source } from './contexts/source.ts';
export { markRaw } from './values/node.ts';
export { snapshot } from './values/snapshot.ts';
export type { StateFields, StateOptions } from './net/state-types.ts';
