export { assign, cancel, enqueueActions, raise, sendParent, sendTo } from './actor/actions.ts';
export type { ActionArgs, MachineConfig, MachineEvent, StateConfig, StateValue } from './actor/config.ts';
export { createActor } from './actor/create-actor.ts';
export { and, not, or, stateIn } from './actor/guards.ts';
export { type ActorLogic, fromCallback, fromPromise } from './actor/logic.ts';
export { createMachine, setup, type StateMachine } from './actor/machine.ts';
export type { Actor, ActorOptions, ActorRef, MachineSnapshot } from './actor/types.ts';
export { createNetwork, type ScopedNetwork } from './create-network.ts';
export type { AgentOf, AnyFactory, ScopedAgentConstructor } from './factory.ts';
export { createManualClock, type MachineClock, type ManualMachineClock } from './machine/clock.ts';
export { createTopologyStateMachine } from './machine/topology.ts';
export type {
  MachineStateOptions,
  MachineTransitionOptions,
  TopologyOptions,
  TopologyStateMachine,
} from './machine/types.ts';
export type { FactoryWithMethods, MethodDefinition, MethodOptions } from './methods.ts';
export { asNestedNetwork, type NestedNetwork } from './nested.ts';
export {
  consume,
  type ConsumedSide,
  spawn,
  type Spawned,
  transform,
  type WrappedHandler,
} from './outcome.ts';
export { pair, type PairMethod } from './pair.ts';
export type { RuleBuilder } from './rule-builder.ts';
export type { RuleListing, ScopedRules } from './rules.ts';
export type { StorylinePlayer } from './storyline/player.ts';
export type { StandIn, StorylineTools } from './storyline/record.ts';
export type { StorylineArgument, StorylineFormat, StorylineStep } from './storyline/script.ts';
export type { Storyline } from './storyline/storyline.ts';
