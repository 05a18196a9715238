import type * as Y from 'yjs';
import { Exchange } from '../document/exchange.ts';

const WRITERS = ['insert', 'insertEmbed', 'delete', 'format', 'applyDelta'] as const;

/** Has `check` called before each edit that an editor makes to a text. Yjs cannot take a deletion back afterwards. */
export function guardText(text: Y.Text, check: () => void): Y.Text {
  for (const name of Object.hasOwn(text, WRITERS[0]) ? [] : WRITERS) {
    const write = text[name].bind(text) as (...args: unknown[]) => void;
    text[name] = (...args: unknown[]) => {
      if (!(text.doc?._transaction?.origin instanceof Exchange)) check();
      write(...args);
    };
  }
  return text;
}
