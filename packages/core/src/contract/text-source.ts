/** The ways in which an adapter's text binding can be told where its text lives. */
import { type Atom, type Getter, isAtom, type Setter, type WritableAtom } from '../contexts/atom.ts';
import { type Ctx, getDefaultCtx } from '../contexts/ctx.ts';
import { isSource, read, type Source } from '../contexts/source.ts';
import { fail } from '../errors.ts';
import { untrack } from '../signals/owner.ts';
import type { Readable, Signal } from '../signals/signal.ts';
import { isTracked } from '../values/shape.ts';
import { copy } from './containers.ts';

/** A signal, an agent or a writable atom whose whole value is a text. */
export type TextSource =
  Signal<string> | (Atom<string> & { write: (get: Getter, set: Setter, text: string) => unknown });

type Held<Holder> = NonNullable<
  Holder extends Atom<infer V> | Readable<infer V> | (() => infer V) ? V : Holder
>;

/** The keys that hold a text in a tracked object, or in the object that a source gives. */
export type TextKey<Holder> = {
  [K in keyof Held<Holder>]-?: string extends Held<Holder>[K] ? K : never;
}[keyof Held<Holder>];

type Fields = Record<PropertyKey, unknown> | null | undefined;

/** The text of `source`, or under `key` of the object that it is or gives. It is empty while that object is missing. */
export function textOf(source: object, key: PropertyKey | undefined, ctx: Ctx | undefined): Signal<string> {
  const isStore = isTracked(source);
  const refuse = (): never =>
    fail(
      'invalid-argument',
      'A text binding needs an agent, a signal, an atom or a tracked object, and no snapshot.',
    );
  if (!isStore && !isSource(source)) refuse();
  const whole = (): unknown => (isStore ? source : read(source as Source<unknown>, ctx));
  const replace = (value: unknown): unknown => {
    if (isAtom(source))
      return (ctx ?? getDefaultCtx()).set(source as WritableAtom<unknown, [unknown], unknown>, value);
    return (typeof source === 'object' && Reflect.set(source, 'value', value)) || refuse();
  };
  const peek = (): string => {
    const text = (key === undefined ? whole() : (whole() as Fields)?.[key]) ?? '';
    return typeof text === 'string'
      ? text
      : fail('invalid-argument', `A text binding needs a string, but found ${typeof text}. Check its key.`);
  };
  return {
    peek: () => untrack(peek),
    get value() {
      return peek();
    },
    set value(text) {
      const holder = whole() as Fields;
      if (key === undefined) replace(text);
      else if (isTracked(holder)) holder![key] = text;
      else if (holder) replace(Object.assign(copy(holder), { [key]: text }));
    },
  };
}
