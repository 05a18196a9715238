/** Custom elements, which may take a value as an attribute, as a property, or either way. */
import { isData, Kind, type Prop } from './props.ts';
import type { Props } from './view.ts';

/** For each element whose class has yet to come, the properties to give it again. */
const early = /* @__PURE__ */ new WeakMap<Element, Props>();

function isUpgraded(element: Element): boolean {
  const type = document.defaultView?.customElements.get(element.localName);
  return !!type && element instanceof type;
}

function isStandard(name: string): boolean {
  return name in (document.defaultView?.HTMLElement.prototype ?? {});
}

/** Whether the element's own class has a property of this name. */
function declares(element: Element, name: string): boolean {
  return name in element && !isStandard(name) && isUpgraded(element);
}

/** A property that is set before the class comes would hide the class's accessor, or be overwritten by its field. */
export function setCustomProperty(element: Element, name: string, value: unknown): void {
  Reflect.set(element, name, value);
  if (isUpgraded(element) || isStandard(name)) return;
  const known = early.get(element);
  early.set(element, { ...known, [name]: value });
  if (known) return;
  const ref = new WeakRef(element);
  document.defaultView?.customElements
    .whenDefined(element.localName)
    .then(giveAgain.bind(undefined, ref), () => undefined);
}

function giveAgain(ref: WeakRef<Element>): void {
  const element = ref.deref();
  if (!element) return;
  document.defaultView!.customElements.upgrade(element);
  for (const [name, value] of Object.entries(early.get(element)!)) {
    if (name in Object.getPrototypeOf(element)) Reflect.deleteProperty(element, name);
    if (Reflect.get(element, name) !== value) Reflect.set(element, name, value);
  }
  early.delete(element);
}

/** Gives a custom element a prop that does not say which of the two it is. */
export function setCustom(
  element: Element,
  prop: Prop,
  value: unknown,
  last: unknown,
  setAttribute: () => void,
): void {
  const { name, kind } = prop;
  const declared = declares(element, name) && typeof Reflect.get(element, name) !== 'function';
  const observed = (element.constructor as { observedAttributes?: string[] }).observedAttributes ?? [];
  const attribute = observed.includes(name.toLowerCase());
  if (kind === Kind.State) {
    if (!isData(value)) setAttribute();
    const next = name === 'value' ? value : !!value;
    if ((declared || name === 'value') && Reflect.get(element, name) !== next)
      setCustomProperty(element, name, next);
    return;
  }
  // A plain field may be the element's own affair, such as what it parsed from the attribute.
  const hasSetter = declared && !attribute && !Object.hasOwn(element, name);
  // A list may be meant as text, by an element that has no property for it.
  const asText = !isData(value) || (Array.isArray(value) && !declared && isUpgraded(element));
  if (!asText || hasSetter || (value == null && isData(last))) setCustomProperty(element, name, value);
  if (asText || (Array.isArray(value) && !isUpgraded(element) && !value.some(isData))) setAttribute();
}
