import { readFileSync } from 'node:fs';
import { Agent, atom, createCtx, effect, Network, root, withName } from '@annette/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { collected } from '../../../../tooling/collect.ts';
import { bank, reactor } from '../../test/nets.ts';
import { createDevTools } from '../index.ts';

const fixture = readFileSync(new URL('../../test/fixtures/export-v1.json', import.meta.url), 'utf8');

describe('travel', () => {
  test('a reactor travels in place, and a Set and a Date come back as themselves', () => {
    const day = new Date(0);
    const target = reactor({ tags: new Set(['a']), day });
    const { tags } = target.state;
    const tools = createDevTools(target);
    const seen = [];
    tools.subscribe((state) => seen.push([...state.tags].join()));
    target.network.transaction(() => (tags.add('b'), (target.state.day = new Date(1))), 'edit');
    tags.clear();
    expect(tools.getStateAt(1)).toMatchObject({ index: 1, name: 'edit', state: { tags: new Set('ab') } });
    tools.timeTravel(0);
    expect([target.state.tags, target.state.day]).toEqual([new Set('a'), day]);
    expect(target.state.tags).toBe(tags);
    expect(seen).toEqual(['a,b', '', 'a']);
    expect([tools.index, tools.getHistory().length]).toEqual([0, 3]);
    tags.add('c');
    expect(tools.getHistory().map(({ index }) => index)).toEqual([0, 1]);
    expect(() => tools.timeTravel(2)).toThrow('has no entry 2. Use 0 to 1.');
  });

  test('wiring and atoms are part of the state, and a look wakes nobody', () => {
    const { network, account, deposit } = bank();
    const ctx = createCtx(network);
    const [named, plain] = [atom(0).pipe(withName('named')), atom(0)];
    const tools = createDevTools(ctx);
    deposit(5);
    network.reduce();
    ctx.set(named, 1);
    ctx.set(plain, 2);
    let runs = 0;
    effect(() => void (runs++, account.value.balance, ctx.get(plain), tools.index));
    expect(tools.getStateAt(1).state).toMatchObject({
      agents: [{ value: { balance: 0 } }, { value: 5 }],
      wires: [{ spent: false }],
    });
    expect(tools.getStateAt(3).state).toMatchObject({ atoms: { named: 1 }, unnamedAtoms: { [plain]: 0 } });
    expect(runs).toBe(1);
  });

  test.each([1000, 2])('reset finds the start, with a limit of %i', (limit) => {
    const { network, account, deposit } = bank(1);
    const ctx = createCtx(network);
    const [named, plain] = [atom(0).pipe(withName('named')), atom(0)];
    ctx.set(plain, 7);
    const tools = createDevTools(ctx, { limit });
    for (const round of [1, 2]) {
      ctx.set(named, round);
      ctx.set(plain, round);
      [1, 2, 3].forEach(deposit);
      network.step();
      expect(tools.getHistory()).toHaveLength(Math.min(limit + 1, 7));
      tools.reset();
      expect([account.value.balance, network.pending, ctx.get(named), ctx.get(plain)]).toEqual([1, 0, 0, 7]);
      expect(tools.getHistory()).toMatchObject([{ index: 0, name: 'init' }]);
    }
  });

  test('two sets of tools share one history, and the last to leave ends it', async () => {
    const agent = Agent('Cell', 0);
    const network = Network('shared', [agent]);
    const first = createDevTools(network);
    const [second, stop] = root((stop) => [createDevTools(network), stop]);
    const old = new WeakRef((agent.value = new Date()));
    agent.value = 2;
    first.timeTravel(0);
    first.dispose();
    second.timeTravel(2);
    expect([agent.value, second.getHistory().length]).toEqual([2, 3]);
    expect(() => first.reset()).toThrow(/disposed/);
    stop();
    expect(network.net.journal.active).toBe(false);
    expect(await collected(old)).toBe(true);
  });

  test('a dropped network is collected with its recording', async () => {
    const make = () => {
      const { network } = bank();
      createDevTools(network);
      return new WeakRef(network);
    };
    expect(await collected(make())).toBe(true);
  });
});

describe('export and import', () => {
  test.each([
    ['as written', fixture],
    ['with a byte-order mark and CRLF', `\uFEFF${fixture.replaceAll('\n', '\r\n')}`],
  ])('version 1 opens %s', (_how, text) => {
    const { network, account } = bank();
    const tools = createDevTools(network);
    tools.importState(text);
    expect(JSON.parse(tools.exportState())).toEqual(JSON.parse(fixture));
    network.reduce();
    expect(account.value).toEqual({
      balance: 15,
      owner: 'Zoë 🦊',
      opened: new Date('2020-01-02'),
      tags: new Set('a'),
      limits: new Map([[1, 5n]]),
      odd: [undefined, NaN, Uint8Array.of(1, 2)],
      price: { $: 3 },
      again: new Set('a'),
    });
    expect(account.value.again).toBe(account.value.tags);
    expect(createCtx(network).get(atom('light').pipe(withName('theme')))).toBe('dark');
  });

  test('any data makes the round trip', () => {
    const key = fc.oneof(fc.string(), fc.constantFrom('$', '$jsan', '__proto__', 'constructor', 'toJSON'));
    const data = fc.anything({
      key,
      withBigInt: true,
      withDate: true,
      withMap: true,
      withSet: true,
      maxDepth: 3,
    });
    const roundTrip = (value) => {
      const [from, to] = [reactor([structuredClone(value)]), reactor([])];
      const text = createDevTools(from).exportState();
      const tools = createDevTools(to);
      tools.importState(text);
      expect(tools.exportState()).toBe(text);
      expect(structuredClone(tools.getStateAt(1).state)).toEqual(structuredClone([value]));
    };
    fc.assert(fc.property(data, roundTrip), { seed: 1, numRuns: 200 });
  });

  test('what cannot be saved is named, and a codec takes over', () => {
    const target = reactor({ items: [{ url: new URL('https://example.com/') }] });
    expect(createDevTools(target).exportState).toThrow(
      'Cannot export URL {…} at state.agents[0].value.items[0].url',
    );
    const codec = { encode: JSON.stringify, decode: JSON.parse };
    const tools = createDevTools(target, { codec });
    tools.importState(tools.exportState());
    expect(target.agent.value.items).toEqual([{ url: 'https://example.com/' }]);
  });

  test.each([
    [fixture.slice(0, 200), /not JSON/],
    [Buffer.from(fixture, 'utf16le').toString(), /UTF-16/],
    ['{"count":1}', /Expected a state that/],
    [fixture.replace('"version": 1', '"version": 2'), /version 2.*Upgrade/],
    [fixture.replace('"id": "deposit"', '"id": 4'), /agents\[1\]/],
    [fixture.replace('["deposit", "main"]', '["gone", "main"]'), /"gone", which is missing/],
    [fixture.replace('"Set"', '"Class"'), /unknown form/],
    [fixture.replace('"dark"', '['.repeat(600) + ']'.repeat(600)), /nested more than 500/],
  ])('bad text %# changes nothing', (text, message) => {
    const tools = createDevTools(bank(3).network);
    const before = tools.exportState();
    expect(() => tools.importState(text)).toThrow(message);
    expect([tools.exportState(), tools.index]).toEqual([before, 0]);
  });
});
