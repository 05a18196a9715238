import { fail } from '@annette/core/internal';
import { plural } from '../error.ts';
import { type Tape, TapeWriter } from '../lower/tape.ts';
import { arityOf, FREE, isHidden, type ProgramData } from '../program.ts';
import type { Input, Scalar, Value } from '../value.ts';

/** Values by name. Each is connected to its name before the program's first net. */
export type Inputs<Given = Value> = Readonly<Record<string, Given>>;

/** Checked inputs. The tape has a value for each name. */
export interface LoweredInputs {
  readonly names: readonly string[];
  readonly tape: Tape;
  /** Their indexes follow those of the program's own. */
  readonly scalars: Scalar[];
}

interface Index {
  readonly free: ReadonlySet<string>;
  readonly agents: ReadonlyMap<string, number>;
}

const indexes = new WeakMap<ProgramData, Index>();

function indexOf(program: ProgramData): Index {
  const index = indexes.get(program) ?? {
    free: new Set(program.statements.flatMap(({ names }) => names)),
    agents: new Map(program.kinds.flatMap((kind, each) => (isHidden(kind) ? [] : [[kind.name, each]]))),
  };
  indexes.set(program, index);
  return index;
}

export function lowerInputs(program: ProgramData, inputs: Inputs<Input> = {}): LoweredInputs {
  const { kinds } = program;
  const writer = new TapeWriter();
  const names = Object.keys(inputs);
  const scalars: Scalar[] = [];
  const first = program.scalars?.length ?? 0;
  const holder = kinds.findIndex(({ role }) => role === 'scalar');
  for (const name of names) {
    const { free, agents } = indexOf(program);
    const refuse = (reason: string): never => fail('invalid-value', `The input "${name}" ${reason}.`);
    if (!free.has(name)) refuse('is not a free name of the program');
    writer.write(inputs[name]!, {
      refuse,
      kind(agent, arity) {
        const found = agents.get(agent) ?? FREE;
        if (found <= FREE) refuse(`has the agent ${agent}, which the program does not mention`);
        const expected = arityOf(kinds[found]!);
        return expected === arity
          ? found
          : refuse(`gives ${agent} ${plural(arity, 'port')}, and not ${expected}`);
      },
      scalarKind: () =>
        holder < 0
          ? refuse('has a float, a boolean or a string, and the module is too old for those. Build it again')
          : holder,
      keep: (scalar) => first + scalars.push(scalar) - 1,
    });
  }
  return { names, tape: writer.finish(), scalars };
}
