import type { Agent } from '@annette/core';
import { fail } from '@annette/core/internal';
import { type AgentOf, type AnyFactory, checkFactory } from '../factory.ts';
import type { Home } from '../home.ts';
import { applyScript, createPlayer, type StorylinePlayer } from './player.ts';
import { type Author, recordScript, type StandIn, type StorylineTools } from './record.ts';
import {
  checkNames,
  decodeScript,
  encodeScript,
  type Script,
  type StorylineFormat,
  type StorylineStep,
} from './script.ts';

/** Recorded method calls and spawns, for any agent of one kind. */
export interface Storyline<A extends Agent = Agent, Result extends Agent = A> {
  readonly steps: readonly StorylineStep[];
  /** Runs every step as one change. Returns the agent that the recording returned, or else `agent`. */
  apply(agent: A): Result;
  /** Returns a player that stands before the first step. */
  play(agent: A): StorylinePlayer;
  serialize(options?: StorylineFormat): string;
  /** Reads a storyline for the same kind of agent. It throws on damaged text and on names that the network lacks. */
  deserialize(text: string, options?: StorylineFormat): Storyline<A, Agent>;
}

/** Records a storyline by running a generator once, against a stand-in for the agent. */
export interface StorylineConstructor {
  <F extends AnyFactory, R>(
    factory: F,
    author: (agent: StandIn<AgentOf<F>>, tools: StorylineTools) => Generator<unknown, R>,
  ): Storyline<AgentOf<F>, R extends StandIn<infer Result> ? Result : AgentOf<F>>;
  /** Reads a storyline where there is no recording at hand. */
  deserialize<F extends AnyFactory>(
    factory: F,
    text: string,
    options?: StorylineFormat,
  ): Storyline<AgentOf<F>, Agent>;
}

function read(home: Home, agentName: string, text: string, options?: StorylineFormat): Storyline {
  const script = decodeScript(text, options);
  if (script.agentName !== agentName) {
    fail('invalid-storyline', `The storyline is for a ${script.agentName}, not for a ${agentName}.`);
  }
  checkNames(home, script);
  return fromScript(home, script);
}

function fromScript(home: Home, script: Script): Storyline {
  return {
    steps: script.steps,
    apply: (agent) => applyScript(home, script, agent),
    play: (agent) => createPlayer(home, script, agent),
    serialize: (options) => encodeScript(script, options),
    deserialize: (text, options) => read(home, script.agentName, text, options),
  };
}

export function bindStoryline(home: Home): StorylineConstructor {
  return Object.assign(
    (factory: AnyFactory, author: Author) => fromScript(home, recordScript(home, factory, author)),
    {
      deserialize: (factory: AnyFactory, text: string, options?: StorylineFormat) =>
        read(home, checkFactory(factory, 'deserialize()').agentName, text, options),
    },
  ) as StorylineConstructor;
}
