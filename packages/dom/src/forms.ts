/** Keeps a control and its source in agreement when it is the page that changed. */
import { untrack } from '@annette/core';
import { Outsiders, Transactions } from '@annette/core/internal';
import {
  type Control,
  controls,
  differs,
  hearsChange,
  isControlled,
  LOADING,
  picks,
  restore,
  typing,
  unheard,
} from './controls.ts';
import { isText } from './view.ts';

type Field = HTMLInputElement;

/** Whether a handler further out has only overheard an edit, which the field's own has yet to judge. */
function awaitsChange({ type, target, currentTarget }: Event): boolean {
  return type === 'input' && target !== currentTarget && hearsChange.has(target!);
}

function isChoice(element: Element): boolean {
  return element.localName === 'select' || /^(checkbox|radio)$/.test((element as Field).type);
}

/** Ticking a radio button unticks another, which gets no event. */
function restoreChoice(element: Element): void {
  const { type, name } = element as Field;
  const root = element.getRootNode() as ParentNode;
  const radios = type === 'radio' && name ? [...root.querySelectorAll<Field>('input[type=radio]')] : [];
  for (const each of [element, ...radios.filter((radio) => radio.name === name)]) restore(each);
}

/** Waits until every handler has seen an event of `type`, which bubbles to the root unless it is stopped. */
function afterHandlers(event: Event, type: string, task: () => void): void {
  if (event.type === type && (!event.bubbles || event.cancelBubble)) return task();
  const root = (event.target as Element).getRootNode();
  const done = (): void => {
    root.removeEventListener(type, done);
    clearTimeout(timer);
    task();
  };
  const timer = setTimeout(done);
  root.addEventListener(type, done);
}

function during(event: Event, task: () => void): void {
  const outer = typing.event;
  if (event.type === 'input') typing.event = event as InputEvent;
  try {
    task();
  } finally {
    typing.event = outer;
  }
}

/**
 * Calls `fn`, and says whether it wrote a control's source. A source may also depend on other state, as a `$props` does
 * and as a part of a record does, and a write to that decides nothing. In doubt it says no, which loses no typing.
 */
function writesSource(control: Control, event: Event, fn: () => void): boolean {
  const { read, shared, wanted: before } = control;
  if (!read) return (fn(), false);
  const { currentTarget } = event;
  const { written, rest } = Outsiders.writesTo(read, fn);
  const isTyping = event.type === 'input' && !isChoice(event.target as Element);
  if (!written.length || !(shared || isTyping)) return written.length > 0;
  const wanted = untrack(read);
  if (wanted === LOADING) return false;
  if (isTyping && !Object.is(wanted, before)) control.writer = currentTarget;
  // A record that is replaced to mark it dirty looks just like one that refuses a key, but for who replaced it.
  const isWriter = !isTyping || control.writer === currentTarget;
  const is = (value: unknown): boolean =>
    Object.is(value, wanted) || (typeof value === 'number' && String(value) === wanted);
  const holds = (value: unknown): boolean => !isText(value) && Object.values(value as object).some(is);
  if (shared) return written.some((value) => is(value) || (isWriter && holds(value))) && !rest.some(is);
  const hasNoRival = !rest.some((value) => isText(value) || holds(value));
  return isWriter || written.some(is) || (written.some(isText) && hasNoRival);
}

/**
 * Calls the handler of an `input` or a `change`. One that writes the control's source has decided what it shows, even
 * if the value is the old one. One that does not may read the control later, after a pause, so that stays as it is.
 */
export function handleEdit(event: Event, handler: () => unknown): void {
  const element = event.target as Element;
  const control = controls.get(element);
  if (!control || !(control.read || isControlled(element))) return void handler();
  if (event.type === 'change' && event.currentTarget === element) control.judged = (element as Field).value;
  let thrown: [unknown] | undefined;
  during(event, () => {
    // A write that is refused throws, and the control must then show its source all the more.
    const wrote = writesSource(control, event, () => {
      try {
        handler();
      } catch (error) {
        thrown = [error];
      }
    });
    if (!wrote && !isControlled(element)) return;
    // For a choice, `change` comes last.
    if (isChoice(element)) afterHandlers(event, 'change', () => restoreChoice(element));
    else if (wrote) restore(element);
    else if (!awaitsChange(event))
      afterHandlers(event, event.type, () => during(event, () => restore(element)));
  });
  if (thrown) throw thrown[0];
}

/** Tells the handlers of controls that changed with no event. Each is left alone until its turn. */
export function announce(elements: Element[]): void {
  for (const element of elements) unheard.add(element);
  const { Event } = document.defaultView ?? globalThis;
  Transactions.asGesture(() => {
    for (const element of elements) {
      if ((element as Field).type === 'radio' && !(element as Field).checked) continue;
      if (!isChoice(element)) unheard.delete(element);
      element.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
      unheard.delete(element);
      if ('form' in element) element.dispatchEvent(new Event('change', { bubbles: true }));
    }
  });
  for (const element of elements) unheard.delete(element);
}

/** A reset sends no event to the fields, so their sources would keep what the page no longer shows. */
export function followReset(event: Event): void {
  const form = event.currentTarget as HTMLFormElement;
  // From the prototype, since a field named "elements" hides the list.
  const all = [...(Reflect.get(Object.getPrototypeOf(form), 'elements', form) as HTMLFormControlsCollection)];
  const before = new Map(all.map((element) => [element, controls.get(element)?.wanted]));
  const finish = (): void => {
    if (event.defaultPrevented) return;
    const reset = all.filter((element) => {
      const control = controls.get(element);
      picks.delete(element);
      // A source that was written meanwhile, as by a handler of the reset, has the last word.
      return control?.read && Object.is(control.wanted, before.get(element)) && differs(element, control);
    });
    announce(reset);
    // What `$props` gives may be a constant, which yields to the default.
    for (const element of all) if (!controls.get(element)?.shared) restore(element);
  };
  // The fields are reset after the event. When a user's click caused it, that is after microtasks too.
  queueMicrotask(() => (event.eventPhase ? setTimeout(finish) : finish()));
}
