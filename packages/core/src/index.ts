export { type Action, action } from './atoms/action.ts';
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
} from './atoms/atom.ts';
export { createCtx, type Ctx, getDefaultCtx } from './atoms/ctx.ts';
export { withName } from './atoms/with-name.ts';
export type { Codec } from './codec.ts';
export { AnnetteError } from './errors.ts';
export type {
  ChangeInfo,
  ChangeRef,
  ChangeSet,
  Interaction,
  Origin,
  Patch,
  Path,
  TransactionOptions,
} from './journal/types.ts';
export { isAgent } from './net/agent-node.ts';
export { Agent, type AgentFactory, type AgentOptions, type AnyAgent } from './net/agent.ts';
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
export { getOwner, onCleanup, type Owner, runWithOwner, untrack } from './signals/owner.ts';
export { type Readable, type Signal, signal, type SignalOptions } from './signals/signal.ts';
export { isSource, read, type Source } from './source.ts';
export { markRaw } from './values/node.ts';
export { snapshot } from './values/snapshot.ts';
