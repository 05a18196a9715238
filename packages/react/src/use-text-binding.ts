import {
  connectText,
  runWithOwner,
  signal,
  type Signal,
  type TextField,
  type TextKey,
  type TextSource,
} from '@annette/core';
import { Outsiders } from '@annette/core/internal';
import { useMemo, useState } from 'react';
import { useCommitEffect } from './commit-effect.ts';
import { type StoreOptions, useStores } from './provider.ts';

/** Props to spread on one `input` or `textarea`. */
export interface TextBindingProps {
  readonly ref: (field: TextField | null) => void;
  /** The text as of the first render, for a server's page. */
  readonly defaultValue: string;
}

/** It follows the latest arguments without connecting again, which would end a composition. */
function createBinding(
  first: Signal<string>,
  defaultValue: string,
): [TextBindingProps, Signal<Signal<string>>] {
  const latest = signal(first);
  const text: Signal<string> = {
    peek: () => latest.peek().peek(),
    get value() {
      return latest.value.value;
    },
    set value(next) {
      latest.peek().value = next;
    },
  };
  let stop: (() => void) | undefined;
  const ref = (field: TextField | null): void => {
    stop?.();
    stop = field ? runWithOwner(undefined, () => connectText(field, text)) : undefined;
  };
  return [{ ref, defaultValue }, latest];
}

/**
 * Binds a field to a text: a source's whole value, or what is under `key` in a tracked object or in a source's value.
 * The caret, the selection and an IME composition outlast other people's edits and undo. Typing renders nothing.
 */
export function useTextBinding(source: TextSource, options?: StoreOptions): TextBindingProps;
export function useTextBinding<Holder extends object>(
  holder: Holder,
  key: TextKey<Holder>,
  options?: StoreOptions,
): TextBindingProps;
export function useTextBinding(
  source: object,
  second?: PropertyKey | StoreOptions,
  third?: StoreOptions,
): TextBindingProps {
  const [key, options] = typeof second === 'object' ? [undefined, second] : [second, third];
  const { ctx, serverCtx } = useStores(options);
  const text = useMemo(() => Outsiders.textOf(source, key, ctx), [source, key, ctx]);
  const [[props, latest]] = useState(() =>
    createBinding(text, Outsiders.textOf(source, key, serverCtx ?? ctx).peek()),
  );
  useCommitEffect(() => void (latest.value = text), [text]);
  return props;
}
