// @vitest-environment happy-dom
import { action, atom, createCtx, signal } from '@annette/core';
import { expect, test, vi } from 'vitest';
import {
  createComponent,
  createElement,
  defineComponent,
  ErrorBoundary,
  render,
  renderToString,
} from './index.ts';

function counter(log) {
  return createComponent({
    name: 'Counter',
    props: { start: 0, step: 1 },
    setup({ props, emit, onEffect, onCleanup }) {
      const count = signal(props.start);
      onEffect(() => void log.push(`effect ${count.value}`));
      onCleanup(() => log.push('cleanup'));
      return { count, add: () => emit('count-changed', (count.value += props.step)) };
    },
    render: ({ count, add }) => createElement('button', { onClick: add, title: count }, count),
    hooks: Object.fromEntries(
      ['onMounted', 'onUpdated', 'onUnmounted'].map((hook) => [hook, () => log.push(hook)]),
    ),
  });
}

test('a component has defaults, reactive props, events, effects and hooks', () => {
  const [log, step, box] = [[], signal(undefined), document.createElement('div')];
  const onCountChanged = (count) => log.push(`emitted ${count}`);
  const unmount = render(createElement(counter(log), { start: 5, step, onCountChanged }), box);
  expect(log.splice(0)).toEqual(['effect 5', 'onMounted']);
  box.firstChild.click();
  expect(log.splice(0)).toEqual(['emitted 6', 'effect 6', 'onUpdated']);
  step.value = 10;
  box.firstChild.click();
  expect(box.textContent).toBe('16');
  unmount();
  expect(log.slice(3)).toEqual(['cleanup', 'onUnmounted']);
});

test('a server runs setup and cleanups, but no effect or hook', () => {
  const log = [];
  expect(renderToString(createElement(counter(log)))).toBe('<button title="0">0</button>');
  expect(log).toEqual(['cleanup']);
});

test('a component with no render shows nothing, and its hooks run', () => {
  const [onMounted, box] = [vi.fn(), document.createElement('div')];
  render(createElement(createComponent({ setup: () => ({}), hooks: { onMounted } })), box);
  expect([box.innerHTML, onMounted.mock.calls.length]).toEqual(['', 1]);
});

test('render runs again for a prop that it read, declared types are checked, and emit can run an action', () => {
  const Item = defineComponent({
    name: 'Item',
    props: { text: String, done: Boolean },
    setup: ({ emit }) => ({ toggle: () => emit('toggle') }),
    render: (state, props) =>
      createElement(
        'li',
        { className: props.done ? 'done' : '', onClick: state.toggle },
        props.text,
        props.children,
      ),
  });
  const [done, ctx, box] = [atom(false), createCtx(), document.createElement('ul')];
  const toggle = action((get, set) => set(done, !get(done)));
  render(<Item text="a" done={done} onToggle={toggle} children="!" />, box, { ctx });
  expect(box.innerHTML).toBe('<li>a!</li>');
  box.firstChild.click();
  expect(box.innerHTML).toBe('<li class="done">a!</li>');
  expect(() => render(<Item text={1} />, box)).toThrow('Prop "text" of Item must be a String, not number.');
});

test('onError takes errors of setup and of effects, and may pass them on', () => {
  const [level, errors, box] = [signal(0), [], document.createElement('div')];
  const Fragile = createComponent({
    setup({ props, onEffect }) {
      if (props.early) throw 'setup';
      onEffect(() => {
        if (level.value) throw new Error(`level ${level.value}`);
      });
    },
    render: () => 'fine',
    hooks: {
      onError(error) {
        if (errors.push(error.message) > 2) throw error;
      },
    },
  });
  render(<ErrorBoundary fallback="down" children={[<Fragile early />, <Fragile />]} />, box);
  level.value = 1;
  expect([box.textContent, errors]).toEqual(['fine', ['setup', 'level 1']]);
  level.value = 2;
  expect(box.textContent).toBe('down');
});
