import { action, Agent, atom, createCtx, effect, Network, withName } from '@annette/core';
import { expect, onTestFinished, test } from 'vitest';
import { bank, reactor } from '../../test/nets.ts';
import { createDevTools, why } from '../index.ts';

const names = (...args) => why(...args).map(({ name }) => name);

function recorded(target, options) {
  const tools = createDevTools(target, options);
  onTestFinished(tools.dispose);
  return tools;
}

test('it leads from a value through an interaction and an effect to a write in another network', () => {
  const { network, account, deposit } = bank();
  const wage = Agent('Wage', 0);
  const payroll = Network('payroll', [wage]);
  const tools = recorded(network);
  recorded(payroll);
  effect(() => void (wage.value && network.transaction(() => deposit(wage.value), 'pay')));
  payroll.transaction(() => (wage.value = 5), 'raise');
  network.reduce();
  expect(why(account, 'balance')).toMatchObject([
    { name: 'deposit', interactions: [{ agent1: account }], patches: [{ path: ['balance'], value: 5 }, {}] },
    { name: 'pay' },
    { name: 'raise', patches: [{ value: 5 }] },
  ]);
  tools.timeTravel(1);
  expect(why(account)).toEqual([]);
});

test('a path follows its item through shifts and sorts, and past writes that left it alone', () => {
  const { network, state, agent } = reactor({
    items: [{ n: 2 }, { n: 1 }],
    user: { name: 'a', age: 1 },
    seen: new Map(),
  });
  const change = (name, fn) => network.transaction(fn, name);
  recorded(network);
  change('edit', () => (state.items[0].n = 3));
  change('insert', () => state.items.unshift({ n: 2 }));
  change('sort', () => state.items.sort((a, b) => b.n - a.n));
  change('rename', () => (state.user.name = 'b'));
  change('birthday', () => (state.user = { name: 'b', age: 2 }));
  change('see', () => state.seen.set(7, 'x'));
  const paths = [
    'items.0.n',
    ['items', 1, 'n'],
    'items.2.n',
    'items.length',
    'items',
    'user.name',
    'user.age',
    'seen.7',
    'seen.8',
  ];
  expect(paths.map((path) => names(agent, path).join())).toEqual([
    'edit',
    'insert',
    '',
    'insert',
    'sort',
    'rename',
    'birthday',
    'see',
    '',
  ]);
});

test('an atom is explained in its context, and a derived one by its sources', () => {
  const user = atom({ name: 'a', age: 1 }).pipe(withName('user'));
  const [unit, other] = [atom('years'), atom(0)];
  const label = atom((get) => ({ text: `${get(user).age} ${get(unit)}` }));
  const [ctx, second] = [createCtx(), createCtx()];
  const run = (ctx, name, target, value) => ctx.set(action((_get, set) => set(target, value), name));
  recorded(ctx);
  run(ctx, 'birthday', user, { name: 'a', age: 2 });
  run(ctx, 'rename', user, { name: 'b', age: 2 });
  run(ctx, 'translate', unit, 'ans');
  run(ctx, 'unrelated', other, 1);
  expect([names(user), names(user, 'age'), names(label, 'text')]).toEqual([
    ['rename'],
    ['birthday'],
    ['translate'],
  ]);
  recorded(second);
  run(second, 'elsewhere', user, {});
  expect([names(user), names(user, [], ctx)]).toEqual([['elsewhere'], ['rename']]);
});

test('a cause that has been dropped still has its name, and a removed agent its last change', () => {
  const { network, account, deposit } = bank();
  recorded(network, { limit: 1 });
  const { destination } = network.transaction(() => deposit(1), 'pay');
  account.value.note = 'later';
  network.reduce();
  expect(why(account)[1]).toMatchObject({ name: 'pay', timestamp: undefined, patches: [] });
  expect(names(destination)).toEqual(['deposit', 'pay']);
});

test('with no recording it says what to do', () => {
  expect(() => why(bank().account)).toThrow(/changes to Account. Call createDevTools/);
  expect(() => why({})).toThrow(/needs an agent or an atom/);
});
