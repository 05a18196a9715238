/** Keeps a control and its source in agreement when it is the page that changed. */
import { Outsiders, Transactions } from '@annette/core/internal';
import { controls, differs, picks, restore, typing, unheard } from './controls.ts';

type Field = HTMLInputElement;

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

/** Waits until every handler has seen the choice: `change` comes last, and bubbles to the root unless it is stopped. */
function afterChange(event: Event, task: () => void): void {
  if (event.type === 'change' && (!event.bubbles || event.cancelBubble)) return task();
  const root = (event.target as Element).getRootNode();
  const done = (): void => {
    root.removeEventListener('change', done);
    clearTimeout(timer);
    task();
  };
  const timer = setTimeout(done);
  root.addEventListener('change', done);
}

/**
 * Calls the handler of an `input` or a `change`. One that writes the control's source has decided what it shows, even
 * if the value is the old one. One that does not may read the control later, after a pause, so that stays as it is.
 */
export function handleEdit(event: Event, handler: () => unknown): void {
  const element = event.target as Element;
  const read = controls.get(element)?.read;
  if (!read) return void handler();
  const outer = typing.event;
  if (event.type === 'input') typing.event = event as InputEvent;
  try {
    let thrown: [unknown] | undefined;
    // A write that is refused throws, and the control must then show its source all the more.
    const wrote = Outsiders.writesTo(read, () => {
      try {
        handler();
      } catch (error) {
        thrown = [error];
      }
    });
    if (wrote && isChoice(element)) afterChange(event, () => restoreChoice(element));
    else if (wrote) restore(element);
    if (thrown) throw thrown[0];
  } finally {
    typing.event = outer;
  }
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
    all.forEach(restore);
  };
  // The fields are reset after the event. When a user's click caused it, that is after microtasks too.
  queueMicrotask(() => (event.eventPhase ? setTimeout(finish) : finish()));
}
