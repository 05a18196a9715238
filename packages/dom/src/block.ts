/** One block: a cloned template whose nodes follow the agent's value, so that undo and rollback reach the page. */
import { Agent, effect, markRaw, runWithOwner } from '@annette/core';
import { fail } from '@annette/core/internal';
import type { Block, BlockUpdate } from './block-types.ts';
import { checkContent, classText, Kind, type Prop, propOf } from './props.ts';
import { setProp, valueOf } from './set-prop.ts';
import { textOf } from './view.ts';

type Updates = Block['value']['updates'];
type Edits = Block['value']['edits'];

export const BlockAgent = /* @__PURE__ */ Agent.factory<'Block', Block['value'], keyof Block['ports']>(
  'Block',
  {
    ports: { main: 'main', patch: 'aux', selection: 'aux' },
  },
);

export function parseTemplate(html: string): Element {
  if (typeof document === 'undefined')
    fail('no-document', 'Blocks need a DOM. On a server, use renderToString.');
  const template = document.createElement('template');
  template.innerHTML = html.trim();
  const { childNodes, firstElementChild } = template.content;
  if (!firstElementChild || childNodes.length > 1)
    fail('invalid-view', `A block template needs exactly one root element: ${html.trim().slice(0, 60)}`);
  return firstElementChild;
}

/** Adds and removes single names, so that the classes of the template and of the selection stay. */
export function swapClasses({ classList }: Element, before: string, after: string): void {
  const [old, next] = [before, after].map((names) => names.split(/\s+/).filter(Boolean)) as [
    string[],
    string[],
  ];
  for (const name of old) if (!next.includes(name)) classList.remove(name);
  for (const name of next) classList.add(name);
}

function propFor(update: BlockUpdate & { name: string }): Prop {
  const prop = propOf(update.type === 'field' ? `field:${update.name}` : update.name);
  if (![Kind.Attribute, Kind.Class, Kind.Style, Kind.Field, Kind.State, Kind.Html].includes(prop.kind))
    fail('unsafe-prop', `An update cannot set "${update.name}". Add listeners in getEdits.`);
  return prop;
}

function apply(node: Element | Text, update: BlockUpdate, value: unknown, last: unknown): void {
  const element = node as Element;
  if (update.type === 'class' || update.type === 'style') {
    const { name } = update;
    const whole = (part: unknown): unknown => (name ? { [name]: part } : part);
    if (update.type === 'class')
      return swapClasses(element, classText(whole(last), {}), classText(whole(value), {}));
    const style = propOf('style');
    setProp(element, style, valueOf(style, whole(value), {}), valueOf(style, whole(last), {}));
  } else if (update.type === 'attribute' || update.type === 'field') {
    const prop = propFor(update);
    setProp(element, prop, valueOf(prop, value, {}), last);
  } else setText(node, textOf(value));
}

/** Where each emptied text was, since `normalize()` drops such a node. */
const places = /* @__PURE__ */ new WeakMap<Node, [parent: Node | null, next: Node | null]>();

function setText(node: Element | Text, text: string): void {
  const [parent, next] = places.get(node) ?? [];
  if (parent && !node.parentNode) parent.insertBefore(node, next?.parentNode === parent ? next : null);
  node.textContent = text;
  if (!text && node.nodeType === node.TEXT_NODE) places.set(node, [node.parentNode, node.nextSibling]);
}

/** Stores `updates` in a block. They are checked here, where a bad one can still roll the change back. */
export function writeUpdates(block: Block, updates: readonly BlockUpdate[]): void {
  const { edits, updates: current } = block.value;
  let next: Record<string, BlockUpdate> | undefined;
  for (const update of updates) {
    const { key, type = 'text', name = '', value } = update as BlockUpdate & { name?: string };
    const slot = `${type} ${name} ${key}`;
    const last = (next ?? current)[slot];
    if (last && Object.is(last.value, value)) continue;
    if (!Object.hasOwn(edits, key))
      fail('invalid-argument', `The block has no node "${key}". It has: ${Object.keys(edits).join(', ')}.`);
    if (type === 'text') checkContent(edits[key]!.nodeName);
    else if (type === 'attribute' || type === 'field') propFor({ key, type, name, value });
    else if (type !== 'class' && type !== 'style')
      fail('invalid-argument', `An update's type is text, class, style, attribute or field, not "${type}".`);
    (next ??= { ...current })[slot] = { ...update };
  }
  if (next) block.value.updates = markRaw(next);
}

export function createBlock(
  template: Element,
  getEdits: (root: HTMLElement) => Record<string, unknown>,
): Block {
  const root = document.importNode(template, true);
  const edits = markRaw({ ...getEdits(root as HTMLElement) }) as Edits;
  for (const key in edits)
    if (!edits[key]) fail('invalid-view', `getEdits found no node for "${key}". Check its selector.`);
  let shown: Updates = markRaw({});
  const block = BlockAgent({ root, edits, updates: shown });
  // It depends on the block alone and is collected with it. Ending it on removal would leave undo a dead row.
  runWithOwner(undefined, () =>
    effect(() => {
      const before = shown;
      shown = block.value.updates;
      for (const slot in { ...before, ...shown }) {
        const [last, next] = [before[slot], shown[slot]];
        const update = (next ?? last)!;
        if (last !== next) apply(edits[update.key]!, update, next?.value, last?.value);
      }
    }),
  );
  return block;
}
