/** The renderer: it turns views into nodes, once, with an effect for each part that can change. */
import {
  computed,
  effect,
  getDefaultCtx,
  getOwner,
  isSource,
  onCleanup,
  type Readable,
  root,
  runWithOwner,
  type Signal,
  signal,
  type Source,
  untrack,
} from '@annette/core';
import { fail, Owners } from '@annette/core/internal';
import { adopter } from './adopter.ts';
import { bindProp, bindSpread, scopeOfOptions, tieControl } from './bind.ts';
import { controls, setControl } from './controls.ts';
import { isEditable } from './editable.ts';
import { buildAlike } from './fill.ts';
import { house, insertPiece, type Piece, Region, type Row } from './list.ts';
import { mend } from './mend.ts';
import { building } from './phase.ts';
import { checkContent, checkTag, Kind, namespaceOf, propOf, scopeInside, spreadOf } from './props.ts';
import { callComponent, inScope, itemsOf, resolve, type Scope } from './scope.ts';
import { Stencil } from './stencil.ts';
import {
  Builtin,
  type GuardProps,
  isText,
  type ListProps,
  type Props,
  refuseChild,
  type ScopeProps,
  type SuspenseProps,
  textOf,
  View,
} from './view.ts';

function buildView({ type, props }: View, scope: Scope): Piece {
  if (typeof type === 'string') return buildElement(type, props as Props, scope);
  if (typeof type === 'function') return build(callComponent(scope, type, props), scope);
  if (type === Builtin.List) return buildList(props as ListProps, scope);
  if (type === Builtin.Guard) return buildGuard(props as GuardProps, scope);
  if (type === Builtin.Suspense) return (props as SuspenseProps).build(props as SuspenseProps, scope);
  return build((props as ScopeProps).children, (props as ScopeProps).extend(scope));
}

export function build(child: unknown, scope: Scope): Piece {
  if (child instanceof View) {
    const rescuer = Owners.rescuers.get(child);
    if (!rescuer) return buildView(child, scope);
    // Its maker, such as a route, then gives its source another view.
    const rescue = (error: unknown): undefined =>
      void rescuer(error, (scope.ctx ?? getDefaultCtx()) as never);
    return buildGuard({ children: new View(child.type, child.props), recover: rescue, rescue }, scope);
  }
  if (isText(child)) return new Region(document.createTextNode(textOf(child)), textOf(child));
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
  if (last) {
    mend(last);
    last.rows = [];
  }
  node.parentNode?.removeChild(node);
  region.rows = [{ key: node, piece: node }];
  borrowers.set(node, region);
  return region;
}

export function createNode(name: string, namespace: string | undefined): Element {
  return namespace ? document.createElementNS(namespace, name) : document.createElement(name);
}

function buildAll(child: unknown, scope: Scope, pieces: Piece[]): Piece[] {
  if (Array.isArray(child)) for (const part of child) buildAll(part, scope, pieces);
  else if (child != null && child !== false) pieces.push(build(child, scope));
  return pieces;
}

export function setChildren(parent: Node, children: unknown, scope: Scope): void {
  const pieces = buildAll(children, scope, []);
  if (adopter) adopter.content(pieces);
  else insertPiece(pieces, parent, null);
  house(pieces, parent, pieces);
}

/** The only child of something editable. Its text is compared with the element's, whose nodes are the browser's. */
function bindEditable(
  element: Element,
  source: Source<unknown>,
  scope: Scope,
  editable?: Readable<boolean>,
): void {
  const value = computed(() => resolve(source, scope, false));
  const plain = computed(
    () => (editable?.value ?? true) && isText(resolve(value, { ...scope, suspense: undefined }, true)),
  );
  let first = true;
  effect(() => {
    if (!first) {
      element.replaceChildren();
      controls.delete(element);
    }
    first = false;
    if (!plain.value) return untrack(() => building(() => setChildren(element, value, scope)));
    let written = false;
    effect(() => {
      setControl(element, 'textContent', resolve(value, scope, true), false);
      if (written) scope.updated?.();
      written = true;
    });
    tieControl(element, 'textContent', value, scope);
  });
}

/** Sees through arrays of one and components, either of which may hold the source of an editable text. */
function unwrap(child: unknown, scope: Scope): unknown {
  if (Array.isArray(child) && child.length === 1) return unwrap(child[0], scope);
  if (!(child instanceof View) || typeof child.type !== 'function' || Owners.rescuers.has(child))
    return child;
  return unwrap(callComponent(scope, child.type, child.props), scope);
}

/** Binds all but `done` and the fields, which it returns: a select's value needs its options, and a range's its bounds. */
export function bindProps(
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
  if (!adopter) return complete(createNode(name, namespace), name, namespace, props, scope);
  return adopter.element(name, props, (found) =>
    complete(found ?? createNode(name, namespace), name, namespace, props, scope),
  );
}

function complete(
  element: Element,
  name: string,
  namespace: string | undefined,
  props: Props,
  scope: Scope,
): Element {
  const { children, $props } = props;
  if (children != null) {
    checkContent(name);
    if (props.unsafeHTML != null)
      fail('invalid-view', `<${name}> has both children and unsafeHTML. Drop one.`);
  }
  const fields = $props === undefined ? bindProps(element, props, scope) : undefined;
  const extra = $props === undefined ? undefined : computed(() => spreadOf({ $props }, scope));
  const spread = extra && computed(() => new Map([...Object.entries(props), ...extra.value]));
  if (children != null) {
    const parent = name === 'template' && !namespace ? (element as HTMLTemplateElement).content : element;
    let inside = scopeInside(name, namespace, scope);
    // `$props` may make it editable at any time.
    const editable =
      spread && !inside.editable ? computed(() => isEditable(Object.fromEntries(spread.value))) : undefined;
    if (isEditable(props) || editable?.peek()) inside = { ...inside, editable: true };
    if (name === 'select') inside = scopeOfOptions(element as HTMLSelectElement, inside);
    const mayEdit = inside.editable || (editable && parent === element && !/^(select|textarea)$/.test(name));
    const content = mayEdit ? unwrap(children, inside) : children;
    if (!adopter && (typeof children === 'string' || typeof children === 'number'))
      parent.textContent = children as string;
    else if (mayEdit && isSource(content)) bindEditable(element, content, inside, editable);
    else setChildren(parent, content, inside);
  }
  if (fields) for (const key of fields) bindProp(element, propOf(key), props[key], scope);
  if (spread) bindSpread(element, () => spread.value, scope, extra);
  return element;
}

export function buildRow(key: unknown, scope: Scope): Row {
  return root((dispose) => ({ key, piece: build(key, scope), dispose }));
}

/** Gives a marker to the region of a whole element. */
function mark(region: Region): void {
  const node = region.parent!.firstChild as Text | null;
  const found = node?.nodeType === 3 && node.data === region.text;
  region.marker = found ? node : document.createTextNode('');
  if (!node) region.parent!.appendChild(region.marker);
}

/** A child that changes. Text goes in the marker; anything else is a list, in which the same view keeps its nodes. */
export function buildSlot(
  source: Source<unknown>,
  scope: Scope,
  region = new Region(document.createTextNode('')),
): Region {
  const owner = getOwner();
  let started = false;
  let hadRows = false;
  effect(() => {
    const value = resolve(source, scope, true);
    const plain = isText(value);
    const next = plain ? textOf(value) : '';
    const first = !started;
    started = true;
    if (!region.marker) {
      if (first && next) return void (region.parent!.textContent = region.text = next);
      mark(region);
    }
    if (next !== region.text) {
      mend(region);
      region.marker!.data = region.text = next;
    } else if (plain && !first && !region.rows.length) return;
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
      return adopter ? adopter.attempt(() => build(children, scope)) : build(children, scope);
    });
  } catch (error) {
    return build(inScope(scope, recover, error), scope);
  }
}
