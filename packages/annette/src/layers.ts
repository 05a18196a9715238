import type * as core from '@annette/core';
import { ActionRule, Agent, Connection, Network, Port, RewriteRule, TrackedAction } from '@annette/core';
import { TimeTravelNetwork, undoRedo } from '@annette/core/history';
import { EffectAgent, HandlerAgent, registerEffectRules } from '@annette/effects';
import { registerSpecializedUpdaterRules } from '@annette/sync/updaters';

/** Makes a time-travel network with the rules for effects and updaters added. */
function createEnhancedNetwork(name: string): TimeTravelNetwork {
  const network = TimeTravelNetwork(name);
  registerEffectRules(network);
  registerSpecializedUpdaterRules(network);
  return network;
}

type Primitives = Pick<
  typeof core,
  'Agent' | 'Port' | 'Connection' | 'ActionRule' | 'RewriteRule' | 'TrackedAction' | 'Network'
> & {
  createNetwork: typeof Network;
};

/** The primitives of a net under one name. Its `createNetwork` makes a plain network. */
export const Core: Primitives = {
  Agent,
  Port,
  Connection,
  ActionRule,
  RewriteRule,
  TrackedAction,
  Network,
  createNetwork: Network,
};

/** History, effects and updaters under one name. */
export const StdLib = {
  createEnhancedNetwork,
  TimeTravelNetwork,
  undoRedo,
  EffectAgent,
  HandlerAgent,
  registerEffectRules,
  registerSpecializedUpdaterRules,
};
