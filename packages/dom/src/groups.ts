/** Commits a history group whose closing event can no longer arrive, since the element that opened it has left. */
import { effect, type Owner, root, runWithOwner, signal } from '@annette/core';
import { owned } from '@annette/core/internal';

/** Events that begin something, and those that end it. */
const SPANS: [opens: RegExp, closes: RegExp][] = [
  [/^(focus(in)?|(before)?input|keydown)$/, /^(blur|focusout)$/],
  [/^(before)?input$/, /^change$/],
  [/^keydown$/, /^keyup$/],
  [/^composition(start|update)$/, /^compositionend$/],
  [/^(pointer|mouse)(enter|over)$/, /^(pointer|mouse)(leave|out)$/],
];
/** Code may listen for the end of these on the window, so they need no handler of their own for it. */
const PRESS = /^((pointer|mouse)(down|move)|touch(start|move)|drag(start)?)$/;
const RELEASES = ['pointerup', 'pointercancel', 'pointermove', 'dragend', 'drop'];

const closers = /* @__PURE__ */ new WeakMap<Element, string[]>();

/** Notes that an element has a handler of `type`. */
export function noteHandler(element: Element, type: string): void {
  if (type !== 'click' && SPANS.some(([, closes]) => closes.test(type)))
    closers.set(element, [...(closers.get(element) ?? []), type]);
}

function hasCloser(type: string, element: Element | null): boolean {
  const spans = SPANS.filter(([opens]) => opens.test(type));
  for (; element; element = element.parentElement)
    if (closers.get(element)?.some((name) => spans.some(([, closes]) => closes.test(name)))) return true;
  return false;
}

/** Calls `released` once every handler has heard the end of a press. It stops with the current owner. */
function onRelease(press: PointerEvent, released: () => void): void {
  const view = document.defaultView!;
  const hear = (event: Event): void => {
    const { type, buttons, pointerId } = event as PointerEvent;
    const isOther = press.pointerId != null && pointerId != null && pointerId !== press.pointerId;
    // A native drag cancels the pointer, which moves again only when the drag is over.
    const goesOn = type === 'pointermove' ? buttons : type === 'pointercancel' && /^drag/.test(press.type);
    if (!isOther && !goesOn) setTimeout(released);
  };
  for (const type of RELEASES) view.addEventListener(type, hear, true);
  owned(() => RELEASES.forEach((type) => view.removeEventListener(type, hear, true)));
}

/** Watches over a group that a handler of `event` opened under `owner`. Returns a function that stops watching. */
export function watchGroup(
  event: Event,
  owner: Owner | undefined,
  commit: () => void,
): (() => void) | undefined {
  const isPress = PRESS.test(event.type);
  // Any other, such as that of an Edit button which gives way to Save and Cancel, is for other code to close.
  if (!isPress && !hasCloser(event.type, event.currentTarget as Element)) return undefined;
  const gone = signal(false);
  // A dragged card may be built again in another column, and its drag is still one step.
  const held = signal(isPress && (event.isTrusted || !!(event as PointerEvent).buttons));
  const untie = runWithOwner(owner, () => owned(() => void (gone.value = true)));
  return root((dispose) => {
    if (held.peek()) onRelease(event as PointerEvent, () => (held.value = false));
    // An effect, so that a cleanup of the application's can cancel the group first.
    effect(() => void (gone.value && !held.value && commit()));
    return () => (dispose(), untie());
  });
}
