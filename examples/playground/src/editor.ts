import { defaultKeymap } from '@codemirror/commands';
import type { Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';

/** A CodeMirror editor that takes its colours from the page. */
export function createEditor(label: string, doc: string, extensions: Extension[]): EditorView {
  return new EditorView({
    doc,
    extensions: [
      extensions,
      keymap.of(defaultKeymap),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': label }),
    ],
  });
}
