/** Marks the rule that the next step will use. */
import type { Program } from '@annette/compile';
import type { Network } from '@annette/core';
import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';

/** The part of a program's format that says where each rule was written. */
interface Listing {
  kinds: { name: string }[];
  rules: { left: number; right: number; at?: { line: number; file?: string } }[];
}

/** Its line, unless it is built in or in another file. Reactive. */
export function lineOfNextRule(program: Program, network: Network): number | undefined {
  const { kinds, rules } = program as Program & Listing;
  const [wire] = network.findConnections({ state: 'waiting' });
  const pair = wire && [wire.source.name, wire.destination.name].sort().join();
  const { at } =
    rules.find(({ left, right }) => [kinds[left]!.name, kinds[right]!.name].sort().join() === pair) ?? {};
  return at?.file ? undefined : at?.line;
}

export const markLine = StateEffect.define<number | undefined>();

export const markedLine = StateField.define({
  create: () => Decoration.none,
  update(marks, { effects, changes, newDoc }) {
    const effect = effects.findLast((each) => each.is(markLine));
    if (!effect) return marks.map(changes);
    const line = effect.value;
    if (!line || line > newDoc.lines) return Decoration.none;
    return Decoration.set(Decoration.line({ class: 'next-rule' }).range(newDoc.line(line).from));
  },
  provide: (field) => EditorView.decorations.from(field),
});
