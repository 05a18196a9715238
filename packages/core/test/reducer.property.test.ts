import fc from 'fast-check';
import { expect, test } from 'vitest';
import { undoRedo } from '../src/history/index.ts';
import { ActionRule, Agent, Network } from '../src/index.ts';
import { States, Wiring } from '../src/internal.ts';
import { naiveCombinatorStep, NaiveNetwork } from './naive.ts';
import { combinators, expectSound, kinds } from './support.ts';

const ports = { main: 'main', side: 'aux', many: 'wait' };
const portNames = ['main', 'main', 'main', 'side', 'many'];
const handlers = [
  (a, b) => void (a.value = (a.value * 3 + b.value + 1) % 1000),
  (a, b) => void (b.value = (b.value * 7 + a.value) % 1000),
  (a, b) => ((a.value += b.value), [a]),
  (a) => {
    if (++a.value % 2) throw new Error('odd');
  },
];
const ruleSpecs = [
  ['A.main', 'B.main', 0],
  ['B.main', 'A.main', 1],
  ['A.main', 'A.main', 0],
  ['A.many', 'B.main', 2],
  ['B.main', 'B.main', 3],
  ['A.side', 'B.main', 1],
  ['A.main', 'A.side', 0],
  ['B.many', 'B.many', 1],
].map(([left, right, at]) => ({ left: left.split('.'), right: right.split('.'), handler: handlers[at] }));
const rules = ruleSpecs.map(({ left, right, handler }) => {
  const [from, to] = [left, right].map(([name, port]) => Agent.factory(name, { ports }).ports[port]);
  return ActionRule(from, to, handler);
});

const kind = fc.constantFrom(
  'connect',
  'connect',
  'connect',
  'step',
  'step',
  'disconnect',
  'remove',
  'rule',
  'abort',
);
const script = fc.array(fc.tuple(kind, fc.nat(5), fc.nat(4), fc.nat(5), fc.nat(4)), {
  minLength: 10,
  maxLength: 60,
});
const outcome = (fn) => {
  try {
    return fn() === false ? 'idle' : 'done';
  } catch {
    return 'threw';
  }
};

function world() {
  const agents = [0, 1, 2, 3, 4, 5].map((id) => Agent(id % 2 ? 'B' : 'A', id, ports, { id: `${id}` }));
  const net = Network('random', agents, rules);
  const run = ([op, i, p, j, q]) => {
    const [from, to] = [agents[i].ports[portNames[p]], agents[j].ports[portNames[q]]];
    if (op === 'connect') return from === to || net.connectPorts(from, to);
    if (op === 'step') return net.step();
    if (op === 'disconnect') return void net.disconnectPorts(from);
    if (op === 'remove') return void net.removeAgent(agents[i]);
    if (op === 'rule') return net.removeRule(rules[i]) || net.addRule(rules[i]);
    return net.transaction(() => {
      for (const inner of ['connect', 'step', 'rule', 'step', 'remove'])
        outcome(() => run([inner, i, p, j, q]));
      throw new Error('abort');
    });
  };
  return { net, run };
}

test('random scripts give what the naive reducer gives, and stay sound at each step', () => {
  const tally = { idle: 0, done: 0, threw: 0 };
  fc.assert(
    fc.property(script, (script) => {
      const { net, run } = world();
      const naive = new NaiveNetwork();
      const models = [0, 1, 2, 3, 4, 5].map((id) => ({
        id: `${id}`,
        name: id % 2 ? 'B' : 'A',
        value: id,
        ports,
      }));
      Object.assign(naive, { agents: [...models], rules: ruleSpecs });
      for (const line of script) {
        const [op, i, p, j, q] = line;
        const [from, to] = [
          [models[i], portNames[p]],
          [models[j], portNames[q]],
        ];
        const others = naive.rules.filter((rule) => rule !== ruleSpecs[i]);
        const expected = outcome(() => {
          if (op === 'connect') return (i === j && from[1] === to[1]) || naive.connect(from, to);
          if (op === 'step') return naive.step();
          if (op === 'disconnect') return naive.on(...from).forEach((wire) => naive.drop(wire));
          if (op === 'remove') return naive.remove(models[i]);
          if (op === 'rule')
            return naive.setRules(others.length < naive.rules.length ? others : [...others, ruleSpecs[i]]);
          throw new Error('abort');
        });
        expect(outcome(() => run(line))).toBe(expected);
        if (op === 'step') tally[expected]++;
        expectSound(net);
        expect(net.getAllAgents().map((agent) => `${agent._agentId}=${agent.value}`)).toEqual(
          naive.agents.map((agent) => `${agent.id}=${agent.value}`),
        );
        expect(
          net
            .getAllConnections()
            .map(
              (wire) =>
                `${[wire.sourcePort, wire.destinationPort].map((port) => port.agent._agentId + port.name)} ${wire.state}`,
            ),
        ).toEqual(
          naive.wires.map((wire) => `${wire.ends.map(([agent, port]) => agent.id + port)} ${wire.state}`),
        );
      }
    }),
    { seed: 2, numRuns: 300 },
  );
  expect(Math.min(...Object.values(tally))).toBeGreaterThan(10);
});

test('undoing every change passes through each earlier network, and redoing through each later one', () => {
  let steps = 0;
  fc.assert(
    fc.property(script, (script) => {
      const { net, run } = world();
      const history = net.registerPlugin(undoRedo({ limit: Infinity }));
      const states = [States.captureNetwork(net)];
      for (const line of script.filter(([op]) => op !== 'rule')) {
        outcome(() => run(line));
        states[history.getHistory().past.length] = States.captureNetwork(net);
      }
      steps += states.length;
      for (const [move, expected] of [
        [history.undo, states.toReversed()],
        [history.redo, states],
      ]) {
        for (const state of expected.slice(1)) {
          expect(move()).toBe(true);
          expect(States.captureNetwork(net)).toEqual(state);
        }
        expect(move()).toBe(false);
      }
      States.restoreNetwork(net, states[states.length >> 1]);
      expect(States.captureNetwork(net).wires).toEqual(states[states.length >> 1].wires);
    }),
    { seed: 3, numRuns: 150 },
  );
  expect(steps).toBeGreaterThan(1000);
});

test('undo among remote changes leaves the wiring sound', () => {
  let undone = 0;
  fc.assert(
    fc.property(script, (script) => {
      const { net, run } = world();
      const history = net.registerPlugin(undoRedo());
      script.forEach((line, at) => {
        outcome(() => net.transaction(() => run(line), { origin: at % 3 ? 'local' : 'remote' }));
        if (line[2] === 0) undone += history.undo() + history.undo();
        if (line[4] === 0) history.redo();
        expectSound(net);
      });
      while (history.undo()) expectSound(net);
    }),
    { seed: 4, numRuns: 300 },
  );
  expect(undone).toBeGreaterThan(300);
});

/** The net as seen from its free ports, which does not depend on how agents are numbered, and a count of all agents. */
function normalForm({ names, wires }) {
  const far = new Map(
    wires.flatMap(([a, b]) => [
      [a, b],
      [b, a],
    ]),
  );
  const met = names.flatMap((name, id) => (name === 'Free' ? [id] : []));
  const lines = [];
  for (const id of met) {
    for (const port of Object.keys(kinds[names[id]].ports)) {
      const [other, otherPort] = far.get(`${id}.${port}`).split('.');
      if (!met.includes(+other)) met.push(+other);
      lines.push(`${names[id]}.${port}>${met.indexOf(+other)}.${otherPort}`);
    }
  }
  return [lines, names.filter(Boolean).sort(), wires.length];
}

test('R6: random combinator nets reach the naive normal form in as many steps, in any order', () => {
  const names = fc.array(fc.constantFrom('Con', 'Con', 'Dup', 'Dup', 'Era'), { minLength: 2, maxLength: 10 });
  let interactions = 0;
  fc.assert(
    fc.property(names, fc.infiniteStream(fc.nat().map((n) => n >> 3)), (agents, random) => {
      const names = [...agents, 'Free', 'Free'];
      const ends = names.flatMap((name, id) => Object.keys(kinds[name].ports).map((port) => `${id}.${port}`));
      if (ends.length % 2) ends.push(`${names.push('Free') - 1}.main`);
      const wires =
        agents.length > 3
          ? [ends.splice(ends.indexOf('0.main'), 1).concat(ends.splice(ends.indexOf('1.main'), 1))]
          : [];
      while (ends.length) wires.push([0, 1].flatMap(() => ends.splice(random.next().value % ends.length, 1)));
      const naive = { names: [...names], wires: [...wires] };
      let count = 0;
      while (count < 60 && naiveCombinatorStep(naive)) count++;
      fc.pre(count < 60);
      interactions += count;
      for (const mode of ['unlogged', 'journalled', 'shuffled']) {
        const made = names.map((name) => kinds[name]());
        const net = Network(mode, made, combinators);
        if (mode === 'journalled') net.subscribe(() => expectSound(net));
        for (const wire of wires)
          net.connectPorts(...wire.map((end) => made[parseInt(end)].ports[end.split('.')[1]]));
        let fired = mode === 'shuffled' ? 0 : net.reduce();
        for (; net.pending; fired++)
          Wiring.fireConnection(net, Wiring.readyConnections(net)[random.next().value % net.pending]);
        const all = net.getAllAgents();
        const label = (port) => `${all.indexOf(port.agent)}.${port.name}`;
        const found = {
          names: all.map((agent) => agent.name),
          wires: net.getAllConnections().map((wire) => [label(wire.sourcePort), label(wire.destinationPort)]),
        };
        expect([fired, normalForm(found)]).toEqual([count, normalForm(naive)]);
      }
    }),
    { seed: 5, numRuns: 400 },
  );
  expect(interactions).toBeGreaterThan(500);
});
