/** Method calls. One that runs at once is a plain transaction; one that must wait is an agent. */
import { ActionRule, Agent, untrack } from '@annette/core';
import { fail, transact, Wiring } from '@annette/core/internal';
import type { Home, Method } from './home.ts';

export const CALL = 'annette/call';

interface Call {
  target: string;
  method: string;
  args: unknown[];
}

export function methodOf(home: Home, agentName: string, name: string): Method {
  const methods = home.kinds.get(agentName)?.methods;
  const known = (): string => [...(methods?.keys() ?? [])].join(', ') || 'none';
  return (
    methods?.get(name) ??
    fail(
      'unknown-method',
      `${agentName} has no method "${name}" (it has ${known()}). Add it with withConnections().`,
    )
  );
}

export function runMethod(home: Home, method: Method, agent: Agent, args: unknown[]): unknown {
  const outer = home.inMethod;
  home.inMethod = true;
  try {
    return method.run(agent, args);
  } finally {
    home.inMethod = outer;
  }
}

/** Runs the calls that wait, so that a new one does not overtake them. */
export function runQueuedCalls(home: Home): void {
  if (!home.queuedCalls || home.inMethod) return;
  for (const wire of Wiring.readyConnections(home.network)) {
    if (wire.source.name === CALL && wire.state === 'waiting') Wiring.fireConnection(home.network, wire);
  }
}

/** A call is wired to itself, so it waits its turn without needing a free port on its target. */
const Call = /* @__PURE__ */ Agent.factory<Call>(CALL, { ports: { main: 'main', turn: 'aux' } });

function call(home: Home, agent: Agent, name: string, args: unknown[]): unknown {
  const { network } = home;
  const method = methodOf(home, agent.name, name);
  if (home.queueing && !home.inMethod && Wiring.networkOfAgent(agent) === network) {
    // Frozen, so that the arguments are held as they were given, and not tracked.
    const waiting = Call(Object.freeze({ target: agent._agentId, method: name, args }));
    return transact(() => Wiring.connectByName(network, waiting, 'main', waiting, 'turn'), method.label);
  }
  runQueuedCalls(home);
  return transact(() => untrack(() => runMethod(home, method, agent, args)), method.label);
}

/** Gives an agent the methods of its kind, bound to it. */
export function equip(home: Home, agent: Agent): void {
  for (const name of home.kind(agent.name).methods!.keys()) {
    (agent as unknown as Record<string, unknown>)[name] = (...args: unknown[]) =>
      call(home, agent, name, args);
  }
}

/** Adds the one rule that runs queued calls. */
export function enableCalls(home: Home): void {
  const { network } = home;
  if (home.queuedCalls === undefined) {
    home.queuedCalls = network.findAgents({ name: CALL }).length;
    Wiring.defineKind(network, CALL, {
      transient: true,
      watch: (_, present) => (home.queuedCalls! += present ? 1 : -1),
    });
  }
  // Asked each time, since a rollback may have taken the rule back.
  if (network.getAllRules().some((rule) => rule.name === CALL)) return;
  const { main, turn } = Call.ports;
  const run = (waiting: Agent<string, Call>): [] => {
    const { target, method, args } = waiting.value;
    const agent = network.getAgent(target);
    if (agent) runMethod(home, methodOf(home, agent.name, method), agent, [...args]);
    return [];
  };
  network.addRule(ActionRule(main!, turn!, run, CALL));
}
