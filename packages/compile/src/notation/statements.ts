import { lowerExpression } from '../lower/expression.ts';
import { evaluate } from '../run/arithmetic.ts';
import { Lexer, locate, refuse, type Token } from './lexer.ts';
import type { Source } from './source.ts';
import type { BodySyntax, NetSyntax, StatementSyntax, Syntax } from './syntax.ts';
import { TermParser } from './terms.ts';

/** What the files of one program share. */
export interface Reading {
  readonly statements: StatementSyntax[];
  readonly constants: Map<string, number>;
  /** Constants that the caller set, which win over `const`. */
  readonly fixed: ReadonlySet<string>;
  /** The constants that the text defines or uses. */
  readonly mentioned: Set<string>;
  use(path: string, at: Token): void;
  exited: boolean;
}

class StatementParser {
  private readonly terms: TermParser;

  constructor(
    private readonly lexer: Lexer,
    private readonly reading: Reading,
  ) {
    this.terms = new TermParser(lexer, reading.constants, reading.mentioned);
  }

  statement(): StatementSyntax | void {
    const { lexer } = this;
    const at = lexer.peek();
    if (lexer.at(';')) return;
    if (lexer.accept('const')) return this.constant();
    if (lexer.accept('exit')) return void (this.reading.exited = true);
    if (lexer.accept('use'))
      return this.reading.use(lexer.expect('string', 'a file name in quotes').text.slice(1, -1), at);
    if (lexer.accept('memstat'))
      refuse(at, 'unsupported', '"memstat" is not supported. Use "inet run --stats".');
    if (lexer.accept('ifce')) return { type: 'print-all', at, names: [] };
    if (lexer.accept('prnat')) return { type: 'prnat', at, names: this.names() };
    if (lexer.accept('free'))
      return lexer.accept('ifce')
        ? { type: 'free-all', at, names: [] }
        : { type: 'free', at, names: this.names() };
    if (lexer.at('<<', 'let')) return { type: 'net', at, net: this.net() };

    const left = this.terms.term();
    if (left.type === 'name' && lexer.at('name', ';'))
      return { type: 'print', at, names: [left.name, ...(lexer.at(';') ? [] : this.names())] };
    if (!lexer.accept('><')) return { type: 'net', at, net: this.net(at, left) };
    const right = this.terms.term();
    if (lexer.at('|')) return { type: 'rule', at, left, right, body: this.guards() };
    lexer.expect('=>', '"=>" or a guard');
    return { type: 'rule', at, left, right, body: this.body() };
  }

  private names(): string[] {
    const names = [this.lexer.expect('name', 'a name').text];
    while (this.lexer.at('name')) names.push(this.lexer.next().text);
    return names;
  }

  private constant(): void {
    const { constants, fixed } = this.reading;
    const name = this.lexer.expect('Name', 'a name that starts with a capital');
    this.lexer.expect('=');
    const value = evaluate(lowerExpression(this.terms.expression(), new Map()), [], locate(name), () =>
      refuse(name, 'syntax-error', 'A constant cannot be random.'),
    );
    this.reading.mentioned.add(name.text);
    if (fixed.has(name.text)) return;
    if (constants.has(name.text))
      refuse(name, 'name-misuse', `The constant ${name.text} has a value already.`);
    constants.set(name.text, value);
  }

  private guards(): BodySyntax {
    const { lexer, terms } = this;
    lexer.expect('|', 'another guard (the last must be "| _ =>")');
    const test = lexer.accept('_') ? undefined : terms.expression();
    lexer.expect('=>');
    const yes = this.body();
    return test ? { test, yes, no: terms.nested(() => this.guards()) } : yes;
  }

  private body(): BodySyntax {
    const { lexer, terms } = this;
    if (!lexer.accept('if')) return this.net();
    const test = terms.expression();
    lexer.expect('then');
    const yes = terms.nested(() => this.body());
    lexer.expect('else');
    return { test, yes, no: terms.nested(() => this.body()) };
  }

  private binding(): [Token, Syntax] {
    const name = this.lexer.expect('name', 'a name');
    this.lexer.expect('=');
    return [name, this.terms.expression()];
  }

  private net(at = this.lexer.peek(), first?: Syntax): NetSyntax {
    const { lexer } = this;
    const net: NetSyntax = { at, equations: [], lets: [] };
    const scoped = !first && lexer.accept('let');
    if (scoped) {
      do net.lets.push(this.binding());
      while (lexer.accept(';'));
      lexer.expect('in');
    }
    if (first || !lexer.at(';', '|', 'else', 'end', 'where')) {
      net.equations.push(this.equation(first));
      while (lexer.accept(',')) net.equations.push(this.equation());
    }
    if (scoped) lexer.expect('end');
    if (lexer.accept('where')) while (lexer.at('name')) net.lets.push(this.binding());
    return net;
  }

  private equation(first?: Syntax): [Syntax, Syntax] {
    const { lexer, terms } = this;
    const results = first ? [first] : lexer.at('<<') ? [] : [terms.term()];
    if (results.length && lexer.accept('~')) return [results[0]!, terms.term()];
    while (results.at(-1)?.type === 'name' && lexer.accept(',')) results.push(terms.term());
    lexer.expect('<<', results.length > 1 ? '"<<" after these names' : '"~"');
    const call = terms.term();
    if (call.type !== 'agent' || !call.args.length)
      return refuse(call.at, 'syntax-error', '"<<" needs an agent with at least one argument after it.');
    // Append is the one built-in that works on its first argument.
    const args = call.name === 'Append' && call.args.length === 2 ? call.args.reverse() : call.args;
    return [{ ...call, args: [...results, ...args.slice(0, -1)] }, args.at(-1)!];
  }
}

export function readStatements(source: Source, reading: Reading): void {
  const lexer = new Lexer(source);
  const parser = new StatementParser(lexer, reading);
  while (!reading.exited && !lexer.at('eof')) {
    const statement = parser.statement();
    lexer.expect(';');
    if (statement) reading.statements.push(statement);
  }
}
