import { failAt } from '../error.ts';
import type { SourceLocation } from '../program.ts';
import type { Source } from './source.ts';

export interface Token {
  /** `name`, `Name`, `number`, `string`, `hole` or `eof`; for a symbol or a reserved word, its text. */
  readonly type: string;
  readonly text: string;
  readonly offset: number;
  readonly source: Source;
}

/** What stands for an interpolated value in the text of a template. */
export const HOLE = '${…}';

const RESERVED = new Set(
  'and const else end exit free if ifce in int let memstat not or prnat rand then use where'.split(' '),
);
const BLANK = /\s+|\/\/[^\r\n]*/y;
const TOKEN =
  /([a-z][\w']*)|([A-Z][\w']*)|(\d[\w.]*)|("[^"\r\n]*")|\(\*[LR]\)|><|=>|<<|[=!<>]=|&&|\|\||[-+*/%<>=!~:;,|_()[\]]/y;

export const locate = ({ source, offset }: Token): SourceLocation => source.locate(offset);

export function refuse(at: Token, code: string, reason: string): never {
  return failAt(locate(at), code, reason);
}

/** Reads on demand, since nothing after `exit;` need make sense. */
export class Lexer {
  private offset = 0;
  private ahead: Token | undefined;
  private last: Token | undefined;

  constructor(private readonly source: Source) {}

  peek(): Token {
    return (this.ahead ??= this.scan());
  }

  next(): Token {
    this.last = this.peek();
    this.ahead = undefined;
    return this.last;
  }

  at(...types: string[]): boolean {
    return types.includes(this.peek().type);
  }

  accept(type: string): Token | undefined {
    return this.peek().type === type ? this.next() : undefined;
  }

  expect(type: string, wanted = `"${type}"`): Token {
    return this.accept(type) ?? this.unexpected(wanted);
  }

  unexpected(wanted: string): never {
    const token = this.peek();
    const { last } = this;
    if (token.type === 'eof') {
      const end = last ? { ...last, offset: last.offset + last.text.length } : token;
      refuse(end, 'syntax-error', `Expected ${wanted}, but the program ends here.`);
    }
    const found = `${RESERVED.has(token.text) ? 'the reserved word ' : ''}"${token.text.slice(0, 40)}"`;
    return refuse(token, 'syntax-error', `Expected ${wanted}, but found ${found}.`);
  }

  private token(type: string, text: string): Token {
    const token = { type, text, offset: this.offset, source: this.source };
    this.offset += text.length;
    return token;
  }

  private skipBlanks(): void {
    const { text } = this.source;
    for (;;) {
      BLANK.lastIndex = this.offset;
      if (BLANK.test(text)) this.offset = BLANK.lastIndex;
      else if (text.startsWith('/*', this.offset)) {
        const end = text.indexOf('*/', this.offset + 2);
        if (end < 0) refuse(this.token('/*', ''), 'syntax-error', 'This comment has no "*/" to close it.');
        this.offset = end + 2;
      } else return;
    }
  }

  private scan(): Token {
    this.skipBlanks();
    const { text, holes } = this.source;
    if (this.offset >= text.length) return this.token('eof', '');
    if (holes?.has(this.offset)) return this.token('hole', HOLE);
    TOKEN.lastIndex = this.offset;
    const found = TOKEN.exec(text);
    if (!found) {
      const code = text.codePointAt(this.offset)!;
      const point = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
      const shown = code > 32 && code < 127 ? `"${text[this.offset]}"` : point;
      const reason =
        shown === '"""' ? 'This string has no closing quote.' : `The character ${shown} has no meaning here.`;
      return refuse(this.token('', ''), 'syntax-error', reason);
    }
    const [all, lower, upper, number, string] = found;
    if (lower) return this.token(RESERVED.has(all) ? all : 'name', all);
    return this.token(upper ? 'Name' : number ? 'number' : string ? 'string' : all, all);
  }
}
