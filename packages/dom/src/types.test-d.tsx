import { action, Agent, atom, Network, type Readable, signal } from '@annette/core';
import { expectTypeOf, test } from 'vitest';
import {
  type Bindable,
  createComponent,
  createElement,
  createOptimizedDomSystem,
  defineComponent,
  ErrorBoundary,
  For,
  type JSX,
  renderToGraph,
  Show,
  Suspense,
} from './index.ts';

const text = signal('');

test('elements take values and sources of the right type', () => {
  const save = action((_get, _set, event: SubmitEvent) => event.preventDefault());
  const reset = action(() => undefined);
  void (
    <form action="/x" noValidate onSubmit={save} onreset={reset} class={['a', { b: text }]}>
      <label for="a" htmlFor="a" style={{ top: 0, 'margin-top': text, display: () => false, '--x': 1 }} />
      <input
        value={text}
        disabled={atom(true)}
        tabindex={1}
        maxLength={() => 3}
        list="l"
        aria-label={text}
        autofocus
      />
      <input
        onKeyDown={(event) => expectTypeOf([event.key, event.currentTarget.value]).toEqualTypeOf<string[]>()}
      />
      <canvas ref={(node) => expectTypeOf(node).toEqualTypeOf<HTMLCanvasElement>()} />
      <p ref={signal<HTMLParagraphElement | undefined>(undefined)} role="note" field:scrollTop={1} />
      <select value={text} multiple />
      <td colspan={2} />
      <svg viewBox="0 0 1 1" children={<svg:path d={text} stroke-width={2} />} />
      <my-widget any="thing" on:myEvent={() => 1} />
      {Agent('Count', 1)}
      {atom('a')}
    </form>
  );
  // @ts-expect-error no such element
  void (<dvi />);
  // @ts-expect-error no such attribute
  void (<div href="/" />);
  // @ts-expect-error not a boolean
  void (<input disabled={text} />);
  // @ts-expect-error markup needs unsafeHTML
  void (<p innerHTML="" />);
  // @ts-expect-error a handler is not text
  void (<p onClick="go()" />);
  // @ts-expect-error an object cannot be shown
  void (<p>{{ a: 1 }}</p>);
});

test('control flow infers its items', () => {
  const items = atom([{ id: 1 }]);
  void (<For each={items}>{(item, index) => [item.id, index]}</For>);
  void (<For each={() => [{ id: 1 }]}>{(item) => item.id}</For>);
  void (
    <For each={items} by={(item) => item.id}>
      {(item) => void expectTypeOf(item).toEqualTypeOf<Readable<{ id: number }>>()}
    </For>
  );
  void (<Show when={signal<{ id: number } | null>(null)}>{(user) => user.value.id}</Show>);
  void (<Show when={() => text.value}>{(value) => value.value.length}</Show>);
  void (<ErrorBoundary fallback={(error, reset) => <p onClick={reset}>{String(error)}</p>} />);
});

test('components type their props', () => {
  const Counter = createComponent<
    { start: number; step?: number; onAdd?: (to: number) => void },
    { at: number }
  >({
    props: { start: 0, step: 1 },
    setup: ({ props }) => ({ at: props.start }),
  });
  createElement(Counter, { start: 1, onAdd: (to) => to.toFixed() });
  void (<Counter start={signal(1)} />);
  // @ts-expect-error start is missing
  void (<Counter />);
  const Item = defineComponent({
    props: { id: Number, text: String, done: false, onToggle: Function },
    setup: ({ props }) => ({ toggle: () => props.onToggle(props.id) }),
    render: (state, props) =>
      createElement('li', { className: props.done ? 'a' : '', onClick: state.toggle }, props.text),
  });
  void (<Item id={1} text={text} done onPicked={() => 1} />);
  // @ts-expect-error id is a number
  void (<Item id="1" />);
});

test('the graph and blocks need no casts', () => {
  const top = renderToGraph(Network('a'), { tag: 'p', children: [{ tag: 'text', text: 'a' }] });
  if (top.name === 'Element' && top.value.ref) expectTypeOf(top.value.ref).toEqualTypeOf<Element>();
  const dom = createOptimizedDomSystem(Network('b'));
  const Row = dom.createBlockTemplate<{ label: string }>('<p></p>', (root) => ({
    label: root.querySelector('b'),
  }));
  const list = dom.createListManager({
    container: document.body,
    blockFactory: Row,
    activeBlocks: new Map(),
    getUpdates: (item) => [{ key: 'label', value: item.data.label, type: 'text' }],
  });
  // @ts-expect-error the label is missing
  dom.updateList(list, [{ id: '1', data: {} }]);
});

test("a list's factory may take the item", () => {
  const dom = createOptimizedDomSystem(Network('mixed'));
  const Row = dom.createBlockTemplate<string>('<p></p>', () => ({}));
  dom.createListManager<string>({
    container: null,
    blockFactory: ({ data }) => (expectTypeOf(data).toBeString(), Row()),
    getUpdates: () => [],
  });
  type Options = Parameters<typeof dom.createListManager<string>>[0];
  expectTypeOf<Options['blockFactory']>().toBeCallableWith();
});

test('forms, capture listeners and promises', () => {
  const user = atom(async () => ({ name: 'Ada' }));
  const name = atom(async () => 'Ada');
  <select multiple value={signal(['a'])} defaultValue={['a']} />;
  <input
    defaultValue="a"
    defaultChecked
    controlled
    onClickCapture={(event) => expectTypeOf(event.clientX).toBeNumber()}
  />;
  <Suspense fallback="wait">
    <p title={name}>{name}</p>
    <Show when={user}>{(user) => void expectTypeOf(user.value).toEqualTypeOf<{ name: string }>()}</Show>
    <For each={atom(async () => [1])}>{(item) => void expectTypeOf(item).toBeNumber()}</For>
  </Suspense>;
  // @ts-expect-error Only a select takes several values.
  <input value={['a']} />;
  // @ts-expect-error A record cannot be shown, now or later.
  <p>{user}</p>;
});

declare module './index.ts' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- It is how TypeScript learns of a tag.
  namespace JSX {
    interface IntrinsicElements {
      'star-rating': { stars: number };
    }
  }
}

test("a component can take an element's props and read them, and a program can add tags", () => {
  const Lock = (_props: { on?: Bindable<boolean | null | undefined> }) => null;
  void ((props: JSX.IntrinsicElements['select']) => (
    <label attr:for={props.id}>
      <select {...props} />
      <input type="hidden" value={props.value} />
      <Lock on={props.disabled} />
    </label>
  ));
  <star-rating stars={3} />;
  // @ts-expect-error It takes a number.
  <star-rating stars="3" />;
});
