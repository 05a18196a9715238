/** Views as HTML, with no DOM. */
import { computed, getDefaultCtx, isSource, root, signal } from '@annette/core';
import { fail, Owners } from '@annette/core/internal';
import type { RenderOptions } from './mount.ts';
import {
  attributeText,
  checkContent,
  checkHandler,
  checkTag,
  choicesOf,
  classText,
  fieldText,
  isData,
  Kind,
  namespaceOf,
  propOf,
  scopeInside,
  spreadOf,
  styleOf,
  SVG,
} from './props.ts';
import { callComponent, inScope, itemsOf, resolve, type Scope } from './scope.ts';
import {
  Builtin,
  CLOSE,
  type GuardProps,
  isText,
  type ListProps,
  OPEN_CONTENT,
  OPEN_FALLBACK,
  type Props,
  refuseChild,
  type Renderable,
  type ScopeProps,
  type SuspenseProps,
  textOf,
  View,
} from './view.ts';

interface ServerScope extends Scope {
  /** The values of the select that these options are in. */
  readonly selected?: string[];
}

const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/i;
const ENTITIES: Props = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '\r': '&#13;' };

function escape(text: string): string {
  return text.replace(/[&<>"\r]/g, (character) => ENTITIES[character] as string);
}

function unescape(html: string): string {
  return html.replace(
    /&[#\w]+;/g,
    (entity) => Object.keys(ENTITIES).find((key) => ENTITIES[key] === entity) ?? entity,
  );
}

/** Whether `value` ends where its declaration does, and so cannot add another. A browser checks this for itself. */
function isOneValue(value: string): boolean {
  // An unquoted URL may hold a semicolon, and goes first because a quote inside it opens no string.
  const bare = value.replace(
    /(?<![\w\\-])url\([^"'()\\\s]*\)|"(?:[^"\\\n\r\f]|\\.)*"|'(?:[^'\\\n\r\f]|\\.)*'/gi,
    '',
  );
  let depth = 0;
  for (const character of bare) if ((depth += +(character === '(') - +(character === ')')) < 0) return false;
  return !depth && !/[;{}"'\\]|\/\*/.test(bare) && !/url\(\s*[^\s"')][^)]*["']/i.test(value);
}

function styleText(given: unknown, scope: Scope): string {
  const style = styleOf(given, scope);
  if (typeof style === 'string') return style;
  return [...style]
    .filter(([name, value]) => /^[\w\u0080-\uffff-]+$/.test(name) && isOneValue(value))
    .map(([name, value]) => `${name}: ${value};`)
    .join(' ');
}

function writeElement(tag: string, props: Props, scope: ServerScope): string {
  const name = checkTag(tag);
  const namespace = namespaceOf(tag, scope);
  const html = namespace ? '' : name.toLowerCase();
  const attributes = new Map<string, string | null>();
  let inside: ServerScope = scopeInside(name, namespace, scope);
  let content: string | undefined;
  if (props.children != null) {
    checkContent(name);
    if (props.unsafeHTML != null)
      fail('invalid-view', `<${name}> has both children and unsafeHTML. Drop one.`);
  }
  const all = spreadOf(props, scope);
  const now = (given: unknown): unknown => resolve(given, scope, true);
  for (const [key, given] of all) {
    const prop = (namespace === SVG && propOf(key).svg) || propOf(key);
    const { kind } = prop;
    if (given == null) continue;
    if (kind === Kind.Event && given !== false) checkHandler(prop.name, given);
    else if (kind === Kind.Class) attributes.set('class', classText(given, scope) || null);
    else if (kind === Kind.Style) attributes.set('style', styleText(given, scope) || null);
    else if (kind === Kind.Html) {
      if (html === 'iframe') attributes.set('srcdoc', textOf(now(given)));
      else content = textOf(now(given));
    } else if (kind === Kind.Attribute || (kind === Kind.State && key !== 'indeterminate')) {
      const value = now(given);
      const isControl = /^(input|textarea|select)$/.test(html);
      const state = kind === Kind.State && isControl ? key.replace('default', '').toLowerCase() : key;
      // A custom element gets its data as a property, in the browser.
      const isProperty =
        html.includes('-') && !prop.exact && isData(value) && (!Array.isArray(value) || value.some(isData));
      if (isProperty || (state !== key && all.get(state) != null)) continue;
      if (kind === Kind.Attribute || (!isControl && /value/i.test(key)))
        attributes.set(prop.name, attributeText(prop, value));
      else if (state !== 'value') attributes.set(state, value ? '' : null);
      else if (html === 'textarea') content = escape(fieldText(value));
      else if (html === 'select')
        inside = {
          ...inside,
          selected: choicesOf(value, !!now(all.get('multiple')) || all.get('multiple') === ''),
        };
      else attributes.set(state, Number.isNaN(value) ? null : attributeText(prop, value));
    }
  }
  if (content === undefined) {
    content = write(props.children, inside);
    // A style element knows no entities, so CSS's own escape keeps a tag from opening there.
    if (html === 'style') content = unescape(content).replace(/<(?=[a-z/!?])/gi, '\\3c ');
  }
  // A parser drops the first line break of these.
  if (/^(pre|textarea|listing)$/.test(html) && content.startsWith('\n')) content = `\n${content}`;
  if (html === 'option' && scope.selected?.includes(attributes.get('value') ?? unescape(content).trim()))
    attributes.set('selected', '');
  let open = `<${name}`;
  for (const [key, text] of attributes) if (text !== null) open += ` ${key}="${escape(text)}"`;
  return VOID.test(html) ? `${open}>` : `${open}>${content}</${name}>`;
}

function writeList(props: ListProps, scope: Scope): string {
  const fixed = <T>(value: T): { value: T; peek(): T } => computed(() => value);
  const items = itemsOf(props, scope);
  if (!items.length) return write(props.fallback, scope);
  return items
    .map((item, at) => write(inScope(scope, props.children, props.by ? fixed(item) : item, fixed(at)), scope))
    .join('');
}

/** The comments tell `hydrate` which of the two was written, and where it ends. */
function writeSuspense({ children, fallback }: SuspenseProps, scope: Scope): string {
  const pending = signal(0);
  const content = write(children, { ...scope, suspense: { outer: undefined, pending, held: undefined } });
  const [open, html] = pending.peek() ? [OPEN_FALLBACK, write(fallback, scope)] : [OPEN_CONTENT, content];
  return `<!--${open}-->${html}<!--${CLOSE}-->`;
}

function write(child: unknown, scope: Scope): string {
  if (isText(child)) return escape(textOf(child));
  if (Array.isArray(child)) return child.map((part) => write(part, scope)).join('');
  if (isSource(child)) return write(resolve(child, scope, true), scope);
  if (!(child instanceof View)) return refuseChild(child);
  const rescuer = Owners.rescuers.get(child);
  if (!rescuer) return writeView(child, scope);
  try {
    return writeView(child, scope);
  } catch (error) {
    return write(rescuer(error, (scope.ctx ?? getDefaultCtx()) as never), scope);
  }
}

function writeView({ type, props }: View, scope: Scope): string {
  if (typeof type === 'string') return writeElement(type, props as Props, scope);
  if (typeof type === 'function') return write(callComponent(scope, type, props), scope);
  if (type === Builtin.List) return writeList(props as ListProps, scope);
  if (type === Builtin.Suspense) return writeSuspense(props as SuspenseProps, scope);
  if (type === Builtin.Scope)
    return write((props as ScopeProps).children, (props as ScopeProps).extend(scope));
  try {
    return write((props as GuardProps).children, scope);
  } catch (error) {
    return write(inScope(scope, (props as GuardProps).recover, error), scope);
  }
}

/** The HTML of a view as it is now. It needs no DOM, and leaves nothing running. Fields, refs and events are left out. */
export function renderToString(view: Renderable, options?: RenderOptions): string {
  return root((dispose) => {
    const html = write(view, { ctx: options?.ctx, server: true });
    dispose();
    return html;
  });
}
