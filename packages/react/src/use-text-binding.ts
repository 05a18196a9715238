import {
  connectText,
  read,
  runWithOwner,
  signal,
  type Signal,
  type Source,
  type TextField,
  type TextKey,
  type TextSource,
  untrack,
} from '@annette/core';
import { isTracked, Outsiders } from '@annette/core/internal';
import { useMemo, useState } from 'react';
import { useCommitEffect } from './commit-effect.ts';
import { type StoreOptions, useStores } from './provider.ts';

/** Props to spread on one `input` or `textarea`. */
export interface TextBindingProps {
  readonly ref: (field: TextField | null) => void;
  /** The text as of the first render, for a server's page. */
  readonly defaultValue: string;
}

/** Takes the latest text. With another `subject` it is a different text, and not just a new way to the same one. */
type Follow = (text: Signal<string>, subject: readonly unknown[]) => void;

/** It connects again only for another subject, since that ends a composition. */
function createBinding(first: Signal<string>, defaultValue: string): [TextBindingProps, Follow] {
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
  let element: TextField | null = null;
  let last: readonly unknown[] | undefined;
  const ref = (field: TextField | null): void => {
    stop?.();
    element = field;
    stop = field ? runWithOwner(undefined, () => connectText(field, text)) : undefined;
  };
  const follow: Follow = (next, subject) => {
    const field = last?.some((part, at) => part !== subject[at]) ? element : null;
    last = subject;
    // What is being composed belongs to the old text.
    if (field) ref(null);
    latest.value = next;
    if (field) ref(field);
  };
  return [{ ref, defaultValue }, follow];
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
  const [[props, follow]] = useState(() =>
    createBinding(text, Outsiders.textOf(source, key, serverCtx ?? ctx).peek()),
  );
  useCommitEffect(() => {
    // An inline function is new on each render, so it goes by the object that it gives.
    const holder: unknown =
      typeof source === 'function' ? untrack(() => read(source as Source<unknown>, ctx)) : source;
    follow(text, [typeof source !== 'function' || isTracked(holder) ? holder : undefined, key, ctx]);
  }, [text]);
  return props;
}
