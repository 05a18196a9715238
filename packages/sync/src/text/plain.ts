/** A `Y.Text` or a `Y.XmlFragment` as a string: its characters, with a line for each block, and nothing else. */
import * as Y from 'yjs';
import type { Splice } from '../splice.ts';

export type TextType = Y.Text | Y.XmlFragment;
type Node = TextType | Y.XmlHook;

/** Yjs sends text as UTF-8, so other replicas would see U+FFFD here. */
const LONE_SURROGATES = /\p{Cs}/gu;

export function wellFormed(text: string): string {
  return text.replace(LONE_SURROGATES, '\ufffd');
}

function separatorOf(children: Node[]): string {
  return children.some((child) => child instanceof Y.Text) ? '' : '\n';
}

export function stringOf(node: Node): string {
  // An XmlText's own method would give markup.
  if (node instanceof Y.Text) return Y.Text.prototype.toString.call(node);
  const children = node instanceof Y.XmlFragment ? node.toArray() : [];
  return children.map(stringOf).join(separatorOf(children));
}

/** Embeds count in the indexes of a `Y.Text`, but are not in the string. */
function indexIn(text: Y.Text, index: number, pastEmbeds: boolean): number {
  let found = 0;
  for (let item = text._start; item && (index || pastEmbeds); item = item.right) {
    if (item.deleted || !item.countable) continue;
    const isString = item.content instanceof Y.ContentString;
    if (isString && index < item.length) break;
    found += item.length;
    if (isString) index -= item.length;
  }
  return found + index;
}

function spliceText(text: Y.Text, { index, removed, inserted }: Splice, hasEmbeds: boolean): void {
  const from = hasEmbeds ? indexIn(text, index, true) : index;
  if (removed)
    text.delete(
      from,
      (hasEmbeds ? indexIn(text, index + removed.length, false) : from + removed.length) - from,
    );
  if (inserted) text.insert(from, wellFormed(inserted));
}

/** Makes an edit that lies inside one run of text. Returns false if it does not. */
function spliceInside(node: Node, splice: Splice): boolean {
  if (node instanceof Y.Text) return (spliceText(node, splice, true), true);
  const children = node instanceof Y.XmlFragment ? node.toArray() : [];
  let { index } = splice;
  for (const child of children) {
    const { length } = stringOf(child);
    if (index >= 0 && index + splice.removed.length <= length && spliceInside(child, { ...splice, index }))
      return true;
    index -= length + separatorOf(children).length;
  }
  return false;
}

function paragraphOf(line: string): Y.XmlElement {
  const paragraph = new Y.XmlElement('paragraph');
  if (line) paragraph.insert(0, [new Y.XmlText(wellFormed(line))]);
  return paragraph;
}

/** Puts paragraphs in the place of the blocks that differ from `wanted`. */
function replaceBlocks(fragment: Y.XmlFragment, wanted: string): void {
  const blocks = fragment.toArray().map((block) => stringOf(block).split('\n'));
  const lines = wanted.split('\n');
  let head = 0;
  const isAt = (block: string[] | undefined, at: number): boolean =>
    !!block?.every((line, offset) => line === lines[at + offset]);
  for (; isAt(blocks[0], 0); head++) lines.splice(0, blocks.shift()!.length);
  while (isAt(blocks.at(-1), lines.length - (blocks.at(-1)?.length ?? 0)))
    lines.splice(-blocks.pop()!.length);
  fragment.delete(head, blocks.length);
  fragment.insert(head, lines.map(paragraphOf));
}

/** Makes an edit to the text whose string is `current`. */
export function spliceType(type: TextType, current: string, splice: Splice): void {
  const { index, removed, inserted } = splice;
  if (!removed && !inserted) return;
  if (type instanceof Y.Text) spliceText(type, splice, type.length !== current.length);
  else if (inserted.includes('\n') || !spliceInside(type, splice))
    replaceBlocks(type, current.slice(0, index) + inserted + current.slice(index + removed.length));
}

export function fill(type: TextType, text: string): void {
  spliceType(type, '', { index: 0, removed: '', inserted: text });
}
