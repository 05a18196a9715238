import { expect } from 'vitest';
import { Agent, RewriteRule } from '../src/index.ts';

/** Every wire joins two agents of the network, is known to both ports, and obeys W3. */
export function expectSound(net) {
  const agents = net.getAllAgents();
  const wires = net.getAllConnections();
  const faults = [];
  let ends = 0;
  for (const port of agents.flatMap((agent) => Object.values(agent.ports))) {
    const held = net.findConnections({ port });
    ends += held.length;
    if (net.isPortConnected(port) !== held.length > 0) faults.push('isPortConnected disagrees');
    if (held.some((wire) => wire.sourcePort !== port && wire.destinationPort !== port))
      faults.push('stray wire');
    const states = held.map((wire) => wire.state).join(' ');
    if (port.type !== 'wait' && !/^(spent|(waiting ?)*(structural)?)$/.test(states))
      faults.push(`port holds ${states}`);
  }
  if (ends !== wires.length * 2) faults.push('a wire leaves the network');
  if (net.pending !== wires.filter((wire) => wire.state === 'waiting').length)
    faults.push('pending is wrong');
  expect(faults).toEqual([]);
}

export const to = (newAgentTemplateId, newPortName) => ({ newAgentTemplateId, newPortName });
export const join = (joinAgent, joinPortName) => ({ joinAgent, joinPortName });

const binary = { main: 'main', left: 'aux', right: 'aux' };
export const kinds = {
  Con: Agent.factory('Con', { ports: binary }),
  Dup: Agent.factory('Dup', { ports: binary }),
  Era: Agent.factory('Era'),
  Free: Agent.factory('Free'),
};

const sides = ['left', 'right'];
const templates = (name, prefix) => sides.map((side) => ({ name, _templateId: prefix + side }));
const toMains = (prefix) => Object.fromEntries(sides.map((side) => [side, to(prefix + side, 'main')]));
const meet = (a, b, rewrite) => RewriteRule(kinds[a].ports.main, kinds[b].ports.main, rewrite);
const annihilate = (name) =>
  meet(name, name, { portMapAgent1: { left: join(2, 'left'), right: join(2, 'right') } });
const erase = (name) => meet(name, 'Era', { newAgents: templates('Era', 'e'), portMapAgent1: toMains('e') });
const commute = meet('Con', 'Dup', {
  newAgents: [...templates('Dup', 'd'), ...templates('Con', 'c')],
  internalConnections: sides.flatMap((p) =>
    sides.map((q) => ({ agent1TemplateId: `d${p}`, port1Name: q, agent2TemplateId: `c${q}`, port2Name: p })),
  ),
  portMapAgent1: toMains('d'),
  portMapAgent2: toMains('c'),
});

/** Lafont's interaction combinators, in their symmetric form. */
export const combinators = [
  annihilate('Con'),
  annihilate('Dup'),
  commute,
  erase('Con'),
  erase('Dup'),
  meet('Era', 'Era', {}),
];
