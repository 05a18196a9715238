/** What each prop means. The DOM and the server both ask here, so they refuse the same things. */
import { AnnetteError } from '@annette/core';
import { fail } from '@annette/core/internal';
import { capturedEvent, isHandlerAttribute, svgName } from './names.ts';
import { resolve, type Scope } from './scope.ts';
import type { Props } from './view.ts';

export const enum Kind {
  Ignored,
  Attribute,
  Class,
  Style,
  Event,
  Ref,
  Html,
  Field,
  /** What a user can change in a form control, and so what its attribute does not follow. */
  State,
}

export interface Prop {
  readonly kind: Kind;
  readonly name: string;
  /** Whether a browser may follow its value as a URL. */
  readonly url: boolean;
  /** Whether it spells out `true` and `false`. */
  readonly spelled: boolean;
  /** Whether it listens on the way down. */
  readonly capture: boolean;
  /** Whether it is an attribute even on a custom element. */
  readonly exact: boolean;
  /** Whether it limits the value of a control. */
  readonly bounds: boolean;
  /** What it is on an SVG element, if that differs. */
  readonly svg: Prop | undefined;
}

export const SVG = 'http://www.w3.org/2000/svg';
export const MATH = 'http://www.w3.org/1998/Math/MathML';

const CACHE_LIMIT = 2000;
const known = /* @__PURE__ */ new Map<string, Prop>();
const goodTags = /* @__PURE__ */ new Set<string>();

function classify(key: string): [Kind, string] {
  if (key === 'children' || key === 'key' || key === '$props') return [Kind.Ignored, key];
  if (key === 'class' || key === 'className') return [Kind.Class, 'class'];
  if (key === 'style') return [Kind.Style, key];
  if (key === 'ref') return [Kind.Ref, key];
  if (key === 'unsafeHTML') return [Kind.Html, key];
  if (/^(value|checked|selected|indeterminate|muted|default(Value|Checked))$/.test(key))
    return [Kind.State, key];
  if (key.startsWith('on:')) return [Kind.Event, key.slice(3)];
  if (key.startsWith('oncapture:')) return [Kind.Event, key.slice(10)];
  if (/^on/i.test(key)) return [Kind.Event, capturedEvent(key) ?? key.slice(2).toLowerCase()];
  const field = key.startsWith('field:');
  const name = key === 'htmlFor' ? 'for' : key.replace(/^(field|attr):/, '');
  if (/^(innerHTML|outerHTML|srcdoc|dangerouslySetInnerHTML)$/i.test(name))
    fail('unsafe-prop', `"${key}" would turn text into markup. If you mean that, use unsafeHTML.`);
  if (field ? name === '__proto__' : isHandlerAttribute(name))
    fail(
      'unsafe-prop',
      `"${key}" cannot be set. To handle an event, give a function to a prop such as onClick.`,
    );
  if (!/^[a-z_][\w:.-]*$/i.test(name)) fail('invalid-view', `"${key}" is not the name of an attribute.`);
  return [field ? Kind.Field : Kind.Attribute, name];
}

export function propOf(key: string): Prop {
  let prop = known.get(key);
  if (prop) return prop;
  const [kind, name] = classify(key);
  const exact = key.startsWith('attr:');
  const inSvg = kind === Kind.Attribute && !exact ? svgName(name) : name;
  prop = {
    kind,
    name,
    // The last four are those of SVG's animations, which can set a link's `href`.
    url: /^((xlink:)?href|src|(form)?action|data|protocol|to|from|by|values)$/i.test(name),
    spelled: /^(aria-|data-|(draggable|spellcheck|contenteditable)$)/i.test(name),
    capture: key.startsWith('oncapture:') || !!capturedEvent(key),
    exact,
    bounds: /^(min|max|step|type|multiple)$/.test(name),
    svg: inSvg === name ? undefined : propOf(inSvg),
  };
  if (known.size < CACHE_LIMIT) known.set(key, prop);
  return prop;
}

/** Whether `value` is a `javascript:` URL. It is reported and not thrown, since one bad link must not break a page. */
export function refusesUrl({ url, name }: Prop, value: unknown): boolean {
  if (!url || value == null || (typeof value === 'object' && !value.toString)) return false;
  // A browser skips these characters when it looks for the scheme.
  const text = String(value).replace(/[\0- ]/g, '');
  const scheme =
    name === 'protocol' ? /^javascript/i : /^values$/i.test(name) ? /(^|;)javascript:/i : /^javascript:/i;
  if (!scheme.test(text)) return false;
  console.error(
    new AnnetteError('unsafe-url', `Refused a javascript: URL for "${name}". Use an event handler.`),
  );
  return true;
}

/** The text of an attribute, or `null` to leave it out. */
export function attributeText(prop: Prop, value: unknown): string | null {
  if (value == null) return null;
  if (typeof value === 'boolean' && !prop.spelled) return value ? '' : null;
  const text = String(value);
  return refusesUrl(prop, text) ? null : text;
}

/** The text of a field for a value. */
export function fieldText(value: unknown): string {
  return value == null || Number.isNaN(value) ? '' : String(value);
}

/** The values of the options that a select's `value` stands for. */
export function choicesOf(value: unknown, multiple: boolean): string[] {
  const many = multiple && (Array.isArray(value) || value instanceof Set);
  return many ? [...value].map(String) : [fieldText(value)];
}

/** Whether `value` has no text that an attribute could hold, as a URL or a Date has. */
export function isData(value: unknown): boolean {
  if (typeof value !== 'object' || !value) return false;
  return Array.isArray(value) || !value.toString || value.toString === Object.prototype.toString;
}

export function classText(given: unknown, scope: Scope): string {
  const value = resolve(given, scope);
  if (!value || value === true) return '';
  return typeof value === 'object' ? joinClasses(value, scope) : String(value);
}

function joinClasses(value: object, scope: Scope): string {
  const names = Array.isArray(value)
    ? value.map((item) => classText(item, scope))
    : Object.entries(value).map(([name, on]) => (resolve(on, scope) ? name : ''));
  return names.filter(Boolean).join(' ');
}

/** A style as text, or as its declarations under their CSS names. */
export function styleOf(given: unknown, scope: Scope): string | Map<string, string> {
  const style = resolve(given, scope);
  if (typeof style === 'string') return style;
  const declarations = new Map<string, string>();
  for (const [key, source] of Object.entries(style ?? {})) {
    const value = resolve(source, scope);
    const name = key.startsWith('--') ? key : key.replace(/[A-Z]/g, '-$&').toLowerCase();
    if (value != null && value !== false && value !== '') declarations.set(name, String(value));
  }
  return declarations;
}

/** An element's own props, overridden by those of `$props`. */
export function spreadOf(props: Props, scope: Scope): Map<string, unknown> {
  const all = new Map(Object.entries(props));
  for (const part of [resolve(props.$props, scope)].flat()) {
    for (const [key, value] of Object.entries(resolve(part, scope) ?? {})) all.set(key, value);
  }
  return all;
}

export function checkHandler(name: string, handler: unknown): void {
  if (typeof handler !== 'function' && typeof (handler as { write?: unknown }).write !== 'function')
    fail('unsafe-prop', `The handler of "${name}" must be a function or an action, not ${typeof handler}.`);
}

export function checkTag(tag: string): string {
  if (goodTags.has(tag)) return tag;
  const name = tag.replace(/^svg:/, '');
  if (!/^[a-z][\w.-]*$/i.test(name)) fail('invalid-view', `"${tag}" is not the name of an element.`);
  if (name === tag && goodTags.size < CACHE_LIMIT) goodTags.add(tag);
  return name;
}

/** Text in a script is code. */
export function checkContent(tag: string): void {
  if (tag.length === 6 && tag.toLowerCase() === 'script')
    fail('unsafe-prop', 'A <script> would run its text. If you mean that, use unsafeHTML.');
}

export function namespaceOf(tag: string, scope: Scope): string | undefined {
  return tag === 'svg' || tag.startsWith('svg:') ? SVG : tag === 'math' ? MATH : scope.namespace;
}

/** The scope of an element's children. */
export function scopeInside(name: string, own: string | undefined, scope: Scope): Scope {
  const namespace = name === 'foreignObject' ? undefined : own;
  return namespace === scope.namespace ? scope : { ...scope, namespace };
}
