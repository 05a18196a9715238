import { expect, test, vi } from 'vitest';
import { Agent, atom, createCtx, effect, keepOnReload, Network, withName } from '../index.ts';

function evaluate(hot, defaults = {}, more = () => {}) {
  return keepOnReload(hot, () => {
    const list = Agent('List', { items: [], title: 'Old', ...defaults });
    const network = Network('app', [list]);
    more(network, list);
    return { network, list, ctx: createCtx(network), theme: atom('light').pipe(withName('theme')) };
  });
}

test("the new model has the user's changes and the new code's defaults, and the old one has ended", () => {
  const [hot, shutdown, run] = [{ data: {} }, vi.fn(), vi.fn()];
  const old = evaluate(hot, { gone: 1 }, (network, list) => {
    network.registerPlugin({ initialize() {}, shutdown });
    effect(() => run(list.value.title));
  });
  old.list.value.items.push('tent');
  old.ctx.set(old.theme, 'dark');
  old.network.connectPorts(old.list.ports.main, Agent('Tag', 'red').ports.main);
  evaluate(hot, { title: 'New', added: 1 });
  const { list, ctx, theme, network } = evaluate(hot, { title: 'New', added: 1 });
  old.list.value.title = 'unheard';
  expect([list.value, ctx.get(theme)]).toEqual([{ items: ['tent'], title: 'New', added: 1 }, 'dark']);
  expect(
    network.getAllConnections().map(({ source, destination }) => [source === list, destination.value]),
  ).toEqual([[true, 'red']]);
  expect([shutdown.mock.calls.length, run.mock.calls.length]).toEqual([1, 1]);
});

test('code that throws loses no state', () => {
  const hot = { data: {} };
  evaluate(hot).list.value.items.push('tent');
  expect(() => evaluate(hot, {}, () => JSON.parse('{'))).toThrow(SyntaxError);
  expect(evaluate(hot).list.value.items).toEqual(['tent']);
});

test("webpack's data comes through a dispose handler, and with no hot context nothing is kept", () => {
  const [handlers, data] = [[], {}];
  evaluate({ addDisposeHandler: (handler) => handlers.push(handler) }).list.value.items.push('tent');
  for (const handler of handlers) handler(data);
  expect([evaluate({ data }).list.value.items, evaluate(undefined).list.value.items]).toEqual([['tent'], []]);
});
