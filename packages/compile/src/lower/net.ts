/** Turns equations into agents and wires. */
import { refuse, type Token } from '../notation/lexer.ts';
import type { NetSyntax, Syntax } from '../notation/syntax.ts';
import { CONS, FREE, type Net, tupleKind } from '../program.ts';
import type { Input } from '../value.ts';
import { NetBuilder } from './builder.ts';
import { lowerExpression } from './expression.ts';
import type { Kinds } from './kinds.ts';
import { TapeWriter } from './tape.ts';

/** Until names are resolved, each use of one is an end from here up. No port has so high a number. */
const USES = 2 ** 30 + 2 ** 29;

export interface Name {
  readonly at: Token;
  /** The end that each use stands for. */
  readonly uses: number[];
}

export class NetLowering {
  readonly builder = new NetBuilder();
  readonly names = new Map<string, Name>();
  private readonly variables: Map<string, number>;
  private uses = USES;

  constructor(
    private readonly kinds: Kinds,
    variables: ReadonlyMap<string, number> = new Map(),
    private variableCount = 0,
  ) {
    this.variables = new Map(variables);
  }

  /** Counts one use of a name, and returns an end for it. */
  use(name: string, at: Token): number {
    const entry = this.names.get(name) ?? { at, uses: [] };
    if (entry.uses.length === 2) {
      refuse(
        at,
        'name-misuse',
        `The name "${name}" is used three times. A name is a wire, with two ends: copy with Dup.`,
      );
    }
    this.names.set(name, entry);
    entry.uses.push(this.uses);
    return this.uses++;
  }

  add({ lets, equations }: NetSyntax): void {
    const { builder, variables } = this;
    for (const [at, value] of lets) {
      if (variables.has(at.text) || this.names.has(at.text))
        refuse(at, 'name-misuse', `"${at.text}" has a meaning here already. Choose another name.`);
      builder.lets.push(lowerExpression(value, variables));
      variables.set(at.text, this.variableCount++);
    }
    for (const [left, right] of equations) builder.wire(this.term(left), this.term(right));
  }

  /** Joins the wires that meet at a name. Every name must have both its uses by now. */
  finish(): Net {
    const twins = new Map<number, number>();
    for (const { uses } of this.names.values()) twins.set(uses[0]!, uses[1]!).set(uses[1]!, uses[0]!);
    const { wires } = this.builder;
    const places = new Map<number, number>();
    wires.forEach((end, index) => end >= USES && places.set(end, index));
    const joined: number[] = [];
    const done = new Uint8Array(wires.length);
    for (let start = 0; start < wires.length; start++) {
      if (done[start] || wires[start]! >= USES) continue;
      let far = start ^ 1;
      while (wires[far]! >= USES) far = places.get(twins.get(wires[far]!)!)! ^ 1;
      done[far] = 1;
      joined.push(wires[start]!, wires[far]!);
    }
    return this.builder.finish(joined);
  }

  private term(node: Syntax): number {
    const { builder, kinds } = this;
    switch (node.type) {
      case 'agent':
        return builder.agent(
          kinds.find(node.name)!,
          node.args.map((arg) => this.term(arg)),
        );
      case 'list': {
        const heads = node.items.map((item) => this.term(item));
        return heads.reduceRight((tail, head) => builder.agent(CONS, [head, tail]), this.term(node.tail));
      }
      case 'closure':
        return this.closure(node.name, node.at);
      case 'value':
        return this.value(node.value, node.at);
      case 'int':
        return refuse(node.at, 'syntax-error', '"int" belongs on the left of a rule.');
      case 'name':
        if (!this.variables.has(node.name)) return this.use(node.name, node.at);
    }
    return builder.int(lowerExpression(node, this.variables));
  }

  private value(value: Input, at: Token): number {
    const { kinds } = this;
    const writer = new TapeWriter();
    writer.write(value, {
      kind: (name, arity) =>
        (kinds.find(name) ?? Infinity) > FREE
          ? kinds.declare(name, arity, at)
          : refuse(at, 'invalid-value', `"${name}" is a reserved word, and cannot name an agent.`),
      scalarKind: () => kinds.scalar,
      keep: (scalar) => kinds.scalars.push(scalar) - 1,
      refuse: (reason) => refuse(at, 'invalid-value', `This value ${reason}.`),
    });
    return this.builder.tape(writer.finish(), (kind) => kinds.arity(kind))[0]!;
  }

  /** `%f` is `((r, x), f(r, x))`. */
  private closure(name: string, at: Token): number {
    const { builder, kinds } = this;
    const kind = kinds.find(name) ?? refuse(at, 'wrong-arity', `The program has no agent ${name}.`);
    const arity = kinds.arity(kind);
    if (arity < 1 || arity > 5)
      refuse(at, 'wrong-arity', `"%" needs an agent with 1 to 5 ports, and ${name} has ${arity}.`);
    const main = builder.agent(kind);
    const ports = Array.from({ length: arity }, (_, index) => main + index + 1);
    return builder.agent(tupleKind(2), [
      arity === 1 ? ports[0]! : builder.agent(tupleKind(arity), ports),
      main,
    ]);
  }
}
