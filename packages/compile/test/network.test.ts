import { ActionRule, Agent, Network, RewriteRule } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import { States } from '@annette/core/internal';
import { readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { compile, emitModule, inet, load, parse, term } from '../src/index.ts';
import { backEnds, thrown } from './back-ends.ts';
import { pathOf } from './bundle.ts';

const TEXT = readFileSync(pathOf('fixtures/sum.in'), 'utf8');

describe('a program in a network', () => {
  test('is made of rewrite rules, and steps as any network does', () => {
    const execution = load(parse(TEXT), { inputs: { xs: [1, 2, 3] } });
    const { network } = execution;
    expect(new Set(network.getAllRules().map(({ kind }) => kind))).toEqual(new Set(['rewrite']));
    expect(
      network
        .findAgents({ name: 'int' })
        .map(({ value }) => value)
        .sort(),
    ).toEqual([0, 1, 2, 3]);
    expect(network.reduce()).toBe(4);
    expect([execution.read('total'), execution.output]).toEqual([6, []]);
    execution.reduce();
    expect(execution.output).toEqual(['6', '36']);
  });

  test('is undone with its output, and runs again', () => {
    const execution = load(parse(TEXT), { inputs: { xs: [1, 2, 3] } });
    const { network } = execution;
    const history = network.registerPlugin(undoRedo());
    const state = () => [execution.values(), execution.output, execution.done, network.pending];
    const states = [];
    while (!execution.done) {
      states.push(state());
      network.transaction(() => execution.reduce(1));
    }
    for (const earlier of states.reverse()) {
      history.undo();
      expect(state()).toEqual(earlier);
    }
    execution.reduce();
    expect(execution.output).toEqual(['6', '36']);
  });

  test('goes on from where it was saved, at every step', () => {
    for (let steps = 0; steps < 8; steps++) {
      const first = load(parse(TEXT), { inputs: { xs: [1, 2, 3] } });
      first.reduce(steps);
      const network = Network('copy');
      States.restoreNetwork(network, structuredClone(States.captureNetwork(first.network)));
      const second = load(parse(`// With a new comment.\n${TEXT}`), { network });
      second.reduce();
      expect(second.output).toEqual(['6', '36']);
    }
  });

  test('starts again with new inputs, and goes on with the same', () => {
    const { network } = load(parse(TEXT), { inputs: { xs: [1, 2, 3] } });
    network.reduce(2);
    const same = load(parse(TEXT), { network, inputs: { xs: Int32Array.of(1, 2, 3) } });
    expect([same.reduce(), same.output]).toEqual([5, ['6', '36']]);
    const history = network.registerPlugin(undoRedo());
    const other = load(parse(TEXT), { network, inputs: { xs: [5] } });
    history.undo();
    expect(same.output).toEqual(['6', '36']);
    history.redo();
    other.reduce();
    expect([other.output, other.values()]).toEqual([['5', '25'], { square: 25 }]);
  });

  test('starts again with new constants, but not without its inputs', () => {
    const build = (N) => parse('r << Add(N, x);', { constants: { N } });
    const { network } = load(build(1), { inputs: { x: 10 } });
    expect(thrown(() => load(build(2), { network })).message).toMatch(/Pass the inputs/);
    const second = load(build(2), { network, inputs: { x: 10 } });
    second.reduce();
    expect(second.read('r')).toBe(12);
  });

  test('starts again when a constant or an interpolated number in a rule is new', () => {
    const results = (make) => {
      const network = Network('app');
      return [1, 1, 5].map((step) => {
        const execution = load(make(step), { network });
        return [execution.reduce(), execution.read('r')];
      });
    };
    const expected = [
      [1, 2],
      [0, 2],
      [1, 6],
    ];
    expect(results((K) => parse('f(r) >< (int n) => r ~ n + K; r << f(1);', { constants: { K } }))).toEqual(
      expected,
    );
    expect(results((step) => inet`f(r) >< (int n) => r ~ n + ${step}; r << f(1);`)).toEqual(expected);
  });

  test('searches the whole network only now and then, and still finds a pair with no rule', () => {
    const nets = Array.from({ length: 300 }, (_, index) => `x${index} << Add(${index}, 1);`).join('');
    const execution = load(parse(`${nets}\nbad << Add(A, 1);`));
    const searches = ['getAllConnections', 'findAgents'].map((method) => vi.spyOn(execution.network, method));
    expect(thrown(() => execution.reduce())).toMatchObject({ code: 'no-rule', line: 2 });
    expect(searches[0].mock.calls.length + searches[1].mock.calls.length).toBeLessThan(40);
  });

  test('shares its network with no other program, and leaves nothing if it fails to load', () => {
    const { network } = load(parse(TEXT));
    expect(thrown(() => load(parse('x ~ A;'), { network })).message).toMatch(/another program/);
    network.getAgent('inet.cursor').value.version = 3;
    expect(thrown(() => load(parse(TEXT), { network })).code).toBe('unsupported-version');
    const empty = Network('empty');
    expect(thrown(() => load(parse('x ~ A; y ~ 1 / 0;'), { network: empty })).code).toBe('division-by-zero');
    expect([empty.getAllAgents(), empty.getAllRules()]).toEqual([[], []]);
  });
});

describe('static rules in TypeScript', () => {
  const Z = Agent.factory('Z');
  const S = Agent.factory('S', { ports: { main: 'main', pred: 'aux' } });
  const Add = Agent.factory('Add', { ports: { out: 'aux', input: 'main', other: 'aux' } });
  const to = (newAgentTemplateId, newPortName) => ({ newAgentTemplateId, newPortName });
  const zero = RewriteRule(Z.ports.main, Add.ports.input, {
    portMapAgent2: {
      out: { joinAgent: 2, joinPortName: 'other' },
      other: { joinAgent: 2, joinPortName: 'out' },
    },
  });
  const successor = (value?) =>
    RewriteRule(Add.ports.input, S.ports.main, {
      newAgents: [
        { _templateId: 's', name: 'S', initialValue: value },
        { _templateId: 'add', name: 'Add', ports: Add.ports },
      ],
      internalConnections: [
        { agent1TemplateId: 's', port1Name: 'pred', agent2TemplateId: 'add', port2Name: 'out' },
      ],
      portMapAgent1: { out: to('s', 'main'), other: to('add', 'other') },
      portMapAgent2: { pred: to('add', 'input') },
    });

  test.each(Object.entries(backEnds))('run beside written ones: %s', (_, start) => {
    const program = parse('a, b << Dup(S(S(Z))), r << Add(a, b); prnat r;', { rules: [zero, successor()] });
    const execution = start(program);
    execution.reduce();
    expect(execution.output).toEqual(['4']);
  });

  test('need a factory only if nothing else orders the ports', () => {
    expect(thrown(() => parse('', { rules: [zero] })).message).toMatch(/order of the ports of Add/);
    expect(compile(parse('Add(r, 7) ~ Z;', { rules: [zero], agents: [Add] })).run().values).toEqual({ r: 7 });
  });

  test.each([
    [/not a static/, ActionRule(Z.ports.main, S.ports.main, () => {})],
    [/not a static/, RewriteRule(Z.ports.main, S.ports.main, () => ({}))],
    [/not a static/, RewriteRule(Z.ports.main, Z.ports.main, {}, { guard: () => true })],
    [/leaves S.pred unwired/, RewriteRule(Z.ports.main, S.ports.main, {})],
    [/both "input" and "out"/, RewriteRule(Add.ports.out, Z.ports.main, {})],
    [/gives S a value/, successor(1)],
  ])('are refused unless they are pure: %s', (message, rule) => {
    const error = thrown(() => parse('', { rules: [zero, rule], agents: [S, Add] }));
    expect([error.code, error.message]).toEqual(['not-compilable', expect.stringMatching(message)]);
  });

  test('cannot share a pair with a written rule', () => {
    const options = { rules: [zero], agents: [Add] };
    expect(thrown(() => parse('Add(r, x) >< Z => r ~ x;', options)).code).toBe('duplicate-rule');
  });

  test.each([
    '"+(globalThis.hit=1)+"',
    '*/globalThis.hit=1/*',
    '${globalThis.hit=1}`\\',
    '</script>\u2028',
    '__proto__',
  ])('a name stays a name: %s', async (name) => {
    const Odd = Agent.factory(name, { ports: { main: 'main', [name]: 'aux' } });
    const rule = RewriteRule(Odd.ports.main, Z.ports.main, {
      newAgents: [{ _templateId: name, name: `${name}!` }],
      portMapAgent1: { [name]: to(name, 'main') },
    });
    const program = parse('x ~ Z;', { rules: [rule], file: name });
    const text = emitModule(program);
    expect(text).not.toMatch(/<\/script|\u2028/);
    expect(text).toMatch(/\nkernel: /);
    expect(text.slice(text.search(/\nkernel: /))).not.toContain(name);
    const { default: built } = await import(
      `data:text/javascript;base64,${Buffer.from(text).toString('base64')}`
    );
    for (const compiled of [compile(built), compile(program, { engine: 'js' })]) {
      const { reason } = thrown(() => compiled.run({ inputs: { x: term(name, 1) } }));
      expect(reason).toBe(`The active pair ${name}! >< int has no rule.`);
    }
    expect(globalThis.hit).toBeUndefined();
  });
});

describe.each([1, 2])('format %i', (version) => {
  test('a module that was built then still runs', async () => {
    const { default: program } = await import(`./fixtures/sum-v${version}.js`);
    for (const execution of Object.values(backEnds).map((start) =>
      start(program, { inputs: { xs: [1, 2, 2 ** 20] } }),
    )) {
      execution.reduce();
      expect(execution.output).toEqual(['1048579', '1099517919241']);
    }
  });

  test('a network that was saved then still goes on', () => {
    const network = Network('saved');
    States.restoreNetwork(
      network,
      JSON.parse(readFileSync(pathOf(`fixtures/sum-network-v${version}.json`), 'utf8')),
    );
    const execution = load(parse(TEXT), { network });
    expect(execution.reduce()).toBe(5);
    expect(execution.output).toEqual(['6', '36']);
  });

  test('and so does one that was halfway through its copies, with a pair waiting', () => {
    const read = (name) => readFileSync(pathOf(`fixtures/${name}`), 'utf8');
    const network = Network('saved');
    States.restoreNetwork(network, JSON.parse(read(`copy-network-v${version}.json`)));
    const execution = load(parse(read('copy.in')), { network });
    expect(execution.output).toEqual([]);
    execution.reduce();
    expect(execution.output).toEqual(['[3,4] 10 [(5,1),(6,1)]']);
  });
});

test('a run saved in format 1 starts again with inputs, since it does not say what its own were', () => {
  const network = Network('saved');
  States.restoreNetwork(network, JSON.parse(readFileSync(pathOf('fixtures/sum-network-v1.json'), 'utf8')));
  const execution = load(parse(TEXT), { network, inputs: { xs: [4] } });
  execution.reduce();
  expect(execution.output).toEqual(['4', '16']);
});
