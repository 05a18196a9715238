/** What a user can change: fields, boxes, selects and editable text. Each remembers the state that it was given. */
import { untrack } from '@annette/core';
import { editableShows, writeEditable } from './editable.ts';
import { choicesOf, fieldText } from './props.ts';
import type { Props } from './view.ts';

type Field = HTMLInputElement;

export interface Control {
  /** The property that holds its state. */
  readonly name: string;
  wanted: unknown;
  /** Reads its source, if it has one. */
  read?: () => unknown;
  /** Whether that is the source of a whole `$props`, which other props share. */
  shared?: boolean;
  /** The element whose `input` handler has been seen to change that source. */
  writer?: EventTarget | null;
  /** A field's text after our last write, which tells whether the user has changed it since. */
  written?: string;
  /** The text that its own handler of `change` has seen since. */
  judged?: string;
}

/** What a control reads from a source whose promise has yet to settle. */
export const LOADING = /* @__PURE__ */ Symbol();

export const controls = /* @__PURE__ */ new WeakMap<EventTarget, Control>();
/** Controls whose content the application has yet to hear of. Nothing is written to them. */
export const unheard = /* @__PURE__ */ new WeakSet<Element>();
/** The elements that have a handler of `change`. */
export const hearsChange = /* @__PURE__ */ new WeakSet<EventTarget>();
/** The input event that is being handled. */
export const typing: { event: InputEvent | undefined } = { event: undefined };

/** What the user chose in each select. */
export const picks = /* @__PURE__ */ new WeakMap<Element, string[]>();
/** What `form.reset()` returns to. */
const defaults = /* @__PURE__ */ new WeakMap<Element, unknown>();

/** Text on its way to being a number. */
const HALF_NUMBER = /^\s*[-+]?([.,]?|[\d.]+e[-+]?)$/i;

function isSelect(element: Element): element is HTMLSelectElement {
  return element.localName === 'select';
}

function chosenIn(select: HTMLSelectElement): string[] {
  return [...select.options].filter((option) => option.selected).map((option) => option.value);
}

function choose(select: HTMLSelectElement, choices: string[]): void {
  if (!select.multiple) select.value = choices[0] ?? '';
  else for (const option of select.options) option.selected = choices.includes(option.value);
}

function notePick({ currentTarget }: Event): void {
  picks.set(currentTarget as Element, chosenIn(currentTarget as HTMLSelectElement));
}

/** Sets what a reset returns to. That shows, too, until the control is first changed. */
export function setDefault(element: Element, name: string, value: unknown): void {
  defaults.set(element, value);
  if (name !== 'value') element.toggleAttribute(name, !!value);
  else if (isSelect(element)) {
    const choices = choicesOf(value, element.multiple);
    element.addEventListener('change', notePick);
    for (const option of element.options) option.toggleAttribute('selected', choices.includes(option.value));
  } else if (fieldText(value) !== (element as Field).defaultValue)
    (element as Field).defaultValue = fieldText(value);
}

function isHalfTyped(field: Field, wanted: unknown): boolean {
  const numeric = typeof wanted === 'number' || field.type === 'number';
  if (field.validity?.badInput || Number.isNaN(wanted)) return true;
  return (numeric || wanted == null) && HALF_NUMBER.test(field.value) && (numeric || !!field.value);
}

function tidy({ currentTarget }: Event): void {
  const field = currentTarget as Field;
  if (isHalfTyped(field, controls.get(field)!.wanted)) restore(field);
}

/** Where the place `at` of `old` is in `text`: by what is unchanged before it or after it, or else at the end. */
function placeAfter(old: string, text: string, at: number): number {
  if (text.startsWith(old.slice(0, at))) return at;
  return text.endsWith(old.slice(at)) ? text.length - old.length + at : text.length;
}

function showText(field: Field, control: Control, changed: boolean): void {
  const { wanted } = control;
  const { value: old, type } = field;
  const text = fieldText(wanted);
  const typed = typing.event?.target === field;
  const focused = typed || (field.getRootNode() as Document).activeElement === field;
  // A field that cannot parse its text reports none, which only a new state should clear.
  if (old === text && (typed || !changed || Number.isNaN(wanted) || !field.validity?.badInput)) return;
  if (type === 'file' && text) return;
  if (focused) {
    const numeric = typeof wanted === 'number' || type === 'number';
    if (numeric && text && old.trim() && Number(old) === Number(text)) return;
    const parsedLate = Number.isNaN(wanted) && !Number.isFinite(parseFloat(old));
    if ((typed || !changed || parsedLate) && isHalfTyped(field, wanted))
      return field.addEventListener('blur', tidy);
  }
  const end = typed ? field.selectionEnd : null;
  const { selectionStart: from, selectionEnd: to, selectionDirection } = field;
  field.value = text;
  // A change from elsewhere, such as a peer's, must not send the next keystroke to the end.
  if (focused && !typed && from != null && from < old.length && (from || to! < old.length))
    field.setSelectionRange(placeAfter(old, text, from), placeAfter(old, text, to!), selectionDirection!);
  // A filter changes what was just typed, so the text after the caret is as it was.
  if (end != null) field.selectionStart = field.selectionEnd = Math.max(0, text.length - old.length + end);
}

function afterComposing({ currentTarget }: Event): void {
  // Some browsers send the last input event after this one.
  setTimeout(restore, 0, currentTarget);
}

function show(element: Element, control: Control, changed: boolean): void {
  const { name, wanted } = control;
  if (unheard.has(element)) return;
  // A write would end the composition halfway.
  if (typing.event?.isComposing && typing.event.target === element)
    return element.addEventListener('compositionend', afterComposing, { once: true });
  if (name === 'checked') (element as Field).checked = !!wanted;
  else if (name !== 'value') writeEditable(element as HTMLElement, name, wanted);
  else if (isSelect(element)) choose(element, choicesOf(wanted, element.multiple));
  else {
    showText(element as Field, control, changed);
    control.written = (element as Field).value;
    control.judged = undefined;
  }
}

/** Whether a field holds typed text that no handler has judged yet. */
function isUnsaved(element: Element, control: Control): boolean {
  const { name, written, judged, read } = control;
  const { value, validity } = element as Field;
  if (name === 'checked' || isSelect(element)) return false;
  const typed =
    name === 'value'
      ? written !== undefined && (value !== written || validity?.badInput)
      : differs(element, control);
  if (!typed) return false;
  if (read && untrack(read) === LOADING) return true;
  if (isControlled(element) || (judged !== undefined && value === judged)) return false;
  if (typing.event?.target !== element) return true;
  // A handler of this very keystroke has refused it, unless the text is for a handler of `change` to save.
  let holder: Element | null = element;
  while (holder && !hearsChange.has(holder)) holder = holder.parentElement;
  return !!holder;
}

/** Gives a control its state. The first is also its default, as in a server's HTML, unless it has one. */
export function setControl(element: Element, name: string, wanted: unknown, isDefault: boolean): void {
  const known = controls.get(element);
  const control = known?.name === name ? known : { name, wanted };
  const changed = control !== known || !Object.is(control.wanted, wanted);
  // A binding also runs again when the record around its value is replaced.
  if (!changed && isUnsaved(element, control)) return;
  controls.set(element, control);
  control.wanted = wanted;
  picks.delete(element);
  show(element, control, changed);
  // Last, since only a text that is assigned puts the caret at its end.
  if (control === known || !isDefault || defaults.has(element) || (element as Field).type === 'file') return;
  const given = element.hasAttribute(name) || (element.localName === 'textarea' && element.firstChild);
  if (!given) setDefault(element, name, Array.isArray(wanted) ? [...wanted] : wanted);
}

/** Whether it shows its state after every handler, whatever that did. */
export function isControlled(element: Element): boolean {
  return element.hasAttribute('controlled');
}

/** Makes a control show its source again, whatever the user has done to it. */
export function restore(element: Element): void {
  const control = controls.get(element);
  if (!control || !(control.read || isControlled(element))) return;
  untrack(() => {
    const wanted = control.read ? control.read() : control.wanted;
    if (wanted === LOADING) return;
    control.wanted = wanted;
    show(element, control, false);
  });
}

/** Whether a control shows other than its state. */
export function differs(element: Element, { name, wanted }: Control): boolean {
  if (name === 'checked') return (element as Field).checked !== !!wanted;
  if (name !== 'value') return !editableShows(element as HTMLElement, wanted);
  if (!isSelect(element)) return (element as unknown as Props).value !== fieldText(wanted);
  return String(chosenIn(element).sort()) !== String(choicesOf(wanted, element.multiple).sort());
}

/** Calls `change`, which sets a bound or a type. A browser clamps at once, though the value may have changed with it. */
export function changeBounds(element: Element, change: () => void): void {
  const control = controls.get(element);
  const untouched = control?.written === (element as Field).value;
  change();
  if (control && isSelect(element)) optionsChanged(element);
  else if (untouched) untrack(() => show(element, control, false));
}

/** Options may come after the value that picks one of them. The user's own choice stands, unless a source decides. */
export function optionsChanged(select: HTMLSelectElement): void {
  const control = controls.get(select);
  const picked = picks.get(select);
  untrack(() => {
    if (defaults.has(select)) setDefault(select, 'value', defaults.get(select));
    if (picked && (!control?.read || control.shared)) choose(select, picked);
    else if (control) show(select, control, false);
  });
}
