import { Agent, atom, createCtx, Network, withName } from '@annette/core';
import { describe, expect, test } from 'vitest';
import { bank } from '../../test/nets.ts';
import { logger, toDot, toMermaid } from '../index.ts';
import { show, showInFull } from './show.ts';

function logged(network, options) {
  const lines = [];
  const print = (lead) => (text) => lines.push(lead + text.replace(/ #\d+/g, ''));
  const console = {
    group: print('v '),
    groupCollapsed: print('> '),
    log: print('  '),
    groupEnd: () => lines.push(''),
  };
  network.registerPlugin(logger({ ...options, console }));
  return lines;
}

describe('logger', () => {
  test('it prints patches, wires and the chain of causes, through changes that it filters out', () => {
    const { network, account, deposit } = bank();
    const lines = logged(network, { filter: ({ name }) => name !== 'pay' });
    network.subscribe(({ name }) => name === 'sync' && network.transaction(() => deposit(5), 'pay'));
    network.transaction(() => (account.value.notes = ['hi']), { name: 'sync', origin: 'remote' });
    network.reduce();
    expect(lines).toEqual([
      'v [bank] sync (remote)',
      '  + Account.notes: ["hi"]',
      '',
      'v [bank] deposit',
      '  Account >< Deposit by deposit',
      '  Account.balance: 0 → 5',
      '  - Deposit: 5',
      '  - Account.main ~ Deposit.main',
      '  caused by pay ← sync (remote)',
      '',
    ]);
  });

  test("an atom's new object is narrowed to the fields that differ", () => {
    const ctx = createCtx();
    const lines = logged(ctx.network, { collapsed: true });
    ctx.set(atom({ home: { city: 'Oslo' }, age: 1 }).pipe(withName('user')), {
      home: { city: 'Bergen' },
      age: 1,
    });
    expect(lines).toEqual(['> [ctx] user', '  user.home.city: "Oslo" → "Bergen"', '']);
  });

  test('an edit to a long text is shown where it is', () => {
    const notes = Agent('Notes', `${'word '.repeat(100)}end`);
    const lines = logged(Network('notes', [notes]));
    notes.value += '!';
    expect(lines[1]).toBe('  Notes: "…d word end" → "…d word end!"');
  });
});

describe('diagrams', () => {
  function sample() {
    const { network, deposit } = bank();
    deposit(5);
    return network;
  }

  test('toMermaid', () => {
    expect(toMermaid(sample())).toBe(`flowchart LR
  n0["Account<br>#123;balance#58; 0#125;"]
  n1["Deposit<br>5"]
  n0 ===|"main to main"| n1
`);
  });

  test('toDot', () => {
    expect(toDot(sample())).toContain(`
  n0 [label="Account\\n{balance: 0}"];
  n1 [label="Deposit\\n5"];
  n0 -- n1 [arrowtail=dot, arrowhead=dot, style=bold];
}`);
  });

  test('a name stays inside its label', () => {
    const network = Network('n', [Agent('"]\n<b>&\\', null)]);
    expect(toMermaid(network)).toContain('n0["#34;#93;#10;#60;b#62;#38;#92;"]');
    expect(toDot(network)).toContain('n0 [label="\\"] <b>&amp;\\\\"];');
  });
});

test('any value is shown, within bounds', () => {
  const loop = { name: 'loop' };
  loop.self = loop;
  let deep = [];
  for (let level = 0; level < 100_000; level++) deep = [deep];
  expect(show([new Map([[1n, -0]]), new Set(), new Date(NaN), Object.create(null), Symbol('s')])).toBe(
    '[Map {1n => -0}, Set {}, Date(invalid), {}, Symbol(s)]',
  );
  expect([show(deep, 4), show('🦊🦊🦊', 5)]).toEqual(['[[[…', '"🦊…']);
  expect(showInFull(loop)).toBe('{\n  name: "loop"\n  self: (circular)\n}');
  expect(showInFull(Array(1e6).fill(0), 3)).toBe('[\n  0\n  0\n  … 999998 more\n]');
});
