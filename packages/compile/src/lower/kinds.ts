import { failAt, plural } from '../error.ts';
import { locate, type Token } from '../notation/lexer.ts';
import { arityOf, type Kind, MAX_ARITY, TUPLE_SIZES } from '../program.ts';
import type { Scalar } from '../value.ts';

const MAX_KINDS = 1000;

export const numberedPorts = (arity: number): string[] => [
  'main',
  ...Array.from({ length: arity }, (_, index) => `p${index + 1}`),
];

/** The kinds of a program. The first use of a name fixes its arity. */
export class Kinds {
  /** Both of the first two names are reserved words, so no program can take them. */
  readonly all: Kind[] = [
    { name: 'int', ports: ['main'] },
    { name: 'free', ports: ['main', 'wire'] },
    { name: 'Nil', ports: ['main'] },
    { name: 'Cons', ports: ['main', 'head', 'tail'] },
    ...TUPLE_SIZES.map((size) => ({ name: `Tuple${size}`, ports: numberedPorts(size) })),
  ];
  private readonly indexes = new Map(this.all.map(({ name }, index) => [name, index]));
  private readonly origins = new Map<string, Token | string>();

  readonly scalar = this.hidden({ name: 'inet.scalar', ports: ['main', 'index'], role: 'scalar' });
  /** Those that a template interpolated. */
  readonly scalars: Scalar[] = [];
  /** The kinds that are on the left of a rule that the user wrote. */
  readonly matched = new Set<number>();

  /** Each name that first appears in the text, with that place. */
  written(): [string, Token][] {
    return [...this.origins].filter(
      (entry): entry is [string, Token] => typeof entry[1] !== 'string' && entry[0][0] !== '_',
    );
  }

  find(name: string): number | undefined {
    return this.indexes.get(name);
  }

  arity(kind: number): number {
    return arityOf(this.all[kind]!);
  }

  /** Adds a kind that no program can name. */
  hidden(kind: Kind): number {
    return this.all.push(kind) - 1;
  }

  /** `origin` is where the name is used, or words that say so. */
  declare(name: string, arity: number, origin: Token | string): number {
    const refuse = (code: string, reason: string): never =>
      failAt(typeof origin === 'string' ? undefined : locate(origin), code, reason);
    const known = this.indexes.get(name);
    if (known !== undefined) {
      const expected = this.arity(known);
      if (expected === arity) return known;
      const here = typeof origin === 'string' ? origin : 'here';
      refuse(
        'wrong-arity',
        `${name} has ${plural(arity, 'port')} ${here}, but ${expected} ${this.origin(name, origin)}.`,
      );
    }
    if (name === 'Merger' && typeof origin !== 'string') {
      refuse(
        'unsupported',
        'Merger is not supported: it has two principal ports, so its result is not determined. Use Append.',
      );
    }
    if (arity > MAX_ARITY) refuse('wrong-arity', `${name} has ${arity} ports, and the most is ${MAX_ARITY}.`);
    if (this.indexes.size >= MAX_KINDS)
      refuse('program-too-large', `A program has at most ${plural(MAX_KINDS, 'kind')} of agent.`);
    this.origins.set(name, origin);
    this.indexes.set(name, this.all.length);
    return this.hidden({ name, ports: numberedPorts(arity) });
  }

  private origin(name: string, from: Token | string): string {
    const origin = this.origins.get(name) ?? 'as a built-in agent';
    return typeof origin === 'string' ? origin : placeOf(origin, from);
  }
}

/** Names the line of `token`, for a message that points at `from`. */
export function placeOf(token: Token, from: Token | string): string {
  const { line, file } = locate(token);
  const same = typeof from !== 'string' && from.source === token.source;
  return `on line ${line}${same || file === undefined ? '' : ` of ${file}`}`;
}
