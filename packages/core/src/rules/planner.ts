/** A function mostly returns rewrites of a few shapes, which differ only in their values. Each shape is planned once. */
import { isRewrite, type Plan, toPlan } from './plan.ts';
import type { Rewrite } from './rewrite.ts';

const SHAPES = 16;
/** Ends a list, so that no two shapes are spelled alike. */
const END = {};

/** Spells all of a rewrite but its values into `out`, and returns the length. */
function spell(rewrite: Rewrite, out: unknown[]): number {
  let at = 0;
  for (const { name, _templateId, ports } of rewrite.newAgents ?? []) {
    out[at++] = name;
    out[at++] = _templateId;
    out[at++] = ports === undefined;
    for (const key in ports) {
      const port = ports[key];
      out[at++] = key;
      out[at++] = typeof port === 'object' ? port?.type : port;
    }
    out[at++] = END;
  }
  out[at++] = END;
  for (const wire of rewrite.internalConnections ?? []) {
    out[at++] = wire.agent1TemplateId;
    out[at++] = wire.port1Name;
    out[at++] = wire.agent2TemplateId;
    out[at++] = wire.port2Name;
  }
  for (let side = 1; side <= 2; side++) {
    const map = side === 1 ? rewrite.portMapAgent1 : rewrite.portMapAgent2;
    out[at++] = END;
    for (const port in map) {
      const target = map[port];
      if (!target) continue;
      const joins = 'joinAgent' in target;
      out[at++] = port;
      out[at++] = joins;
      out[at++] = joins ? target.joinAgent : target.newAgentTemplateId;
      out[at++] = joins ? target.joinPortName : target.newPortName;
    }
  }
  return at;
}

export function planner(ruleName: string): (rewrite: Rewrite) => Plan {
  const known: { shape: unknown[]; plan: Plan }[] = [];
  const spelled: unknown[] = [];
  return (rewrite) => {
    const length = isRewrite(rewrite) ? spell(rewrite, spelled) : 0;
    for (const { shape, plan } of known) {
      let at = shape.length === length ? 0 : -1;
      while (at >= 0 && at < length && shape[at] === spelled[at]) at++;
      if (at === length) return plan;
    }
    const plan = toPlan(rewrite, ruleName);
    if (known.push({ shape: spelled.slice(0, length), plan }) > SHAPES) known.shift();
    return plan;
  };
}
