import { batch, getDefaultCtx, getOwner, runWithOwner, type WritableAtom } from '@annette/core';
import { Owners, Transactions } from '@annette/core/internal';
import { hearsChange } from './controls.ts';
import { handleEdit } from './forms.ts';
import { checkHandler, type Prop } from './props.ts';
import type { Scope } from './scope.ts';

function handle(event: Event, handler: unknown, scope: Scope): void {
  const ctx = scope.ctx ?? getDefaultCtx();
  const call = (): unknown =>
    batch(() =>
      typeof handler === 'function'
        ? handler(event, ctx)
        : ctx.set(handler as WritableAtom<unknown, [Event], unknown>, event),
    );
  const edits = event.type === 'input' || event.type === 'change';
  // An effect may have dispatched the event, and must not come to own or track what the handler does.
  runWithOwner(undefined, () => Transactions.asGesture(edits ? () => handleEdit(event, call) : call));
}

/** An object, which a long list makes and keeps more cheaply than a closure. */
class Listener {
  private readonly owner = getOwner();

  constructor(
    private readonly handler: unknown,
    private readonly scope: Scope,
  ) {}

  handleEvent(event: Event): void {
    // Removing a focused field fires events at it.
    if (!Owners.hasEnded(this.owner)) handle(event, this.handler, this.scope);
  }
}

/** Adds a handler that falls silent when the current owner ends, and returns its listener. */
export function listen(
  element: Element,
  { name, capture }: Prop,
  handler: unknown,
  scope: Scope,
): EventListenerObject {
  checkHandler(name, handler);
  const listener = new Listener(handler, scope);
  if (name === 'change') hearsChange.add(element);
  if (capture) element.addEventListener(name, listener, true);
  else element.addEventListener(name, listener);
  return listener;
}
