import {
  ActionRule,
  type Agent,
  BasePlugin,
  type Network,
  type NetworkLike,
  networkOf,
  type Rule,
  snapshot,
  untrack,
} from '@annette/core';
import { Wiring } from '@annette/core/internal';
import type { Outcome } from '../activity.ts';
import { Effect, Handler, handles, ResultAgent, type ResultCounts } from './algebraic-agents.ts';
import { connectResult, farPorts, jobsOf, unhandled } from './jobs.ts';

type Request = ReturnType<typeof Effect>;
type Scanner = Agent<string, ResultCounts>;

const RULE = 'perform-effect';

function answer(network: Network, effect: Request, effectType: string, outcome: Outcome): void {
  const waiting = farPorts(network, effect.ports.wait);
  network.removeAgent(effect);
  const value =
    'error' in outcome
      ? { result: undefined, effectType, error: outcome.error }
      : // Each waiter gets its own copy, and the handler keeps what it returned.
        { result: snapshot(outcome.value), effectType };
  if (!waiting.length) network.addAgent(ResultAgent(value));
  for (const port of waiting) connectResult(network, port, ResultAgent({ ...value }).ports.main);
}

function effectRule(scanners: Set<Scanner>): Rule {
  const perform = (effect: Request, handler: Agent, network: Network): void => {
    const request = snapshot(effect.value);
    const { type } = request;
    const wires = network.findConnections({ port: effect.ports.hold });
    const handlers = wires.map((wire): Agent => (wire.source === effect ? wire.destination : wire.source));
    // Of several handlers the first that takes the type gets it; if none does, the first answers with an error.
    const chosen = Math.max(
      0,
      handlers.findIndex((each) => handles.get(each)?.has(type)),
    );
    if (handlers[chosen] !== handler) return;
    let awaited = network.isPortConnected(effect.ports.wait);
    jobsOf(network).add({
      name: `${type} result`,
      agent: effect,
      run: (context) => (handles.get(handler)?.get(type) ?? unhandled(type))(request, context),
      stands: () => wires[chosen]!.state === 'spent',
      // An effect that nobody ever waited for runs for its own sake.
      wanted: () => (network.isPortConnected(effect.ports.wait) ? (awaited = true) : !awaited),
      deliver(outcome) {
        answer(network, effect, type, outcome);
        for (const scanner of scanners) {
          if (Wiring.networkOfAgent(scanner) === network)
            scanner.value['error' in outcome ? 'failed' : 'completed']++;
        }
      },
    });
  };
  return ActionRule(Effect.ports.hold, Handler.ports.hold, perform, RULE);
}

/** Adds the rule by which handlers carry out effects. Calling it again changes nothing. */
export function registerEffectRules(target: NetworkLike): void {
  const network = networkOf(target);
  if (network.getAllRules().some((rule) => rule.name === RULE)) return;
  const scanners = new Set<Scanner>(
    untrack(() => network.findAgents<ResultCounts>({ name: 'ResultScanner' })),
  );
  Wiring.defineKind(network, 'ResultScanner', { adopt: (agent) => scanners.add(agent as Scanner) });
  network.addRule(effectRule(scanners));
}

/** `registerEffectRules` as a plugin. Unregistering it removes the rule and aborts the effects under way. */
export class EffectPlugin extends BasePlugin {
  constructor() {
    super({ id: 'effects', name: 'Effects', description: 'Carries out algebraic effects' });
  }

  override initialize(network: Network): void {
    super.initialize(network);
    registerEffectRules(network);
  }

  override shutdown(): void {
    const { network } = this;
    super.shutdown();
    network.removeRule(RULE);
    jobsOf(network).abort((job) => job.agent.name === Effect.agentName);
  }
}
