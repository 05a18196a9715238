import { connectText, runWithOwner, type TextField, type TextKey, type TextSource } from '@annette/core';
import { Outsiders } from '@annette/core/internal';
import { getCtx } from './context.ts';

/** An attachment, which also works as an action for `use:`. */
export type TextBinding = (field: TextField) => (() => void) & { destroy(): void };

/**
 * Binds a field to a text: a source's whole value, or what is under `key` in a tracked object or in a source's value.
 * The caret, the selection and an IME composition outlast other people's edits and undo.
 */
export function bindText(source: TextSource): TextBinding;
export function bindText<Holder extends object>(holder: Holder, key: TextKey<Holder>): TextBinding;
export function bindText(source: object, key?: PropertyKey): TextBinding {
  const text = Outsiders.textOf(source, key, getCtx());
  return (field) => {
    const stop = runWithOwner(undefined, () => connectText(field, text));
    return Object.assign(stop, { destroy: stop });
  };
}
