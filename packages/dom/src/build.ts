/** The renderer: it turns views into nodes, once, with an effect for each part that can change. */
import {
  effect,
  getOwner,
  isSource,
  onCleanup,
  type Readable,
  root,
  runWithOwner,
  type Signal,
  signal,
  type Source,
} from '@annette/core';
import { fail, Owners } from '@annette/core/internal';
import { bindProp, bindSpread, scopeOfOptions } from './bind.ts';
import { insertPiece, type Piece, Region, type Row } from './list.ts';
import { building } from './phase.ts';
import { checkContent, checkTag, Kind, namespaceOf, propOf, scopeInside, spreadOf } from './props.ts';
import { callComponent, inScope, itemsOf, resolve, type Scope } from './scope.ts';
import { childrenOf, type Part, type Shape, Stencil } from './stencil.ts';
import {
  Builtin,
  type GuardProps,
  isText,
  type ListProps,
  type Props,
  refuseChild,
  type ScopeProps,
  textOf,
  View,
} from './view.ts';

export function build(child: unknown, scope: Scope): Piece {
  if (child instanceof View) {
    const { type, props } = child;
    if (typeof type === 'string') return buildElement(type, props as Props, scope);
    if (typeof type === 'function') return build(callComponent(scope, type, props), scope);
    if (type === Builtin.List) return buildList(props as ListProps, scope);
    if (type === Builtin.Guard) return buildGuard(props as GuardProps, scope);
    return build((props as ScopeProps).children, (props as ScopeProps).extend(scope));
  }
  if (isText(child)) return document.createTextNode(textOf(child));
  if (Array.isArray(child)) return child.length ? child.map((part) => build(part, scope)) : build('', scope);
  if (isSource(child)) return buildSlot(child, scope);
  const node = child as Node;
  if (typeof node.cloneNode !== 'function') refuseChild(child);
  return node.nodeType === node.DOCUMENT_FRAGMENT_NODE ? build([...node.childNodes], scope) : borrow(node);
}

const borrowers = /* @__PURE__ */ new WeakMap<Node, Region>();

/** A node that the user made may be shown elsewhere next, and its last place must then let go of it. */
function borrow(node: Node): Region {
  const region = new Region(document.createTextNode(''));
  const last = borrowers.get(node);
  if (last) last.rows = [];
  node.parentNode?.removeChild(node);
  region.rows = [{ key: node, piece: node }];
  borrowers.set(node, region);
  return region;
}

export function createNode(name: string, namespace: string | undefined): Element {
  return namespace ? document.createElementNS(namespace, name) : document.createElement(name);
}

function append(parent: Node, child: unknown, scope: Scope): void {
  if (Array.isArray(child)) for (const part of child) append(parent, part, scope);
  else if (child != null && child !== false) insertPiece(build(child, scope), parent, null);
}

/** Binds all but `done` and the fields, which it returns: a select's value needs its options, and a range's its bounds. */
function bindProps(
  element: Element,
  props: Props,
  scope: Scope,
  done?: Map<string, unknown>,
): string[] | undefined {
  let fields: string[] | undefined;
  for (const key in props) {
    if (key === 'children' || done?.has(key)) continue;
    const prop = propOf(key);
    if (prop.kind >= Kind.Field) (fields ??= []).push(key);
    else bindProp(element, prop, props[key], scope);
  }
  return fields;
}

function buildElement(tag: string, props: Props, scope: Scope): Element {
  const name = checkTag(tag);
  const namespace = namespaceOf(tag, scope);
  const element = createNode(name, namespace);
  const { children, $props } = props;
  if (children != null) {
    checkContent(name);
    if (props.unsafeHTML != null)
      fail('invalid-view', `<${name}> has both children and unsafeHTML. Drop one.`);
  }
  const fields = $props === undefined ? bindProps(element, props, scope) : undefined;
  if (children != null) {
    const parent = name === 'template' && !namespace ? (element as HTMLTemplateElement).content : element;
    if (typeof children === 'string' || typeof children === 'number') parent.textContent = children as string;
    else if (name === 'select') append(parent, children, scopeOfOptions(element, props.value, scope));
    else append(parent, children, scopeInside(name, namespace, scope));
  }
  if (fields) for (const key of fields) bindProp(element, propOf(key), props[key], scope);
  if ($props !== undefined) bindSpread(element, () => spreadOf(props, scope), scope);
  return element;
}

/** Completes a stencil's copy of an element. */
function fill(element: Element, { tag, fixed, parts, loose }: Shape, props: Props, scope: Scope): Element {
  const fields = loose ? bindProps(element, props, scope, fixed) : undefined;
  const children = childrenOf(props);
  const inside = scopeInside(checkTag(tag), namespaceOf(tag, scope), scope);
  // Each node that is visited costs a wrapper object, so the walk goes only as far as it must.
  let node: ChildNode | undefined;
  let reached = 0;
  for (let at = 0; at < parts.length; at++) {
    const part = parts[at] as Part;
    if (part !== null && !(part as Shape).open) continue;
    for (node ??= element.firstChild!; reached < at; reached++) node = node.nextSibling!;
    const child = children[at];
    if (part) fill(node as Element, part as Shape, (child as View).props as Props, inside);
    else if (isText(child)) (node as Text).data = textOf(child);
    else if (isSource(child)) buildSlot(child, inside, node as Text);
    else insertPiece(build(child, inside), element, node);
  }
  if (fields) for (const key of fields) bindProp(element, propOf(key), props[key], scope);
  return element;
}

function buildAlike(child: unknown, stencil: Stencil, scope: Scope): Piece {
  while (child instanceof View && typeof child.type === 'function')
    child = callComponent(scope, child.type, child.props);
  const copy = child instanceof View && stencil.copy(child, (outline) => build(outline, scope) as Element);
  return copy ? fill(copy, stencil.shape!, (child as View).props as Props, scope) : build(child, scope);
}

function buildRow(key: unknown, scope: Scope): Row {
  return root((dispose) => ({ key, piece: build(key, scope), dispose }));
}

/** A child that changes. Text goes in the marker; anything else is a list, in which the same view keeps its nodes. */
function buildSlot(source: Source<unknown>, scope: Scope, marker = document.createTextNode('')): Region {
  const region = new Region(marker);
  const owner = getOwner();
  let text: string | undefined;
  let hadRows = false;
  effect(() => {
    const value = resolve(source, scope);
    const plain = isText(value);
    const next = plain ? textOf(value) : '';
    const first = text === undefined;
    if (next !== (text ?? '')) marker.data = next;
    else if (plain && !first && !region.rows.length) return;
    text = next;
    if (!plain || region.rows.length) {
      // Most slots only ever hold text, and need no cleanup.
      if (!hadRows) runWithOwner(owner, () => onCleanup(() => region.dispose()));
      hadRows = true;
      const keys = plain ? [] : Array.isArray(value) ? value.flat(Infinity) : [value];
      building(() => region.update(keys, (at) => buildRow(keys[at], scope)));
    }
    if (!first) scope.updated?.();
  });
  return region;
}

/** A row of `For`. It is also the row's index, whose signal is made only if it is read. */
class ListRow implements Row, Readable<number> {
  piece!: Piece;
  dispose!: () => void;
  item: Signal<unknown> | undefined = undefined;
  private index: Signal<number> | undefined = undefined;

  constructor(
    readonly key: unknown,
    private position: number,
  ) {}

  get value(): number {
    return (this.index ??= signal(this.position)).value;
  }

  peek(): number {
    return this.position;
  }

  moveTo(position: number): void {
    this.position = position;
    if (this.index) this.index.value = position;
  }
}

function buildList(props: ListProps, scope: Scope): Piece {
  const { by, children, fallback } = props;
  const region = new Region<ListRow>(document.createTextNode(''));
  const stencil = new Stencil();
  const empty = signal(false);
  onCleanup(() => region.dispose());
  let first = true;
  effect(() => {
    const items = itemsOf(props, scope);
    const keys = by ? items.map((item) => by(item)) : items;
    const make = (at: number): ListRow =>
      root((dispose) => {
        const row = new ListRow(keys[at], at);
        row.dispose = dispose;
        row.piece = buildAlike(
          inScope(scope, children, by ? (row.item = signal(items[at])) : items[at], row),
          stencil,
          scope,
        );
        return row;
      });
    building(() => {
      region.update(keys, make);
      const { rows } = region;
      for (let at = 0; at < rows.length; at++) {
        rows[at]!.moveTo(at);
        if (by) rows[at]!.item!.value = items[at];
      }
      empty.value = !rows.length;
    });
    if (!first) scope.updated?.();
    first = false;
  });
  return fallback == null ? region : [region, buildSlot(() => empty.value && [fallback], scope)];
}

function buildGuard({ children, recover, rescue }: GuardProps, scope: Scope): Piece {
  const owner = getOwner();
  try {
    return root((dispose) => {
      runWithOwner(owner, () => onCleanup(dispose));
      Owners.catchErrors(rescue);
      return build(children, scope);
    });
  } catch (error) {
    return build(inScope(scope, recover, error), scope);
  }
}
