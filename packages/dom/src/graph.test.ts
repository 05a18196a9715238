// @vitest-environment happy-dom
import { Agent, Network, root, snapshot } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import { expect, test, vi } from 'vitest';
import { renderToGraph } from './index.ts';

function card() {
  const network = Network('page');
  const top = renderToGraph(
    { network },
    {
      tag: 'div',
      attrs: { class: 'card', id: 'c' },
      children: [{ tag: 'h1', children: [{ tag: 'text', text: '<Hi>' }] }, { tag: 'p', text: 'a' }, 'b'],
    },
  );
  const box = document.createElement('main');
  box.append(top.value.ref);
  const find = (key, value) => network.findAgents((agent) => agent.value[key] === value)[0];
  return { network, top, box, find };
}

test('a template becomes agents and nodes, and a change to either value or wire changes the page', () => {
  const { network, top, box, find } = card();
  const history = network.registerPlugin(undoRedo());
  const start = '<div class="card" id="c"><h1>&lt;Hi&gt;</h1><p>a</p>b</div>';
  expect(box.innerHTML).toBe(start);
  expect(['Element', 'TextNode', 'Attribute'].map((name) => network.findAgents({ name }).length)).toEqual([
    3, 3, 2,
  ]);
  expect(snapshot(top.value)).toEqual({ tag: 'div' });

  find('text', 'a').value = { text: 'A' };
  find('name', 'class').value.value = 'wide';
  network.removeAgent(find('name', 'id'));
  network.connectPorts(top.ports.attributes, Agent('Attribute', { name: 'lang', value: 'en' }).ports.main);
  const heading = find('tag', 'h1');
  network.disconnectPorts(heading.ports.main);
  network.connectPorts(find('tag', 'p').ports.children, heading.ports.main);
  heading.value.tag = 'b';
  network.connectPorts(Agent('TextNode', { text: 'c' }).ports.main, top.ports.children);
  expect(box.innerHTML).toBe('<div class="wide" lang="en"><p>A<b>&lt;Hi&gt;</b></p>bc</div>');
  top.value.tag = 'section';
  expect([box.firstChild.localName, box.firstChild === top.value.ref]).toEqual(['section', true]);

  while (history.undo());
  expect(box.isEqualNode(card().box), box.innerHTML).toBe(true);
});

test('any number of children and attributes, handlers and SVG', () => {
  const onClick = vi.fn();
  const many = [...Array(500).keys()];
  const { ref } = renderToGraph(Network('page'), {
    tag: 'svg',
    attrs: { onClick, ...Object.fromEntries(many.map((at) => [`data-${at}`, at])) },
    children: many.map((at) => ({ tag: 'text', attrs: { x: at }, text: `${at},` })),
  }).value;
  ref.dispatchEvent(new Event('click'));
  expect([ref.attributes.length, ref.textContent, onClick.mock.calls.length]).toEqual([500, `${many},`, 1]);
  expect(ref.lastChild.namespaceURI).toBe('http://www.w3.org/2000/svg');
});

test('a bad template adds nothing', () => {
  const network = Network('page');
  const loop = { tag: 'p', children: [] };
  loop.children.push(loop);
  const bad = [
    loop,
    null,
    { tag: 'a b' },
    { tag: 'p', attrs: { onclick: 'x' } },
    { tag: 'script', text: 'x' },
  ];
  for (const child of bad)
    expect(() => renderToGraph(network, { tag: 'div', children: ['a', child] })).toThrow(
      expect.objectContaining({ name: 'AnnetteError' }),
    );
  expect(network.getAllAgents()).toEqual([]);
});

test('the page stops following when the owner ends', () => {
  const { box, find } = root((dispose) => [card(), dispose()][0]);
  find('text', 'a').value.text = 'late';
  expect(box.querySelector('p').textContent).toBe('a');
});
