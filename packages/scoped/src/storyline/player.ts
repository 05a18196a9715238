import { type Agent, isAgent, signal, untrack } from '@annette/core';
import { fail, Reversals, thaw, transact, Wiring } from '@annette/core/internal';
import { methodOf, runMethod, runQueuedCalls } from '../calls.ts';
import { make } from '../factory.ts';
import type { Home } from '../home.ts';
import type { Script, StorylineStep } from './script.ts';

/** Moves one agent through a storyline. Each move is one change. */
export interface StorylinePlayer {
  /** How many steps have been taken. Reactive. */
  readonly position: number;
  readonly length: number;
  /** The agent, then those spawned so far. Reactive. */
  readonly agents: readonly Agent[];
  /** Takes the next step, and returns whether there was one. */
  readonly forward: () => boolean;
  /** Takes back the last step, as undo would, and returns whether there was one. */
  readonly back: () => boolean;
  /** Goes forward or back to a position from 0 to `length`. */
  readonly seek: (position: number) => void;
}

/** Held in a signal, so that a rollback puts the player back too. */
interface Place {
  readonly position: number;
  readonly cast: readonly Agent[];
  readonly previous?: Place;
  readonly takeBack?: () => void;
}

function checkLead(home: Home, { agentName }: Script, agent: Agent): Agent {
  if (!isAgent(agent) || agent.name !== agentName) {
    fail('invalid-argument', `This storyline applies to a ${agentName}, not to ${agent?.name}.`);
  }
  if (Wiring.networkOfAgent(agent) !== home.network) {
    fail(
      'foreign-agent',
      `This ${agentName} is not in network "${home.network.name}", which the storyline is for.`,
    );
  }
  return agent;
}

/** Returns the agent that the step made, if any. */
function perform(home: Home, step: StorylineStep, cast: readonly Agent[]): Agent | undefined {
  if (step.type === 'spawn') return home.network.addAgent(make(home.kind(step.name).factory!, step.value));
  const agent = cast[step.agent]!;
  const args = step.args.map((arg) => ('agent' in arg ? cast[arg.agent] : thaw(arg.value)));
  runMethod(home, methodOf(home, agent.name, step.method), agent, args);
}

function change(home: Home, fn: () => void): void {
  runQueuedCalls(home);
  transact(() => untrack(fn), 'storyline');
}

export function applyScript(home: Home, script: Script, agent: Agent): Agent {
  const cast = [checkLead(home, script, agent)];
  change(home, () => {
    for (const step of script.steps) {
      const made = perform(home, step, cast);
      if (made) cast.push(made);
    }
  });
  return cast[script.result]!;
}

export function createPlayer(home: Home, script: Script, agent: Agent): StorylinePlayer {
  const { length } = script.steps;
  const place = signal<Place>({ position: 0, cast: [checkLead(home, script, agent)] });

  function advance(previous: Place): Place {
    let { cast } = previous;
    const step = (): void => {
      const made = perform(home, script.steps[previous.position]!, cast);
      if (made) cast = [...cast, made];
    };
    const takeBack = Reversals.reversibly(home.network, step, 'storyline');
    return { position: previous.position + 1, cast, previous, takeBack };
  }

  function seek(position: number): void {
    if (!Number.isInteger(position) || position < 0 || position > length) {
      fail('invalid-argument', `seek() needs a position from 0 to ${length}, not ${position}.`);
    }
    change(home, () => {
      let at = place.value;
      while (at.position < position) at = advance(at);
      for (; at.position > position; at = at.previous!) at.takeBack!();
      place.value = at;
    });
  }

  function move(by: number): boolean {
    const position = place.peek().position + by;
    if (position < 0 || position > length) return false;
    seek(position);
    return true;
  }

  return {
    get position() {
      return place.value.position;
    },
    length,
    get agents() {
      return place.value.cast;
    },
    forward: () => move(1),
    back: () => move(-1),
    seek,
  };
}
