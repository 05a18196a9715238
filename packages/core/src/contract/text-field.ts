/** Keeps an input and a text in step. The adapters' text bindings are all this. */
import { align, follow, rebase } from '../common/align-text.ts';
import { fail } from '../errors.ts';
import { withNote } from '../history/notes.ts';
import { currentChange, transact } from '../journal/transaction.ts';
import { effect } from '../signals/effect.ts';
import { runWithOwner } from '../signals/graph.ts';
import { owned, untrack } from '../signals/owner.ts';
import type { Signal } from '../signals/signal.ts';

/** An `input` or a `textarea`. Spelled out, so that core's types need no DOM. */
export interface TextField {
  readonly localName: string;
  readonly defaultValue: string;
  value: string;
  scrollTop: number;
  scrollLeft: number;
  readonly selectionStart: number | null;
  readonly selectionEnd: number | null;
  readonly selectionDirection: 'forward' | 'backward' | 'none' | null;
  setSelectionRange(start: number, end: number, direction?: 'forward' | 'backward' | 'none'): void;
}

/** A field's first binding may find text that was typed before the page hydrated. A later one finds another's. */
const bound = /* @__PURE__ */ new WeakSet<object>();

/** A text area gives back every line end as "\n", and an input drops them. */
function shownIn(field: TextField, text: string): string {
  return field.localName === 'textarea' ? text.replace(/\r\n?/g, '\n') : text.replace(/[\r\n]/g, '');
}

/** `typed`, with the line ends of `stored` wherever it is unchanged. To rewrite those would be an edit of every line. */
function keepLineEnds(field: TextField, stored: string, typed: string): string {
  if (shownIn(field, stored) === stored) return typed;
  // Each shows as one character.
  const parts = stored.match(field.localName === 'textarea' ? /\r\n|[^]/g : /[\r\n]*[^\r\n][\r\n]*/g) ?? [];
  const same = (part = '', char = ''): boolean => part === char || shownIn(field, part) === char;
  const most = Math.min(parts.length, typed.length);
  let [head, tail] = [0, 0];
  while (head < most && same(parts[head], typed[head])) head++;
  while (head + tail < most && same(parts.at(-1 - tail), typed.at(-1 - tail))) tail++;
  const middle = typed.slice(head, typed.length - tail);
  const kept = parts.slice(0, head).join('') + middle + parts.slice(parts.length - tail).join('');
  // A lone "\r" and a new "\n" would read as one line end.
  return shownIn(field, kept) === typed ? kept : typed;
}

/** What a field held before anyone typed. The browser may have cleaned its default, as for `type="number"`. */
function untouched(element: HTMLInputElement): string {
  const copy = element.cloneNode() as HTMLInputElement;
  copy.value = element.defaultValue;
  return shownIn(element, copy.value);
}

/**
 * Shows `text` in a field and writes what is typed back to it. Other changes to the text leave the caret and the
 * selection on their characters, and wait for the end of an IME composition. Returns a function that stops it.
 */
export function connectText(field: TextField, text: Signal<string>): () => void {
  if (!/^(input|textarea)$/.test(field?.localName))
    fail('invalid-argument', 'A text binding goes on an input or a textarea.');
  const element = field as HTMLInputElement;
  /** What the field held when it last agreed with the text. */
  let shown = !bound.has(field) && element.matches(':focus') ? untouched(element) : field.value;
  let composing = false;
  let sending = false;
  bound.add(field);

  function put(value: string, start: number, end: number): void {
    const { scrollTop, scrollLeft, selectionDirection } = field;
    field.value = value;
    const focused = element.ownerDocument.activeElement as HTMLElement | null;
    // Some types of input have no selection.
    if (field.selectionStart !== null)
      field.setSelectionRange(start, Math.max(start, end), selectionDirection ?? undefined);
    // Safari moves the focus to set one.
    if (element.ownerDocument.activeElement !== focused) focused?.focus();
    Object.assign(field, { scrollTop, scrollLeft });
  }

  function show(): void {
    if (composing || sending) return;
    const value = shownIn(field, text.peek());
    if (value !== field.value) {
      const shared = align(field.value, value);
      const [start, end] = [field.selectionStart ?? 0, field.selectionEnd ?? 0];
      // Another's insertion at the caret must not split what is being typed. One's own, from undo, goes before it.
      const own = start === end && (currentChange()?.origin ?? 'local') !== 'remote';
      const to = follow(shared, end, value.length, own);
      put(value, start === end ? to : follow(shared, start, value.length, true), to);
    }
    shown = field.value;
  }

  function send(): void {
    if (composing) return;
    sending = true;
    try {
      if (field.value === shown) return;
      let mine = field.value;
      const theirs = shownIn(field, text.peek());
      if (theirs !== shown) {
        const [merged, caret] = rebase(shown, mine, field.selectionEnd ?? 0, theirs);
        put((mine = merged), caret, caret);
      }
      mine = keepLineEnds(field, text.peek(), mine);
      // Two strings alone may not tell where the edit was, and a replica must know.
      const note = { tail: field.value.length - (field.selectionEnd ?? 0) };
      const write = (): unknown => (text.value = mine);
      // An effect may have dispatched the event, and must not come to own or track the write.
      runWithOwner(undefined, () => transact(() => withNote(note, write), 'write'));
    } finally {
      sending = false;
      // The write may have been changed, or refused.
      show();
    }
  }

  const finish = (): void => ((composing = false), send());
  const listeners: [EventTarget, string, (event: Event) => unknown][] = [
    [element, 'compositionstart', () => (composing = true)],
    [element, 'compositionend', finish],
    [element, 'blur', finish],
    [element, 'input', send],
    // A form resets its fields after this event, with no other.
    [
      element.ownerDocument,
      'reset',
      ({ target }) => target === element.form && setTimeout(() => stopped || show()),
    ],
  ];
  let stopped = false;
  untrack(send);
  const unwatch = effect(() => (void text.value, untrack(show)));
  for (const [target, type, listener] of listeners) target.addEventListener(type, listener);
  return owned(() => {
    if (stopped) return;
    stopped = true;
    unwatch();
    for (const [target, type, listener] of listeners) target.removeEventListener(type, listener);
    if (composing) finish();
  });
}
