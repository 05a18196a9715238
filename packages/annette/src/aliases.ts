import type { Agent, Network } from '@annette/core';

/** Another name for the type `Agent`. */
export type IAgent<Name extends string = string, Value = unknown, P extends string = never> = Agent<
  Name,
  Value,
  P
>;

/** Another name for the type `Network`, since every network accepts plugins. */
export type IPluginNetwork = Network;
