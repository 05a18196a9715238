// @vitest-environment happy-dom
import {
  action,
  Agent,
  atom,
  computed,
  createCtx,
  effect,
  onCleanup,
  onObserved,
  signal,
} from '@annette/core';
import { createMemoryHistory, route, startRouter } from '@annette/router';
import { afterEach, expect, test, vi } from 'vitest';
import { collected } from '../../../tooling/collect.ts';
import {
  afterMount,
  createContext,
  ErrorBoundary,
  For,
  mount,
  render,
  Show,
  useContext,
  useCtx,
} from './index.ts';

function show(view, options?) {
  const box = document.body.appendChild(document.createElement('main'));
  const unmount = mount(box, view, options);
  return { box, unmount, $: (selector) => box.querySelector(selector) };
}
const code = (code) => expect.objectContaining({ code });
const boom = (message = 'boom') => {
  throw new Error(message);
};

afterEach(() => {
  document.body.replaceChildren();
  vi.restoreAllMocks();
});

test('D1: every kind of source binds to text, in place, and a component runs once', () => {
  const ctx = createCtx();
  const [count, name, agent, word] = [signal(0), atom('a'), Agent('Box', { size: 1 }), Agent('Word', 'w')];
  const App = vi.fn(() => (
    <p>
      {count}|{computed(() => count.value * 2)}|{name}|{() => agent.value.size}|{word}|
      {[null, false, true, 0, 1n]}
    </p>
  ));
  const { box } = show(<App />, { ctx });
  const nodes = [...box.firstChild.childNodes];
  expect(box.innerHTML).toBe('<p>0|0|a|1|w|true01</p>');
  count.value = 2;
  ctx.set(name, 'b');
  agent.value.size++;
  word.value = 'x';
  expect(box.innerHTML).toBe('<p>2|4|b|2|x|true01</p>');
  expect([...box.firstChild.childNodes].every((node, at) => node === nodes[at])).toBe(true);
  expect(App).toHaveBeenCalledTimes(1);
});

test('a child changes between text, views, arrays, nodes and nothing, and a view that stays keeps its nodes', () => {
  const child = signal(null);
  const { box, $ } = show(<>[{child}]</>);
  const kept = <b>kept</b>;
  const fragment = document.createDocumentFragment();
  fragment.append('f', 'g');
  const seen = ['t', <i />, '', ['a', [kept, 'a']], 5, fragment, [], signal('s'), undefined].map((next) => {
    child.value = next;
    return box.innerHTML.slice(1, -1);
  });
  expect(seen).toEqual(['t', '<i></i>', '', 'a<b>kept</b>a', '5', 'fg', '', 's', '']);
  child.value = [kept];
  const node = $('b');
  child.value = [<i />, kept];
  expect($('b')).toBe(node);
});

test('two places can swap nodes that the user made', () => {
  const [a, b] = ['a', 'b'].map((tag) => document.createElement(tag));
  const flip = signal(false);
  const { box } = show([() => (flip.value ? b : a), () => (flip.value ? a : b)]);
  flip.value = true;
  expect(box.innerHTML).toBe('<b></b><a></a>');
});

test('attributes, fields, classes and styles follow their sources', () => {
  const on = signal(true);
  const format = () => 'x';
  const { $ } = show(
    <input
      disabled={on}
      aria-hidden={on}
      title={() => (on.value ? 'yes' : null)}
      class={['a', { b: on, c: () => !on.value }, () => on.value && 'd']}
      style={{ top: 0, marginLeft: '1px', display: () => on.value && 'none', '--myGap': '2px !important' }}
      checked={on}
      value={() => (on.value ? 'v' : undefined)}
      field:tabIndex={() => +on.value}
      field:format={() => format}
    />,
  );
  const input = $('input');
  const state = () => [
    ...['disabled', 'aria-hidden', 'title', 'class'].map((name) => input.getAttribute(name)),
    ...[input.style.display, input.checked, input.value, input.tabIndex],
  ];
  expect(state()).toEqual(['', 'true', 'yes', 'a b d', 'none', true, 'v', 1]);
  expect([input.style.marginLeft, input.style.getPropertyPriority('--myGap')]).toEqual(['1px', 'important']);
  input.value = 'typed';
  input.style.color = 'red';
  on.value = false;
  expect(state()).toEqual([null, 'false', null, 'a c', '', false, '', 0]);
  expect([input.style.color, input.format]).toEqual(['red', format]);
});

test('a select takes its value after its options', () => {
  const { $ } = show(
    <select value="b">
      <For each={['a', 'b']}>{(name) => <option value={name}>{name}</option>}</For>
    </select>,
  );
  expect($('select').value).toBe('b');
});

test('a select takes its value again when its options arrive', () => {
  const names = signal([]);
  const options = <For each={names}>{(name) => <option value={name}>{name}</option>}</For>;
  const { $ } = show(<select value={signal('b')}>{options}</select>);
  names.value = ['a', 'b', 'c'];
  expect($('select').value).toBe('b');
});

test('a mount inside a component is a portal: it inherits contexts, and ends with it', () => {
  const [Theme, ctx, name, far] = [createContext(''), createCtx(), atom(''), document.createElement('div')];
  ctx.set(name, '!');
  const Portal = () => void mount(far, [() => useContext(Theme), name]);
  const { unmount } = show(<Theme.Provider value="dark" children={<Portal />} />, { ctx });
  expect(far.textContent).toBe('dark!');
  unmount();
  expect(far.childNodes).toHaveLength(0);
});

test('a handler is a function or an action, is batched, and falls silent on unmount', () => {
  const ctx = createCtx();
  const [count, last, seen] = [signal(0), atom(''), []];
  const twice = (_event, given) => (seen.push(given === ctx), count.value++, count.value++);
  const note = action((_get, set, event) => set(last, event.type));
  const stop = effect(() => void seen.push(count.value));
  const { $, unmount } = show(<button onClick={twice} on:myEvent={note} onblur={false} />, { ctx });
  const button = $('button');
  button.click();
  button.dispatchEvent(new Event('myEvent'));
  unmount();
  button.click();
  expect([seen, ctx.get(last)]).toEqual([[0, true, 2], 'myEvent']);
  stop();
});

test('$props adds, changes and takes away props, and what it overrode comes back', () => {
  const [first, second, title] = [vi.fn(), vi.fn(), signal('t')];
  const extra = signal({ id: 'x', class: 'over', title, onClick: first, style: { top: '1px' } });
  const { $ } = show(<p class="own" $props={[extra, { lang: 'en' }]} />);
  const attributes = () => Object.fromEntries([...$('p').attributes].map(({ name, value }) => [name, value]));
  title.value = 'u';
  expect(attributes()).toEqual({ id: 'x', class: 'over', title: 'u', lang: 'en', style: 'top: 1px;' });
  extra.value = { onClick: second, style: { left: '2px' } };
  title.value = 'v';
  $('p').click();
  expect(attributes()).toEqual({ class: 'own', lang: 'en', style: 'left: 2px;' });
  expect([first.mock.calls.length, second.mock.calls.length]).toEqual([0, 1]);
});

test('refs and afterMount run once the nodes are in the page, and clean up before they leave', () => {
  const [log, open, held] = [[], signal(false), signal(undefined)];
  const ref = (node) => (log.push(`ref ${node.isConnected}`), () => log.push(`end ${node.isConnected}`));
  const Panel = () => {
    afterMount(() => void log.push(`mounted ${held.value.localName}`));
    return <p ref={ref} />;
  };
  show(
    <div ref={held}>
      <Show when={open}>
        <Panel />
      </Show>
    </div>,
  ).unmount();
  expect(held.value).toBe(undefined);
  show([<div ref={held} />, () => open.value && <Panel />]);
  open.value = true;
  open.value = false;
  expect(log).toEqual(['mounted div', 'ref true', 'end true']);
});

test('SVG follows from the place, through components and later content', () => {
  const late = signal(null);
  const Link = () => <a xlink:href="#x" />;
  const { box, $ } = show([
    <svg viewBox="0 0 1 1" class="icon">
      <Link />
      {late}
      <foreignObject>
        <p />
      </foreignObject>
    </svg>,
    <svg:path />,
  ]);
  late.value = <title />;
  mount($('svg'), <circle />);
  expect([...box.querySelectorAll('*')].map((node) => node.namespaceURI.endsWith('svg'))).toEqual([
    ...[true, true, true, true],
    ...[false, true, true],
  ]);
  expect($('a').getAttributeNS('http://www.w3.org/1999/xlink', 'href')).toBe('#x');
});

test('context reaches children that are built later, and only those inside', () => {
  const Theme = createContext('plain');
  const ctx = createCtx();
  const items = signal([]);
  const Label = () => `${useContext(Theme)}${useCtx() === ctx ? '.' : '?'}`;
  const { box } = show(
    <>
      <Theme.Provider value="dark">
        <For each={items}>{() => <Label />}</For>
        <Theme.Provider value="red">{() => useContext(Theme)}</Theme.Provider>
      </Theme.Provider>
      <Label />
    </>,
    { ctx },
  );
  items.value = [1];
  expect(box.textContent).toBe('dark.redplain.');
  expect(() => useContext(Theme)).toThrow(code('outside-view'));
});

test('Show builds only when the condition turns, and its content never sees a falsy value', () => {
  const user = signal({ name: 'a' });
  const content = vi.fn((user) => <b>{() => user.value.name}</b>);
  const { box } = show(
    <Show when={user} fallback="nobody">
      {(user) => content(user)}
    </Show>,
  );
  user.value = { name: 'b' };
  expect([box.textContent, content.mock.calls.length]).toEqual(['b', 1]);
  user.value = null;
  expect(box.textContent).toBe('nobody');
  user.value = { name: 'c' };
  expect(box.textContent).toBe('c');
});

test('For follows a tracked array, with indexes and a fallback', () => {
  const list = Agent('List', [{ name: 'a' }, { name: 'b' }]);
  const row = vi.fn((item, index) => [index, () => item.value ?? item.name]);
  const { box } = show(
    <For each={list} fallback="none">
      {row}
    </For>,
  );
  list.value.unshift({ name: 'c' });
  list.value.reverse();
  list.value[0].name = 'B';
  expect([box.textContent, row.mock.calls.length]).toEqual(['0B1a2c', 3]);
  list.value.length = 0;
  expect(box.textContent).toBe('none');
});

test('For with by keeps a row whose item was replaced', () => {
  const items = signal([{ id: 1, name: 'a' }]);
  const { box, $ } = show(
    <For each={items} by={(item) => item.id}>
      {(item) => <p id={`p${item.value.id}`}>{() => item.value.name}</p>}
    </For>,
  );
  const node = $('#p1');
  items.value = [
    { id: 2, name: 'b' },
    { id: 1, name: 'A' },
  ];
  expect([box.textContent, $('#p1') === node]).toEqual(['bA', true]);
});

test('a row that throws leaves the list as it was, and a cleanup that throws stops no other', () => {
  const [items, ended] = [signal([1, 2]), []];
  const row = (item) => {
    onCleanup(() => (ended.push(item), item === 1 && boom('cleanup')));
    return item === 4 ? boom() : item;
  };
  const { box } = show(<For each={items}>{row}</For>);
  expect(() => (items.value = [3, 2, 4])).toThrow('boom');
  expect([box.textContent, ended.splice(0)]).toEqual(['12', [4, 3]]);
  expect(() => (items.value = [5])).toThrow('cleanup');
  expect([box.textContent, ended]).toEqual(['5', [1, 2]]);
});

test.each(['build', 'text', 'attribute', 'effect', 'row', 'ref'])(
  'a boundary catches an error in %s, and resets',
  (place) => {
    const broken = signal(place === 'build' || place === 'ref');
    const check = (where) => (where === place && broken.value ? boom(where) : 'ok');
    const ended = vi.fn();
    const Child = () => {
      onCleanup(ended);
      check('build');
      effect(() => void check('effect'));
      return (
        <p title={() => check('attribute')} ref={() => check('ref')}>
          {() => check('text')}
          <For each={() => [broken.value]}>{() => void check('row')}</For>
        </p>
      );
    };
    const { box, $ } = show(
      <ErrorBoundary fallback="outer">
        -
        <ErrorBoundary fallback={(error, reset) => <button onClick={reset}>{error.message}</button>}>
          <Child />
        </ErrorBoundary>
      </ErrorBoundary>,
    );
    broken.value = true;
    expect([box.textContent, ended.mock.calls.length]).toEqual([`-${place}`, 1]);
    broken.value = false;
    $('button').click();
    expect(box.textContent).toBe('-ok');
  },
);

test('a fallback that throws goes to the next boundary, and with none a failed mount leaves nothing', () => {
  const broken = signal(false);
  const { box } = show(
    <ErrorBoundary fallback={(error) => error.message}>
      <ErrorBoundary fallback={() => boom('fallback')}>{() => broken.value && boom()}</ErrorBoundary>
    </ErrorBoundary>,
  );
  broken.value = true;
  expect(box.textContent).toBe('fallback');
  const empty = document.createElement('div');
  for (const view of [[<p />, () => boom()], <p ref={() => boom()} />])
    expect(() => mount(empty, view)).toThrow('boom');
  expect(empty.childNodes).toHaveLength(0);
});

test('D2: unmounting runs each cleanup once, and leaves no subscription, node or reference', async () => {
  const [source, name, ctx, ended] = [signal(1), atom('a'), createCtx(), []];
  const watching = new Set();
  onObserved(source, () => (watching.add(source), () => watching.delete(source)));
  name.onMount = () => (watching.add(name), () => watching.delete(name));
  const Leaf = ({ id }) => {
    onCleanup(() => ended.push(id));
    return <i title={source} class={{ a: name }} $props={() => ({ id: source })} children={[source, name]} />;
  };
  const box = document.createElement('div');
  const unmount = mount(
    box,
    <ErrorBoundary fallback="">
      <For each={() => [source.value, 'b']}>
        {(id) => <Show when={source}>{() => <Leaf id={id} />}</Show>}
      </For>
    </ErrorBoundary>,
    { ctx },
  );
  source.value = 2;
  expect([watching.size, ended]).toEqual([2, [1]]);
  unmount();
  unmount();
  expect([watching.size, ended.sort(), box.childNodes.length]).toEqual([0, [1, 2, 'b'], 0]);

  const items = signal([{}]);
  const ref = new WeakRef(items.value[0]);
  show(<For each={items}>{(item) => () => source.value + Object.keys(item).length}</For>);
  items.value = [];
  expect(await collected(ref)).toBe(true);
});

test('render replaces the content and the last render, unless the new view fails', () => {
  const box = document.createElement('div');
  box.innerHTML = 'from the server';
  const ended = vi.fn();
  const First = () => (onCleanup(ended), 'first');
  render(<First />, box);
  expect(() => render(() => boom(), box)).toThrow('boom');
  expect([box.textContent, ended.mock.calls.length]).toEqual(['first', 0]);
  render('second', box);
  expect([box.textContent, ended.mock.calls.length]).toEqual(['second', 1]);
});

test('a layout keeps its nodes while its outlet changes', () => {
  const ctx = createCtx();
  const layout = route({ render: ({ outlet }) => <nav>{outlet}</nav> });
  const user = layout.route({ path: 'user/:id', render: ({ params }) => <b>{() => params().id}</b> });
  const about = layout.route({ path: 'about', render: () => 'about' });
  startRouter({ ctx, history: createMemoryHistory('/user/1') });
  const { box, $ } = show(layout.render, { ctx });
  const [nav, b] = [$('nav'), $('b')];
  ctx.set(user.go, { id: 2 });
  expect([box.textContent, $('b') === b]).toEqual(['2', true]);
  ctx.set(about.go);
  expect([box.textContent, $('nav') === nav]).toEqual(['about', true]);
});

test('what cannot be shown is an error that says why', () => {
  const Missing = undefined;
  expect(() => show(<p>{{ type: 'img', props: {} }}</p>)).toThrow(/Cannot show \[object Object\]/);
  expect(() => show(Promise.resolve())).toThrow(/a promise/);
  expect(() => <Missing />).toThrow(/Check its import/);
  expect(() => show(<For each={5}>{String}</For>)).toThrow(/needs an array/);
  expect(() => show(<For each={[]} />)).toThrow(/needs one child/);
  expect(() => mount(null, 'x')).toThrow(code('invalid-argument'));
});
