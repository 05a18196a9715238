import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import { tags } from '@lezer/highlight';

const TOKENS: [RegExp, string | null][] = [
  [/^\/\/.*/, 'comment'],
  [/^(const|use|int|if|then|else|where|prnat|free|ifce|exit)\b/, 'keyword'],
  [/^(><|=>|<<|~)/, 'keyword'],
  [/^(\d+|"[^"]*")/, 'number'],
  [/^([A-Z][\w']*|[a-z][\w']*(?=\())/, 'typeName'],
  [/^([\w']+|.)/, null],
];

/** Colours the notation of `@annette/compile`. */
export const notation = [
  StreamLanguage.define({
    token: (stream) => TOKENS.find(([pattern]) => stream.match(pattern))?.[1] ?? null,
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.comment, color: 'var(--faint)' },
      { tag: tags.keyword, color: 'var(--hot)' },
      { tag: tags.number, color: 'var(--good)' },
      { tag: tags.typeName, color: 'var(--accent)' },
    ]),
  ),
];
