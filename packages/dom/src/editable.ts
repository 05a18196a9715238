/** Text in a `contenteditable`, whose nodes the browser makes and drops as the user types. */
import { type Props, textOf } from './view.ts';

export function isEditableProp(key: string): boolean {
  return key.length >= 15 && /^(attr:|field:)?content[eE]ditable$/.test(key);
}

export function isEditable(props: Props): boolean {
  for (const key in props) if (isEditableProp(key) && props[key] != null) return true;
  return false;
}

export function editableShows(element: HTMLElement, value: unknown): boolean {
  const text = textOf(value);
  return element.textContent === text || element.innerText === text;
}

/** Writes only what the element does not show already, and keeps the caret as far from the end as it was. */
export function writeEditable(element: HTMLElement, name: string, value: unknown): void {
  if (editableShows(element, value)) return;
  const selection = element.ownerDocument.getSelection();
  const rest = element.contains(selection?.focusNode ?? null)
    ? element.ownerDocument.createRange()
    : undefined;
  rest?.selectNodeContents(element);
  rest?.setStart(selection!.focusNode!, selection!.focusOffset);
  const after = rest?.toString().length;
  (element as unknown as Props)[name] = textOf(value);
  const last = element.lastChild ?? element;
  if (after !== undefined) selection!.collapse(last, Math.max(0, (last.nodeValue?.length ?? 0) - after));
}
