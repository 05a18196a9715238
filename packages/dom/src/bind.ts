/** Puts props on elements, and keeps them in step with their sources. */
import {
  batch,
  effect,
  getDefaultCtx,
  getOwner,
  isSource,
  onCleanup,
  read,
  root,
  runWithOwner,
  type Signal,
  untrack,
  type WritableAtom,
} from '@annette/core';
import { Owners } from '@annette/core/internal';
import { building, whenPlaced } from './phase.ts';
import {
  attributeText,
  checkContent,
  checkHandler,
  classText,
  Kind,
  type Prop,
  propOf,
  refusesUrl,
  styleOf,
} from './props.ts';
import { resolve, type Scope } from './scope.ts';
import { isText, type Props, textOf } from './view.ts';

type Style = ReturnType<typeof styleOf>;

const UNSET = /* @__PURE__ */ Symbol();

function setAttribute(element: Element, name: string, text: string | null): void {
  if (text === null) element.removeAttribute(name);
  else if (name.startsWith('xlink:')) element.setAttributeNS('http://www.w3.org/1999/xlink', name, text);
  else element.setAttribute(name, text);
}

/** Touches only the declarations that changed, so those set by other code stay. */
function setStyle({ style }: HTMLElement, next: Style, last: unknown): void {
  if (typeof next === 'string') return void (style.cssText = next);
  if (typeof last === 'string') style.cssText = '';
  const before = last instanceof Map ? (last as Map<string, string>) : undefined;
  for (const name of before?.keys() ?? []) if (!next.has(name)) style.removeProperty(name);
  for (const [name, text] of next) {
    if (before?.get(name) === text) continue;
    const value = text.replace(/!important\s*$/, '');
    style.setProperty(name, value, value === text ? '' : 'important');
  }
}

function setState(element: Element, prop: Prop, value: unknown): void {
  const { name } = prop;
  const fields = element as unknown as Props;
  if (name === 'value' ? !/^(input|textarea|select)$|-/.test(element.localName) : !(name in element))
    return setAttribute(element, name, attributeText(prop, value));
  const next = name !== 'value' ? !!value : element.localName.includes('-') ? value : String(value ?? '');
  // Assigning the same text would move the caret.
  if (fields[name] !== next) fields[name] = next;
}

function setField(element: Element, prop: Prop, value: unknown): void {
  if (/^(text|textContent|innerText)$/.test(prop.name)) checkContent(element.localName);
  // The `data` or `values` of a custom element is no URL, and may be too large to print.
  const isData = element.localName.includes('-') && typeof value === 'object';
  if (isData || !refusesUrl(prop, value)) (element as unknown as Props)[prop.name] = value;
  else element.removeAttribute(prop.name);
}

/** `given` as `setProp` takes it. */
export function valueOf({ kind }: Prop, given: unknown, scope: Scope): unknown {
  if (kind === Kind.Class) return classText(given, scope);
  if (kind === Kind.Style) return styleOf(given, scope);
  // Read once only, so that a field can be given a function or a signal: `field:format={() => format}`.
  return kind === Kind.Field && isSource(given) ? read(given, scope.ctx) : resolve(given, scope);
}

export function setProp(element: Element, prop: Prop, value: unknown, last: unknown): void {
  switch (prop.kind) {
    case Kind.Attribute:
      return setAttribute(element, prop.name, attributeText(prop, value));
    case Kind.Class:
      if (value || last !== UNSET) setAttribute(element, 'class', (value as string) || null);
      return;
    case Kind.Style:
      return setStyle(element as HTMLElement, value as Style, last);
    case Kind.State:
      return setState(element, prop, value);
    case Kind.Field:
      return setField(element, prop, value);
    case Kind.Html:
      if (element.localName === 'iframe') element.setAttribute('srcdoc', textOf(value));
      else element.innerHTML = textOf(value);
  }
}

function listen(element: Element, type: string, handler: unknown, scope: Scope): (event: Event) => void {
  checkHandler(type, handler);
  const owner = getOwner();
  const listener = (event: Event): void => {
    // Removing a focused field fires events at it.
    if (Owners.hasEnded(owner)) return;
    const ctx = scope.ctx ?? getDefaultCtx();
    const call = (): unknown =>
      typeof handler === 'function'
        ? handler(event, ctx)
        : ctx.set(handler as WritableAtom<unknown, [Event], unknown>, event);
    // An effect may have dispatched the event, and must not come to own or track what the handler does.
    batch(() => runWithOwner(undefined, call));
  };
  element.addEventListener(type, listener);
  return listener;
}

function bindRef(element: Element, ref: ((element: Element) => unknown) | Signal<Element | undefined>): void {
  whenPlaced(() => {
    if (typeof ref === 'function') return ref(element);
    ref.value = element;
    return () => ref.peek() === element && (ref.value = undefined);
  });
}

function follow(element: Element, prop: Prop, given: unknown, scope: Scope): void {
  let last: unknown = UNSET;
  effect(() => {
    const value = valueOf(prop, given, scope);
    // The user may have changed a control since, so its state is compared with the control itself.
    if (value === last && prop.kind !== Kind.State) return;
    setProp(element, prop, value, last);
    if (last !== UNSET) scope.updated?.();
    last = value;
  });
}

export function bindProp(element: Element, prop: Prop, given: unknown, scope: Scope): void {
  const { kind } = prop;
  if (kind === Kind.Ignored || given == null) return;
  if (kind === Kind.Event) {
    if (given !== false) listen(element, prop.name, given, scope);
  } else if (kind === Kind.Ref) bindRef(element, given as Signal<Element | undefined>);
  else if (typeof given === 'string') setProp(element, prop, given, UNSET);
  else if (!isText(given) && (kind === Kind.Class || kind === Kind.Style || isSource(given)))
    follow(element, prop, given, scope);
  else setProp(element, prop, valueOf(prop, given, scope), UNSET);
}

/** The scope of a select's options. They may arrive after its value, which must then be set again. */
export function scopeOfOptions(select: Element, value: unknown, scope: Scope): Scope {
  const updated = (): void => {
    untrack(() => setState(select, propOf('value'), resolve(value, scope)));
    scope.updated?.();
  };
  return isSource(value) ? { ...scope, updated } : scope;
}

/** Binds a set of props that may itself change. */
export function bindSpread(element: Element, props: () => Map<string, unknown>, scope: Scope): void {
  const bound = new Map<string, { given: unknown; unbind(): void }>();
  const bind = (prop: Prop, given: unknown): (() => void) =>
    root((unbind) => {
      if (prop.kind !== Kind.Event || !given) bindProp(element, prop, given, scope);
      else {
        const listener = listen(element, prop.name, given, scope);
        onCleanup(() => element.removeEventListener(prop.name, listener));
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
        else if (next.get(key) == null) setProp(element, prop, undefined, given);
      }
      // Fields go last, as in `buildElement`.
      entries.sort((a, b) => +(a.prop.kind >= Kind.Field) - +(b.prop.kind >= Kind.Field));
      for (const { key, given, prop } of entries) {
        if (given != null && !bound.has(key)) bound.set(key, { given, unbind: bind(prop, given) });
      }
    });
    if (!first) scope.updated?.();
    first = false;
  });
}
