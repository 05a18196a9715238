import { expect, test } from 'vitest';
import { ActionRule, Agent, Network } from '../index.ts';

test('among many rules that share agents and ports, a wire fires only its own', () => {
  const kinds = [...'ABCDEF'].map((name) => Agent.factory(name, { ports: { main: 'main', side: 'aux' } }));
  const ends = kinds.flatMap((kind) => ['main', 'side'].map((port) => ({ kind, port })));
  const pairs = ends.flatMap((a, index) => ends.slice(index).map((b) => [a, b]));
  const fired = [];
  const rules = pairs.map(([a, b], index) =>
    ActionRule(a.kind.ports[a.port], b.kind.ports[b.port], () => void fired.push(index)),
  );
  const net = Network('many', [], rules);
  for (const [a, b] of pairs) net.connectPorts(b.kind().ports[b.port], a.kind().ports[a.port]);
  net.reduce();
  expect(fired).toEqual([...pairs.keys()]);
});
