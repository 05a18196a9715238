import { ActionRule, Agent, Network, RewriteRule } from '@annette/core';
import assert from 'node:assert/strict';

const SENDS = 200_000;

function counterNet() {
  const [counter, add] = [Agent('Counter', 0), Agent('Add', 1)];
  const net = Network(
    'counter',
    [],
    [ActionRule(counter.ports.main, add.ports.main, (a, b) => void (a.value += b.value))],
  );
  return () => {
    const start = counter.value;
    for (let i = 0; i < SENDS; i++) {
      net.connectPorts(counter.ports.main, add.ports.main);
      net.step();
    }
    assert.equal(counter.value, start + SENDS);
  };
}

async function counterMachine() {
  const { assign, createActor, createMachine } = await import('xstate');
  const actions = assign({ count: ({ context, event }) => context.count + event.by });
  const actor = createActor(createMachine({ context: { count: 0 }, on: { add: { actions } } })).start();
  return () => {
    const start = actor.getSnapshot().context.count;
    for (let i = 0; i < SENDS; i++) actor.send({ type: 'add', by: 1 });
    assert.equal(actor.getSnapshot().context.count, start + SENDS);
  };
}

const AUX = { Z: [], S: ['x'], Ack: ['n', 'r'], Ack1: ['m', 'r'], Dup: ['a', 'b'], Pred: ['r'], Out: [] };
const make = Object.fromEntries(
  Object.entries(AUX).map(([name, aux]) => [
    name,
    Agent.factory(name, { ports: { main: 'main', ...Object.fromEntries(aux.map((port) => [port, 'aux'])) } }),
  ]),
);

/** The three ways to write a rewrite. `build` makes its object afresh. */
const FORMS = {
  static: (build) => [build()],
  'with a guard': (build) => [build(), { guard: (a, b) => a !== b }],
  'as a function': (build) => [build],
};

/** A rule from `id: Name` templates, and wires between `id.port` ends. The ids 1 and 2 are the pair. */
function rule(left, right, agents, ...wires) {
  const maps = { 1: {}, 2: {} };
  const internalConnections = [];
  for (const wire of wires) {
    const [a, p, b, q] = wire.split(/[. ]/);
    if (maps[a])
      maps[a][p] = maps[b] ? { joinAgent: +b, joinPortName: q } : { newAgentTemplateId: b, newPortName: q };
    else internalConnections.push({ agent1TemplateId: a, port1Name: p, agent2TemplateId: b, port2Name: q });
  }
  const newAgents = Object.entries(agents).map(([_templateId, name]) => ({
    _templateId,
    name,
    ports: `@${name}`,
  }));
  const ports = Object.fromEntries(Object.keys(make).map((name) => [name, make[name].ports]));
  // As source, so that a function builds each object by a literal, as one that a person wrote would.
  const literal = JSON.stringify({
    newAgents,
    internalConnections,
    portMapAgent1: maps[1],
    portMapAgent2: maps[2],
  });
  const build = new Function('ports', `return () => (${literal.replace(/"@(\w+)"/g, 'ports.$1')})`)(ports);
  return (form) => RewriteRule(make[left].ports.main, make[right].ports.main, ...FORMS[form](build));
}

const ackermannRules = [
  rule('Ack', 'Z', { s: 'S' }, '1.r s.main', '1.n s.x'),
  rule('Ack', 'S', { a: 'Ack1', s: 'S' }, '1.n a.main', '1.r a.r', 'a.m s.main', '2.x s.x'),
  rule(
    'Ack1',
    'Z',
    { p: 'Pred', a: 'Ack', s: 'S', z: 'Z' },
    '1.m p.main',
    'p.r a.main',
    'a.n s.main',
    's.x z.main',
    '1.r a.r',
  ),
  rule(
    'Ack1',
    'S',
    { d: 'Dup', p: 'Pred', outer: 'Ack', inner: 'Ack' },
    '1.m d.main',
    'd.a p.main',
    'p.r outer.main',
    'd.b inner.main',
    '2.x inner.n',
    'inner.r outer.n',
    '1.r outer.r',
  ),
  rule('Pred', 'S', {}, '1.r 2.x'),
  rule('Dup', 'Z', { a: 'Z', b: 'Z' }, '1.a a.main', '1.b b.main'),
  rule(
    'Dup',
    'S',
    { a: 'S', b: 'S', d: 'Dup' },
    '1.a a.main',
    '1.b b.main',
    'a.x d.a',
    'b.x d.b',
    '2.x d.main',
  ),
];

function ackermann(n, form = 'static') {
  const net = Network(
    'ackermann',
    [],
    ackermannRules.map((written) => written(form)),
  );
  const unary = (count) => {
    let top = make.Z();
    while (count--) top = net.connectPorts(make.S().ports.x, top.ports.main).source;
    return top.ports.main;
  };
  const ack = make.Ack();
  net.connectPorts(ack.ports.n, unary(n));
  net.connectPorts(ack.ports.r, make.Out().ports.main);
  net.connectPorts(ack.ports.main, unary(3));
  const interactions = net.reduce(Infinity);
  assert.equal(net.findAgents({ name: 'S' }).length, 2 ** (n + 3) - 3);
  return interactions;
}

export const cases = [
  {
    title: 'Connect and step on a counter',
    operations: SENDS,
    contenders: { Annette: counterNet, 'XState send with assign': counterMachine },
  },
  {
    title: 'Rewrites, by how they are written: unary Ackermann(3, 6)',
    contenders: Object.fromEntries(Object.keys(FORMS).map((form) => [form, () => () => ackermann(6, form)])),
  },
];

export function report() {
  console.log('\nUnary Ackermann with static rewrite rules, median of 3');
  for (const n of [8, 9]) {
    let interactions;
    const [, ms] = [0, 1, 2]
      .map(() => {
        const start = performance.now();
        interactions = ackermann(n);
        return performance.now() - start;
      })
      .sort((a, b) => a - b);
    console.log(
      `  (3, ${n}): ${interactions.toLocaleString('en')} interactions, ${(interactions / ms / 1000).toFixed(2)} million/s`,
    );
  }
}
