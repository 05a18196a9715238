/** An invoked promise or callback, as the work that an invocation runs. */
import type { Job, Line } from '../machine/invocation.ts';
import type { MachineActor } from './actor.ts';
import { checkEvent, refuse } from './checks.ts';
import type { AnyMachineEvent } from './config.ts';
import { Args } from './context.ts';
import { conclude } from './invoke.ts';
import type { Work } from './logic.ts';
import type { Invoked } from './parts.ts';

class WorkArgs extends Args {
  get self(): never {
    return refuse('Invoked work', 'uses self, which is not supported. Give it an input, or use sendBack.');
  }

  get emit(): never {
    return refuse('Invoked work', 'uses emit, which is not supported. Use sendBack in fromCallback().');
  }
}

export function jobOf(actor: MachineActor, part: Invoked, work: Work): Job {
  const { supervisor } = actor;
  const start = ({ input, signal, send, listen }: Line): unknown => {
    const sendBack = (event: AnyMachineEvent): void => {
      checkEvent(event, 'sendBack()');
      supervisor.noteSnapshots();
      send(event.type, () => actor.receive(event));
    };
    const receive = (listener: (event: AnyMachineEvent) => void): void =>
      listen((event) => listener(event as AnyMachineEvent));
    return work.run(Object.assign(new WorkArgs(), { input, signal, sendBack, receive }));
  };
  return {
    machine: actor.agent,
    kind: work.kind,
    isWanted: () => actor.holds(part),
    start,
    conclude(result, cause) {
      supervisor.noteSnapshots();
      conclude(actor, part, result, cause);
    },
    report: (error) => supervisor.report(error),
  };
}
