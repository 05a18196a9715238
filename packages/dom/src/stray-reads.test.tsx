// @vitest-environment happy-dom
import { Agent, atom, computed, effect, read, signal, untrack } from '@annette/core';
import { route } from '@annette/router';
import { afterEach, expect, test, vi } from 'vitest';
import { defineComponent, ErrorBoundary, For, mount, Show, Suspense } from './index.ts';

const [agent, count, name] = [Agent('Counter', { n: 1 }), signal(0), atom('a')];

function warningsOf(view) {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  mount(document.createElement('div'), view)();
  return warn.mock.calls.flat();
}

afterEach(() => vi.restoreAllMocks());

test('a component that reads state in its body is warned of once, by name and with the fix', () => {
  const Text = () => <p>{agent.value.n}</p>;
  const Condition = () => <Show when={count.value > 0} />;
  const Name = () => read(name);
  const warnings = warningsOf([<Text />, <Text />, <Condition />, <Name />]);
  expect(warnings.map((text) => text.split(' ')[0])).toEqual(['<Text>', '<Condition>', '<Name>']);
  expect(warnings[0]).toContain('{() => agent.value.n}');
});

test('bindings, effects, writes, links and reads that say they are meant are not', () => {
  const about = route('about');
  const Options = defineComponent({ props: { n: Number }, render: (_state, props) => props.n });
  const Fine = () => {
    const double = computed(() => agent.value.n * 2);
    effect(() => void count.value);
    count.value = count.peek() + untrack(() => agent.value.n) + double.peek();
    return (
      <ErrorBoundary fallback="">
        <Suspense>
          <Show when={double}>{(n) => <a href={about.path()}>{n}</a>}</Show>
          <For each={() => [agent.value.n]}>{() => <Options n={count} />}</For>
        </Suspense>
      </ErrorBoundary>
    );
  };
  expect(warningsOf(<Fine />)).toEqual([]);
});
