/** An actor's delayed events, of which `after` is one kind. */
import type { Agent } from '@annette/core';
import { clone } from '@annette/core/internal';
import { checkDelay } from '../machine/alarms.ts';
import type { Run } from '../machine/run.ts';
import type { MachineActor } from './actor.ts';
import type { LooseArgs } from './config.ts';
import { findInvocation, sendToInvocation } from './invoke.ts';
import { addPart, holderOf, type Timer, TIMER } from './parts.ts';
import { actorIn, evaluate } from './references.ts';

/** The timer ends with `holder`, which is a state or the machine. */
export function schedule(
  args: LooseArgs,
  holder: Agent,
  what: Omit<Timer['value'], 'deadline'>,
  delay: unknown,
): void {
  const actor = actorIn(args);
  const given = typeof delay === 'string' ? actor.logic.find('delays', delay) : delay;
  const wait = checkDelay(evaluate(given, args), `The event ${what.event.type} of ${actor.agent.name}`);
  const deadline = actor.supervisor.clock.now() + wait;
  addPart(actor.currentRun('A delayed event'), holder, TIMER, { deadline, ...what }, what.id);
}

/** A delay that this chart lacks is left to the replicas whose chart has it. */
export function isKnown({ network, agent, logic }: MachineActor, timer: Timer): boolean {
  const holder = holderOf(network, timer)!;
  const activities = logic.definition.activities.get(holder.name);
  return holder === agent || !!activities?.some((each) => 'type' in each && each.type === timer.value?.id);
}

export function expire(actor: MachineActor, timer: Timer): void {
  const { event, to } = clone(timer.value);
  const fire = (run: Run): void => {
    actor.network.removeAgent(timer);
    if (to === undefined) run.handle(event.type, event);
    else if (to === null) actor.parent?.send(event);
    else if (findInvocation(actor, to)) sendToInvocation(actor, to, event);
  };
  actor.interpreter.runFor(timer, actor.agent, 'after', fire);
}
