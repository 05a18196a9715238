/** Puts props on elements, and keeps them in step with their sources. */
import { effect, getOwner, isSource, onCleanup, type Readable, root, type Signal } from '@annette/core';
import { isThenable } from '@annette/core/internal';
import { isPending } from './awaiting.ts';
import { controls, LOADING, optionsChanged, restore } from './controls.ts';
import { listen } from './events.ts';
import { followReset } from './forms.ts';
import { building, whenPlaced } from './phase.ts';
import { Kind, type Prop, propOf } from './props.ts';
import { resolve, type Scope } from './scope.ts';
import { setProp, UNSET, valueOf } from './set-prop.ts';
import { isText } from './view.ts';

function bindRef(
  element: Element,
  ref: ((element: Element) => unknown) | Signal<Element | undefined>,
  scope: Scope,
): void {
  whenPlaced(() => {
    if (typeof ref === 'function') return ref(element);
    ref.value = element;
    return () => ref.peek() === element && (ref.value = undefined);
  }, scope.suspense);
}

function follow(element: Element, prop: Prop, given: unknown, scope: Scope): void {
  let last: unknown = UNSET;
  effect(() => {
    const value = valueOf(prop, given, scope);
    // The user may have changed a control since, so its state is compared with the control itself.
    if (value === last && prop.kind !== Kind.State) return;
    setProp(element, prop, value, last);
    // Only a signal whose `equals` says no repeats itself, and it means to.
    if (value === last && (given as Partial<Readable<unknown>>).peek?.() === value) restore(element);
    if (last !== UNSET) scope.updated?.();
    last = value;
  });
}

export function bindProp(element: Element, prop: Prop, given: unknown, scope: Scope): void {
  const { kind } = prop;
  if (kind === Kind.Ignored || given == null) return;
  if (kind === Kind.Event) {
    if (given !== false) listen(element, prop, given, scope);
  } else if (kind === Kind.Ref) bindRef(element, given as Signal<Element | undefined>, scope);
  else if (typeof given === 'string') setProp(element, prop, given, UNSET);
  else if (!isText(given) && (kind === Kind.Class || kind === Kind.Style || isSource(given)))
    follow(element, prop, given, scope);
  else setProp(element, prop, valueOf(prop, given, scope), UNSET);
  if (kind >= Kind.Field) tieControl(element, prop.name, given, scope);
}

/** The scope of a select's options. They may arrive after its value, which must then be set again. */
export function scopeOfOptions(select: HTMLSelectElement, scope: Scope): Scope {
  return { ...scope, updated: () => (optionsChanged(select), scope.updated?.()) };
}

/** Tells a control where its state comes from, for as long as the current owner lasts. */
export function tieControl(
  element: Element,
  name: string,
  given: unknown,
  scope: Scope,
  shared = false,
): void {
  const control = controls.get(element);
  if (control?.name === name && isSource(given)) {
    const plain = { ...scope, suspense: undefined };
    const read = (control.read = () => {
      const value = resolve(given, plain, false);
      return isPending(value) ? LOADING : resolve(isThenable(value) ? () => value : value, plain, true);
    });
    control.shared = shared;
    onCleanup(() => control.read === read && (control.read = undefined));
  }
  if (control?.read || element.localName === 'select')
    whenPlaced(
      () => (element as HTMLInputElement).form?.addEventListener('reset', followReset, true),
      scope.suspense,
    );
}

/** A `null` leaves a field's own text alone, but one with none can be bound to it. */
function isEmptyField(element: Element): boolean {
  return 'selectionStart' in element && !(element as HTMLInputElement).value;
}

/** Binds a set of props that may itself change. `extra` are those of them that `$props` gave. */
export function bindSpread(
  element: Element,
  props: () => Map<string, unknown>,
  scope: Scope,
  extra?: Readable<Map<string, unknown>>,
): void {
  // A handler may be replaced while its element stays.
  const owner = getOwner();
  const bound = new Map<string, { given: unknown; unbind(): void }>();
  const bind = (key: string, prop: Prop, given: unknown): (() => void) =>
    root((unbind) => {
      if (prop.kind !== Kind.Event || !given) bindProp(element, prop, given, scope);
      else {
        const listener = listen(element, prop, given, scope, owner);
        onCleanup(() => element.removeEventListener(prop.name, listener, prop.capture));
      }
      if (prop.kind >= Kind.Field && !isSource(given) && extra?.peek().has(key)) {
        if (given === null && isEmptyField(element)) setProp(element, prop, null, UNSET);
        tieControl(element, prop.name, () => props().get(key), scope, true);
      }
      return unbind;
    });
  onCleanup(() => bound.forEach(({ unbind }) => unbind()));
  let first = true;
  effect(() => {
    const entries = [...props()].map(([key, given]) => ({ key, given, prop: propOf(key) }));
    const next = new Map(entries.map(({ key, given }) => [key, given]));
    building(() => {
      for (const [key, { given, unbind }] of bound) {
        if (next.get(key) === given) continue;
        const prop = propOf(key);
        bound.delete(key);
        unbind();
        // A new binding knows nothing of the old one, so what it would not overwrite is cleared here.
        if (prop.kind === Kind.Class || prop.kind === Kind.Style) element.removeAttribute(prop.name);
        else if (next.get(key) == null && given !== null) setProp(element, prop, undefined, given);
      }
      // Fields go last, as in `buildElement`.
      entries.sort((a, b) => +(a.prop.kind >= Kind.Field) - +(b.prop.kind >= Kind.Field));
      for (const { key, given, prop } of entries) {
        if ((given != null || (given === null && key === 'value')) && !bound.has(key))
          bound.set(key, { given, unbind: bind(key, prop, given) });
      }
    });
    if (!first) scope.updated?.();
    first = false;
  });
}
