import { type BinaryOperator, TUPLE_SIZES } from '../program.ts';
import { type Lexer, refuse, type Token } from './lexer.ts';
import type { AgentSyntax, Syntax } from './syntax.ts';

const MAX_NESTING = 500;

/** Loosest first. As in Inpla, `&&` and `||` bind equally. */
const LEVELS = [
  ['&&', '||', 'and', 'or'],
  ['==', '!='],
  ['<', '<=', '>', '>='],
  ['+', '-'],
  ['*', '/', '%'],
];
const WORDS: Record<string, BinaryOperator> = { and: '&&', or: '||' };

const agent = (at: Token, name: string, args: Syntax[] = []): AgentSyntax => ({
  type: 'agent',
  at,
  name,
  args,
});

function checkDepth(depth: number, at: Token): number {
  if (depth > MAX_NESTING)
    refuse(
      at,
      'program-too-large',
      `This is nested over ${MAX_NESTING} deep. Name a part, or pass it as an input.`,
    );
  return depth;
}

const above = (at: Token, ...parts: Syntax[]): number =>
  checkDepth(1 + Math.max(...parts.map((part) => ('height' in part ? part.height : 0))), at);

function binary(at: Token, operator: BinaryOperator, left: Syntax, right: Syntax): Syntax {
  return { type: 'binary', at, operator, left, right, height: above(at, left, right) };
}

export class TermParser {
  private depth = 0;

  constructor(
    private readonly lexer: Lexer,
    private readonly constants: ReadonlyMap<string, number>,
    private readonly mentioned: Set<string>,
  ) {}

  nested<T>(parse: () => T): T {
    checkDepth(this.depth++, this.lexer.peek());
    const result = parse();
    this.depth--;
    return result;
  }

  term(): Syntax {
    const at = this.lexer.peek();
    const items = [this.expression()];
    while (this.lexer.accept(':')) items.push(this.expression());
    const tail = items.pop()!;
    return items.length ? { type: 'list', at, items, tail } : tail;
  }

  expression(loosest = 0): Syntax {
    let left = this.nested(() => this.operand());
    for (;;) {
      const at = this.lexer.peek();
      const level = LEVELS.findIndex((operators) => operators.includes(at.type));
      if (level < loosest) return left;
      this.lexer.next();
      const right = this.nested(() => this.expression(level + 1));
      left = binary(at, WORDS[at.type] ?? (at.type as BinaryOperator), left, right);
    }
  }

  private items(close: string): Syntax[] {
    const items: Syntax[] = [];
    if (this.lexer.accept(close)) return items;
    do items.push(this.term());
    while (this.lexer.accept(','));
    this.lexer.expect(close, `"," or "${close}"`);
    return items;
  }

  private word(at: Token): Syntax {
    if (this.lexer.accept('(')) return agent(at, at.text, this.items(')'));
    if (at.type === 'name') return { type: 'name', at, name: at.text };
    const value = this.constants.get(at.text);
    if (value !== undefined) this.mentioned.add(at.text);
    return value === undefined ? agent(at, at.text) : { type: 'number', at, value };
  }

  private operand(): Syntax {
    const { lexer } = this;
    // The compiler works out for itself which cells to reuse.
    while (lexer.at('(*L)', '(*R)')) lexer.next();
    if (!lexer.at('name', 'Name', 'number', 'hole', 'int', 'rand', '(', '[', '%', '-', '!', 'not'))
      lexer.unexpected('a name, an agent or a number');
    const at = lexer.next();
    switch (at.type) {
      case 'name':
      case 'Name':
        return this.word(at);
      case 'number':
        if (!/^\d+$/.test(at.text)) refuse(at, 'syntax-error', 'A number is an integer in decimal digits.');
        if (!Number.isSafeInteger(+at.text)) refuse(at, 'integer-overflow', 'An integer must be under 2^53.');
        return { type: 'number', at, value: +at.text };
      case 'hole': {
        const value = at.source.holes!.get(at.offset)!;
        return Number.isSafeInteger(value)
          ? { type: 'number', at, value: (value as number) + 0 }
          : { type: 'value', at, value };
      }
      case 'int': {
        const name = lexer.expect('name', 'a name after "int"');
        return { type: 'int', at: name, name: name.text };
      }
      case 'rand': {
        lexer.expect('(');
        const bound = this.expression();
        lexer.expect(')');
        return { type: 'rand', at, bound, height: above(at, bound) };
      }
      case '(': {
        const items = this.items(')');
        if (items.length === 1) return items[0]!;
        if (!TUPLE_SIZES.includes(items.length))
          refuse(at, 'wrong-arity', `A tuple has at most 5 items, and this has ${items.length}.`);
        return agent(at, `Tuple${items.length}`, items);
      }
      case '[': {
        const items = this.items(']');
        return items.length ? { type: 'list', at, items, tail: agent(at, 'Nil') } : agent(at, 'Nil');
      }
      case '%':
        return { type: 'closure', at, name: (lexer.accept('name') ?? lexer.expect('Name', 'an agent')).text };
      default: {
        const operand = this.nested(() => this.operand());
        if (at.type === '-' && operand.type === 'number')
          return { type: 'number', at, value: 0 - operand.value };
        return binary(at, at.type === '-' ? '-' : '==', { type: 'number', at, value: 0 }, operand);
      }
    }
  }
}
