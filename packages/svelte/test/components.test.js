// @vitest-environment happy-dom
import { Agent, atom, createCtx, Network, signal } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import { flushSync, mount, unmount } from 'svelte';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createReactor, fromSource } from '../src/index.ts';
import Form from './Form.svelte';
import Layout from './Layout.svelte';
import Legacy from './Legacy.svelte';
import Rows from './Rows.svelte';

function render(component, props) {
  const warn = vi.spyOn(console, 'warn');
  const target = document.body.appendChild(document.createElement('div'));
  const instance = mount(component, { target, props });
  let gone;
  const remove = () => (gone ??= unmount(instance));
  onTestFinished(async () => {
    await remove();
    target.remove();
    expect(warn.mock.calls).toEqual([]);
    warn.mockRestore();
  });
  flushSync();
  return { target, remove };
}

test('changing one of 10,000 rows renders one row, and so does undoing it', () => {
  const table = Agent(
    'Table',
    Array.from({ length: 10_000 }, (_, id) => ({ id, label: '' })),
  );
  const history = Network('app', [table]).registerPlugin(undoRedo());
  const renders = [];
  const { target } = render(Rows, { rows: fromSource(table), onRender: (id) => renders.push(id) });
  expect(renders.splice(0)).toHaveLength(10_000);
  flushSync(() => (table.value[7000].label = 'new'));
  expect([target.textContent, renders]).toEqual(['new', [7000]]);
  flushSync(history.undo);
  expect([target.textContent, renders]).toEqual(['', [7000, 7000]]);
});

test('bind: and $store write through the journal', () => {
  const ctx = createCtx();
  const initial = { profile: { name: 'a' }, friends: [] };
  const [text, user, agent] = [signal('a'), atom(initial), Agent('User', { name: 'a' })];
  ctx.network.addAgent(agent);
  const history = ctx.network.registerPlugin(undoRedo());
  const reactor = createReactor({ name: 'a' }, { plugins: [undoRedo()] });
  const props = { text: fromSource(text), user: fromSource(user, ctx), agent: fromSource(agent), reactor };
  const { target } = render(Form, props);
  const shown = () => target.querySelector('p').textContent;
  function type(id, value) {
    const input = Object.assign(target.querySelector(`#${id}`), { value });
    flushSync(() => input.dispatchEvent(new Event('input', { bubbles: true })));
  }
  const button = target.querySelector('button');
  expect(button.disabled).toBe(true);

  type('store', 'b');
  expect([text.value, target.querySelector('#current').value]).toEqual(['b', 'b']);
  for (const id of ['current', 'atom-field', 'agent-field', 'state-field']) type(id, 'c');
  type('reactor-field', 'd');
  expect(shown()).toBe('c c c d');
  expect(ctx.get(user).profile.name).toBe('c');
  expect(ctx.get(user).friends).toBe(initial.friends);
  expect(initial).toEqual({ profile: { name: 'a' }, friends: [] });

  flushSync(() => (history.undo(), history.undo(), button.click()));
  expect([shown(), history.canUndo(), reactor.getHistory().length]).toEqual(['c a a c', false, 1]);
});

test('a component without runes sees writes inside a value', () => {
  const agent = Agent('Counter', { count: 1 });
  const { target } = render(Legacy, { agent: fromSource(agent) });
  flushSync(() => agent.value.count++);
  expect(target.textContent).toBe('2 4');
});

test('provided state ends with its component', async () => {
  let cart;
  const { target, remove } = render(Layout, { name: 'Ada', items: [], onCart: (made) => (cart = made) });
  flushSync(() => cart.state.items.push('tea'));
  expect(target.textContent).toBe('Ada Ada gift,tea');
  await remove();
  expect(() => cart.update(() => {})).toThrow('destroyed');
});
