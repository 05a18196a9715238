/** Writes one value of one prop to an element. */
import { isSource, read } from '@annette/core';
import { adopter } from './adopter.ts';
import { changeBounds, setControl, setDefault } from './controls.ts';
import { setCustom, setCustomProperty } from './custom.ts';
import {
  attributeText,
  checkContent,
  classText,
  fieldText,
  isData,
  Kind,
  type Prop,
  propOf,
  refusesUrl,
  styleOf,
  SVG,
} from './props.ts';
import { resolve, type Scope } from './scope.ts';
import { isText, type Props, textOf } from './view.ts';

type Style = ReturnType<typeof styleOf>;

/** The last value of a prop that has had none. */
export const UNSET = /* @__PURE__ */ Symbol();

function setAttribute(element: Element, name: string, text: string | null): void {
  // Setting a frame's address again would reload it.
  if (adopter?.agrees(element, name, text)) return;
  if (text === null) element.removeAttribute(name);
  else if (name.startsWith('xlink:')) element.setAttributeNS('http://www.w3.org/1999/xlink', name, text);
  else if (name.startsWith('xml:'))
    element.setAttributeNS('http://www.w3.org/XML/1998/namespace', name, text);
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

function setState(element: Element, prop: Prop, value: unknown, isDefault: boolean): void {
  const { name } = prop;
  const { localName, type } = element as HTMLInputElement;
  const isControl = localName === 'input' || localName === 'textarea' || localName === 'select';
  // The value of these is their attribute, and no user changes it.
  const isLabel = name === 'value' && /^(checkbox|radio|hidden|submit|reset|button|image)$/.test(type);
  if (isControl && isLabel) setAttribute(element, name, value == null && adopter ? null : fieldText(value));
  else if (isControl && (name === 'value' || name === 'checked')) setControl(element, name, value, isDefault);
  else if (isControl && name.startsWith('default')) setDefault(element, name.slice(7).toLowerCase(), value);
  else if (name === 'value' || !(name in element)) setAttribute(element, name, attributeText(prop, value));
  else {
    if (name === 'selected' && isDefault) element.toggleAttribute(name, !!value);
    (element as unknown as Props)[name] = !!value;
  }
}

function setField(element: Element, prop: Prop, value: unknown): void {
  const { name } = prop;
  const { localName } = element;
  const fields = element as unknown as Props;
  const isCustom = localName.includes('-');
  if (/^(text|textContent|innerText)$/.test(name)) checkContent(localName);
  // The `data` or `values` of a custom element is no URL, and may be too large to print.
  if (!(isCustom && typeof value === 'object') && refusesUrl(prop, value)) element.removeAttribute(name);
  else if (/^(textContent|innerText)$/.test(name) && element.hasAttribute('contenteditable'))
    setControl(element, name, value, false);
  else if (isCustom) setCustomProperty(element, name, value);
  else if (/^(value|checked)$/.test(name) && /^(input|textarea|select)$/.test(localName))
    setState(element, prop, value, false);
  else if (
    element.namespaceURI === SVG &&
    isText(value) &&
    (!(name in element) || isAnimated(fields[name]))
  ) {
    // SVG's fields are read-only views of its attributes.
    const attribute = propOf(name);
    if (!(name in element)) fields[name] = value;
    if (attribute.kind === Kind.Attribute || attribute.kind === Kind.Class)
      setProp(element, attribute, value, undefined);
  } else if (name !== 'valueAsNumber' || !Object.is(fields[name], value)) fields[name] = value;
}

function isAnimated(field: unknown): boolean {
  return !isText(field) && 'baseVal' in (field as object);
}

function setPlain(element: Element, prop: Prop, value: unknown): void {
  const attribute = prop.svg && element.namespaceURI === SVG ? prop.svg : prop;
  setAttribute(element, attribute.name, attributeText(attribute, value));
}

function setHtml(element: Element, html: string): void {
  if (element.localName === 'iframe') setAttribute(element, 'srcdoc', html);
  // Markup that the user has just typed, or that a server wrote, keeps its nodes.
  else if (!(adopter || element.hasAttribute('contenteditable')) || element.innerHTML !== html)
    element.innerHTML = html;
}

/** `given` as `setProp` takes it. */
export function valueOf({ kind }: Prop, given: unknown, scope: Scope): unknown {
  if (kind === Kind.Class) return classText(given, scope);
  if (kind === Kind.Style) return styleOf(given, scope);
  // Read once only, so that a field can be given a function or a signal: `field:format={() => format}`.
  return kind === Kind.Field && isSource(given) ? read(given, scope.ctx) : resolve(given, scope, true);
}

export function setProp(element: Element, prop: Prop, value: unknown, last: unknown): void {
  if (prop.kind !== Kind.Class) setOther(element, prop, value, last);
  else if (value || last !== UNSET || adopter) setAttribute(element, 'class', (value as string) || null);
}

/** Apart, since its closures cost an allocation on every call. */
function setOther(element: Element, prop: Prop, value: unknown, last: unknown): void {
  const { kind } = prop;
  if (kind === Kind.Style) setStyle(element as HTMLElement, value as Style, last);
  else if (kind === Kind.Html) setHtml(element, textOf(value));
  else if (kind === Kind.Field && prop.bounds) changeBounds(element, () => setField(element, prop, value));
  else if (kind === Kind.Field) setField(element, prop, value);
  else if (kind !== Kind.Attribute && kind !== Kind.State) return;
  else if (!prop.exact && element.localName.includes('-')) {
    if (isData(value) || !refusesUrl(prop, value))
      setCustom(element, prop, value, last, () => setPlain(element, prop, value));
    else element.removeAttribute(prop.name);
  } else if (kind === Kind.State) setState(element, prop, value, prop.name !== 'selected' || last === UNSET);
  else if (prop.bounds) changeBounds(element, () => setPlain(element, prop, value));
  else setPlain(element, prop, value);
}
