/** Any value as text. The work is bounded by the length of the text, whatever the size of the value. */
import { isPlainObject } from '@annette/core/internal';
import { isAgent, isAtom } from '@annette/core';

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

interface Container {
  open: string;
  close: string;
  size: number;
  /** Each child, after the text that leads up to it. */
  items: Iterable<[string, unknown]>;
}

/** Cuts between characters, never through a surrogate pair. */
export function clip(text: string, width: number): string {
  return text.length <= width
    ? text
    : `${text.slice(0, Math.max(width - 1, 0)).replace(/[\ud800-\udbff]$/, '')}…`;
}

function* each<T>(items: Iterable<T>, lead: (item: T) => [string, unknown]): Iterable<[string, unknown]> {
  for (const item of items) yield lead(item);
}

function containerOf(value: unknown): Container | undefined {
  if (Array.isArray(value))
    return { open: '[', close: ']', size: value.length, items: each(value, (item) => ['', item]) };
  if (value instanceof Set)
    return { open: 'Set {', close: '}', size: value.size, items: each(value, (item) => ['', item]) };
  if (value instanceof Map) {
    const items = each(value, ([key, item]) => [`${containerOf(key) ? '{…}' : leaf(key, 40)} => `, item]);
    return { open: 'Map {', close: '}', size: value.size, items };
  }
  if (!isPlainObject(value)) return undefined;
  const keys = Object.keys(value);
  const items = each(keys, (key) => [`${IDENTIFIER.test(key) ? key : leaf(key, 40)}: `, value[key]]);
  return { open: '{', close: '}', size: keys.length, items };
}

function leaf(value: unknown, width: number): string {
  if (typeof value === 'string') return JSON.stringify(clip(value, width));
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `function ${value.name}`.trim();
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : String(value);
  if (value instanceof Date) return `Date(${value.toJSON() ?? 'invalid'})`;
  if (value instanceof Error || value instanceof RegExp || isAtom(value)) return String(value);
  if (isAgent(value)) return `Agent(${value.name})`;
  const name = value.constructor?.name || 'Object';
  return ArrayBuffer.isView(value) ? `${name}(${value.byteLength} bytes)` : `${name} {…}`;
}

/** One line of at most `width` characters. */
export function show(value: unknown, width = 80): string {
  let text = '';
  const write = (item: unknown): void => {
    const container = containerOf(item);
    if (!container) return void (text += leaf(item, width));
    let separator = '';
    text += container.open;
    for (const [lead, child] of container.items) {
      // This also ends cycles and deep values, since each level adds to the text.
      if (text.length > width) return;
      text += separator + lead;
      separator = ', ';
      write(child);
    }
    text += container.close;
  };
  write(value);
  return clip(text, width);
}

/** Indented lines: about `maxLines` of them, with a count of what is left out. */
export function showInFull(value: unknown, maxLines = 200): string {
  const WIDTH = 44;
  const lines: string[] = [];
  const open = new Set<unknown>();
  const write = (item: unknown, indent: string, lead: string): void => {
    const container = containerOf(item);
    const short = container ? show(item, WIDTH + 1) : leaf(item, 2000);
    if (open.has(item)) return void lines.push(`${indent}${lead}(circular)`);
    if (!container || short.length <= WIDTH - lead.length || !container.size)
      return void lines.push(indent + lead + short);
    let left = container.size;
    open.add(item);
    lines.push(indent + lead + container.open);
    for (const [childLead, child] of container.items) {
      if (lines.length >= maxLines) break;
      write(child, `${indent}  `, childLead);
      left--;
    }
    if (left) lines.push(`${indent}  … ${left} more`);
    lines.push(indent + container.close);
    open.delete(item);
  };
  write(value, '', '');
  return lines.join('\n');
}

/** A path as it would be written in code, after `root`. */
export function showPath(root: string, path: readonly unknown[]): string {
  const step = (key: unknown): string =>
    typeof key === 'string' && IDENTIFIER.test(key) ? `.${key}` : `[${show(key, 24)}]`;
  return root + path.map(step).join('');
}

/** What people call an agent or an atom. */
export function labelOf(target: { readonly name?: string; debugLabel?: string }): string {
  return target.name ?? target.debugLabel ?? String(target);
}
