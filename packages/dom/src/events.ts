import { batch, getDefaultCtx, getOwner, type Owner, runWithOwner, type WritableAtom } from '@annette/core';
import { Owners, Transactions } from '@annette/core/internal';
import { hearsChange } from './controls.ts';
import { handleEdit } from './forms.ts';
import { noteHandler, watchGroup } from './groups.ts';
import { checkHandler, type Prop } from './props.ts';
import type { Scope } from './scope.ts';

function handle(event: Event, handler: unknown, scope: Scope, owner: Owner | undefined): void {
  const ctx = scope.ctx ?? getDefaultCtx();
  const call = (): unknown =>
    batch(() =>
      typeof handler === 'function'
        ? handler(event, ctx)
        : ctx.set(handler as WritableAtom<unknown, [Event], unknown>, event),
    );
  const edits = event.type === 'input' || event.type === 'change';
  // An effect may have dispatched the event, and must not come to own or track what the handler does.
  runWithOwner(undefined, () =>
    Transactions.asGesture(edits ? () => handleEdit(event, call) : call, (commit) =>
      watchGroup(event, owner, commit),
    ),
  );
}

/** An object, which a long list makes and keeps more cheaply than a closure. */
class Listener {
  constructor(
    private readonly handler: unknown,
    private readonly scope: Scope,
    private readonly owner: Owner | undefined,
  ) {}

  handleEvent(event: Event): void {
    // Removing a focused field fires events at it.
    if (!Owners.hasEnded(this.owner)) handle(event, this.handler, this.scope, this.owner);
  }
}

/** Adds a handler that falls silent when `owner` ends, and returns its listener. */
export function listen(
  element: Element,
  { name, capture }: Prop,
  handler: unknown,
  scope: Scope,
  owner = getOwner(),
): EventListenerObject {
  checkHandler(name, handler);
  const listener = new Listener(handler, scope, owner);
  if (name === 'change') hearsChange.add(element);
  noteHandler(element, name);
  if (capture) element.addEventListener(name, listener, true);
  else element.addEventListener(name, listener);
  return listener;
}
