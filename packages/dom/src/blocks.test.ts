// @vitest-environment happy-dom
import { ActionRule, Agent, effect, Network, signal } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import { expect, test, vi } from 'vitest';
import { createOptimizedDomSystem } from './index.ts';

const entries = (ids) => [...ids].map((id) => ({ id: id.toLowerCase(), data: id }));

function setUp() {
  const network = Network('page');
  const dom = createOptimizedDomSystem({ network });
  const Row = dom.createBlockTemplate('<p class="row"><a></a></p>', (root) => ({
    root,
    link: root.firstChild,
  }));
  const container = document.createElement('div');
  const [blocks, selection] = [new Map(), dom.SelectionManager({ selectedClass: 'on' })];
  const list = dom.createListManager({
    container,
    blockFactory: Row,
    activeBlocks: blocks,
    selectionManager: selection,
    getUpdates: ({ data }) => [{ key: 'link', type: 'text', value: data }],
  });
  const observer = new MutationObserver(() => {});
  observer.observe(container, { subtree: true, childList: true, attributes: true, characterData: true });
  const set = (ids) => (observer.takeRecords(), dom.updateList(list, entries(ids)), observer.takeRecords());
  return { network, dom, Row, container, blocks, selection, list, observer, set };
}

test('D3: a list patches what changed and moves what it must, among other content', () => {
  const { network, container, blocks, set } = setUp();
  container.append('[');
  set('abcde');
  container.append(']');
  expect(set('abcde')).toEqual([]);
  expect(new Set(set('abCde').map(({ target }) => target))).toEqual(
    new Set([blocks.get('c').value.edits.link]),
  );
  expect(set('eabCd').flatMap(({ addedNodes }) => [...addedNodes])).toEqual([blocks.get('e').value.root]);
  set('db<');
  expect([container.textContent, [...blocks.keys()]]).toEqual(['[db<]', ['d', 'b', '<']]);
  expect(network.findAgents({ name: 'Block' })).toHaveLength(3);
});

test('selection is a wire, touches two rows, and ends with its row', () => {
  const { network, dom, container, blocks, selection, observer, set } = setUp();
  set('abcd');
  dom.selectBlock(selection, blocks.get('a'));
  observer.takeRecords();
  blocks.get('c').value.edits.link.click();
  expect(observer.takeRecords().map(({ target }) => target.textContent)).toEqual(['a', 'c']);
  expect(container.querySelector('.on').textContent).toBe('c');
  expect(network.findConnections({ port: selection.ports.active })[0].destination).toBe(blocks.get('c'));
  const gone = blocks.get('c');
  set('ab');
  expect(network.isPortConnected(selection.ports.active)).toBe(false);
  expect(() => dom.selectBlock(selection, gone)).toThrow(/removed/);
});

test('undo reaches the page, and a bad list changes nothing', () => {
  const { network, dom, container, blocks, selection, set } = setUp();
  set('abc');
  dom.selectBlock(selection, blocks.get('b'));
  const before = container.innerHTML;
  const history = network.registerPlugin(undoRedo());
  set('Cad');
  history.undo();
  expect(container.innerHTML).toBe(before);
  expect(() => set('Axx')).toThrow(expect.objectContaining({ code: 'duplicate-key' }));
  expect([container.innerHTML, network.findAgents({ name: 'Block' }).length]).toEqual([before, 3]);
});

test('Update agents patch a block in order, leave nothing behind, and fire no other wire', () => {
  const { network, dom, Row } = setUp();
  const [a, b, fired] = [Agent('A', 0), Agent('B', 0), vi.fn()];
  network.addRule(ActionRule(a.ports.main, b.ports.main, fired));
  network.connectPorts(a.ports.main, b.ports.main);
  const block = Row();
  network.connectPorts(block.ports.patch, dom.Update({ key: 'link', value: 'old' }).ports.main);
  dom.updateBlock(
    block,
    { key: 'link', value: 'new' },
    { key: 'link', type: 'attribute', name: 'href', value: '/x' },
    { key: 'root', type: 'class', value: 'x y' },
    { key: 'root', type: 'class', name: 'z', value: true },
    { key: 'root', type: 'style', name: 'marginTop', value: '1px' },
    { key: 'root', type: 'field', name: 'title', value: 't' },
  );
  dom.updateBlock(block, { key: 'root', type: 'class', value: 'y' });
  expect(block.value.root.outerHTML).toBe(
    '<p class="row y z" style="margin-top: 1px;" title="t"><a href="/x">new</a></p>',
  );
  expect([network.findAgents({ name: 'Update' }), network.pending, fired.mock.calls]).toEqual([[], 1, []]);
  expect(() => dom.updateBlock(block, { key: 'lnk', value: 1 })).toThrow(/no node "lnk". It has: root, link/);
  expect(() =>
    dom.updateBlock(block, { key: 'link', type: 'attribute', name: 'onclick', value: 'x' }),
  ).toThrow(/cannot set/);
  expect(() => dom.createBlockTemplate('<p></p><p></p>', () => ({}))).toThrow(/one root/);
  expect(dom.createBlockTemplate('<p></p>', () => ({ label: null }))).toThrow(/no node for "label"/);
});

test('an effect can drive a list, and dispose leaves nothing', () => {
  const { network, dom, container, list, Row } = setUp();
  const ids = signal('ab');
  const run = vi.fn(() => dom.updateList(list, entries(ids.value)));
  const stop = effect(run);
  ids.value = 'Bc';
  expect([container.textContent, run.mock.calls.length]).toEqual(['Bc', 2]);
  stop();
  dom.dispose();
  expect([container.childNodes.length, network.getAllAgents()]).toEqual([0, []]);
  expect(Row).toThrow(expect.objectContaining({ code: 'disposed' }));
});

test("a list's factory gets the item, so rows can differ in kind", () => {
  const dom = createOptimizedDomSystem(Network('mixed'));
  const templates = {
    a: dom.createBlockTemplate('<a></a>', () => ({})),
    b: dom.createBlockTemplate('<b></b>', () => ({})),
  };
  const container = document.createElement('div');
  const list = dom.createListManager({
    container,
    blockFactory: ({ data }) => templates[data](),
    getUpdates: () => [],
  });
  dom.updateList(list, [
    { id: 1, data: 'b' },
    { id: 2, data: 'a' },
  ]);
  expect(container.innerHTML).toBe('<b></b><a></a>');
});
