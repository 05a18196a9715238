type Parent = Node & { moveBefore?(node: Node, before: Node | null): void };

const FOCUS_EVENTS = ['blur', 'focusout', 'focus', 'focusin'];

function swallow(event: Event): void {
  event.stopImmediatePropagation();
}

/** Like `insertBefore`, but a node that is only changing places keeps the focus. */
export function moveNode(node: Node, parent: Parent, before: Node | null): void {
  if (node.parentNode !== parent) return void parent.insertBefore(node, before);
  // It also keeps scroll positions, animations and frames.
  if (parent.moveBefore) return parent.moveBefore(node, before);
  const root = parent.getRootNode();
  let focused = (root as Document).activeElement;
  if (!focused || !node.contains(focused)) return void parent.insertBefore(node, before);
  while (focused.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  // The focus is given straight back, so a field that saves or closes on blur must not hear that it left.
  for (const type of FOCUS_EVENTS) root.addEventListener(type, swallow, true);
  try {
    parent.insertBefore(node, before);
    (focused as HTMLElement).focus({ preventScroll: true });
  } finally {
    for (const type of FOCUS_EVENTS) root.removeEventListener(type, swallow, true);
  }
}
