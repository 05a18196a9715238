import type { Allowance } from './run/allowance.ts';
import { type Input, isList, isNumberArray, type NumberArray, type Scalar, type Term } from './value.ts';

/** Text that stands between values. */
class Mark {
  constructor(readonly text: string) {}
}

const [COMMA, COLON, ROUND, SQUARE, DOTS] = [
  new Mark(','),
  new Mark(':'),
  new Mark(')'),
  new Mark(']'),
  new Mark('...'),
];
/** Pieces are joined this many at a time, since each takes more memory than its text. */
const BATCH = 4096;
const PIECE_BYTES = 40;

const isCons = (value: Input): value is Term<Scalar | NumberArray> =>
  typeof value === 'object' && 'agent' in value && value.agent === 'Cons' && value.args.length === 2;

export function format(root: Input, allowance?: Allowance): string {
  const work: (Input | Mark)[] = [root];
  const open = (start: string, items: ArrayLike<Input>, between: Mark, end: Mark): string => {
    allowance?.charge(items.length * 2 * PIECE_BYTES);
    work.push(end);
    for (let index = items.length; index--;) {
      work.push(items[index]!);
      if (index) work.push(between);
    }
    return start;
  };
  /** Returns the start of a value's text, and leaves the rest as work. */
  const begin = (value: Input | Mark): string => {
    if (typeof value !== 'object') return typeof value === 'string' ? JSON.stringify(value) : String(value);
    if (value instanceof Mark) return value.text;
    if (isList(value) || isNumberArray(value)) return open('[', value, COMMA, SQUARE);
    if ('tuple' in value) return open('(', value.tuple, COMMA, ROUND);
    if ('name' in value) return value.name;
    const { agent, args } = value;
    if (isCons(value)) {
      const items: Input[] = [];
      let rest: Input = value;
      for (; isCons(rest); rest = rest.args[1]!) items.push(rest.args[0]!);
      items.push(rest);
      return typeof rest === 'object' && 'name' in rest
        ? open('[', items, COMMA, DOTS)
        : open('(', items, COLON, ROUND);
    }
    // Without brackets, a word in lower case would be a name.
    return args.length || /^[a-z]/.test(agent) ? open(`${agent}(`, args, COMMA, ROUND) : agent;
  };
  const batches: string[] = [];
  while (work.length) {
    const pieces: string[] = [];
    while (work.length && pieces.length < BATCH) pieces.push(begin(work.pop()!));
    batches.push(pieces.join(''));
    allowance?.chargeText(batches.at(-1)!.length);
  }
  return batches.join('');
}

/** Writes a value of any depth as a program prints it. */
export const formatValue = (value: Input): string => format(value);
