import { Agent, atom } from '@annette/core';
import { createAtomStore, reactiveComponent, useAction, useAgent, useAtom, useValue } from '../src/index.ts';

export const list = Agent('List', { items: [{ text: 'a' }, { text: 'b' }] });
export const count = atom(0);
export const { UserProvider, useUserStore } = createAtomStore({ name: 'Ada' }, { name: 'user' });
export const rendered = [];
const note = (text) => rendered.push(text);

function Item({ item }) {
  note(item.text);
  return <li>{item.text}</li>;
}

export function List() {
  const { items } = useAgent(list);
  return (
    <ul>
      <Item item={items[0]} />
      <Item item={items[1]} />
    </ul>
  );
}

export function Filtered() {
  const items = useValue(() => list.value.items.filter((item) => item.text));
  return <p>{items.map((item) => item.text).join()}</p>;
}

export function Counter({ step }) {
  const [value] = useAtom((get) => get(count) * step, [step]);
  const add = useAction((get, set) => set(count, get(count) + 1));
  return <button onClick={() => add()}>{value}</button>;
}

export function SpyBody({ ctx, label }) {
  return (
    <p>
      {label}
      {ctx.spy(count)}
      {ctx.spy(() => list.value.items[0]).text}
    </p>
  );
}
export const Spy = reactiveComponent(SpyBody);

export const Inline = reactiveComponent(() => <p>{list.value.items[0].text}</p>);

export function User({ label }) {
  const [name, setName] = useUserStore().use.name();
  const again = useUserStore().get.name();
  return (
    <button onClick={() => setName('Grace')}>
      {label}
      {name}
      {again}
    </button>
  );
}
