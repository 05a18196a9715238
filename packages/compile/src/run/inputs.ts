import { fail } from '@annette/core/internal';
import { plural } from '../error.ts';
import { NetBuilder } from '../lower/builder.ts';
import { arityOf, FREE, type NetStatement, type ProgramData } from '../program.ts';
import type { Value } from '../value.ts';

/** Values by name. Each is connected to its name before the program's first net. */
export type Inputs = Readonly<Record<string, Value>>;

export function lowerInputs({ kinds, statements }: ProgramData, inputs: Inputs = {}): NetStatement {
  const net = new NetBuilder();
  const names = Object.keys(inputs);
  const indexes = new Map(kinds.map(({ name }, index) => [name, index]));
  names.forEach((name, index) => {
    const refuse = (reason: string): never => fail('invalid-value', `The input "${name}" ${reason}.`);
    if (!statements.some((statement) => statement.names.includes(name)))
      refuse('is not a free name of the program');
    const kind = (agent: string, arity: number): number => {
      const found = indexes.get(agent) ?? FREE;
      if (found <= FREE) refuse(`has the agent ${agent}, which the program does not mention`);
      const expected = arityOf(kinds[found]!);
      return expected === arity
        ? found
        : refuse(`gives ${agent} ${plural(arity, 'port')}, and not ${expected}`);
    };
    net.wire(~index, net.value(inputs[name]!, { kind, refuse }));
  });
  return { type: 'net', net: net.finish(), names, inner: [] };
}
