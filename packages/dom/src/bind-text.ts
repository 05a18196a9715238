import { connectText, isAtom, type TextField, type TextKey, type TextSource } from '@annette/core';
import { Outsiders } from '@annette/core/internal';
import { useCtx } from './context.ts';
import { current } from './scope.ts';

/**
 * Makes a `ref` that binds a field to a text: a source's whole value, or what is under `key` in a tracked object or in
 * a source's value. The caret, the selection and an IME composition outlast other people's edits and undo.
 */
export function bindText(source: TextSource): (field: TextField) => () => void;
export function bindText<Holder extends object>(
  holder: Holder,
  key: TextKey<Holder>,
): (field: TextField) => () => void;
export function bindText(source: object, key?: PropertyKey): (field: TextField) => () => void {
  const text = Outsiders.textOf(source, key, isAtom(source) ? useCtx() : current?.ctx);
  return (field) => connectText(field, text);
}
