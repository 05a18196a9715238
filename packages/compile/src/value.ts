/** An agent with what is on its auxiliary ports. */
export interface Term {
  readonly agent: string;
  readonly args: readonly Value[];
}

/** A tuple of 0, 2, 3, 4 or 5 values. */
export interface Tuple {
  readonly tuple: readonly Value[];
}

/** In a result, a wire that leads to a free name, or to an auxiliary port (`<a1>`, `<b1>` and so on). */
export interface OpenWire {
  readonly name: string;
}

/** What goes into a net and comes out. A number is an integer, and an array is a list. */
export type Value = number | readonly Value[] | Tuple | Term | OpenWire;

/** Makes a tuple. */
export const tuple = (...items: Value[]): Tuple => ({ tuple: items });

/** Makes an agent: `term('S', term('Z'))` is `S(Z)`. */
export const term = (agent: string, ...args: Value[]): Term => ({ agent, args });

export const isList = (value: Value): value is readonly Value[] => Array.isArray(value);

const isCons = (value: Value): value is Term => (value as Term).agent === 'Cons';

/** The text of one value, with its children still to be written. */
function spell(value: Exclude<Value, number>): (string | Value)[] {
  const between = (
    open: string,
    items: readonly Value[],
    comma: string,
    close: string,
  ): (string | Value)[] => {
    const parts: (string | Value)[] = [open];
    items.forEach((item, index) => (index ? parts.push(comma, item) : parts.push(item)));
    parts.push(close);
    return parts;
  };
  if (isList(value)) return between('[', value, ',', ']');
  if ('tuple' in value) return between('(', value.tuple, ',', ')');
  if ('name' in value) return [value.name];
  if (value.agent === 'Cons' && value.args.length === 2) {
    const items: Value[] = [];
    let rest: Value = value;
    for (; isCons(rest); rest = rest.args[1]!) items.push(rest.args[0]!);
    items.push(rest);
    return typeof rest === 'object' && 'name' in rest
      ? between('[', items, ',', '...')
      : between('(', items, ':', ')');
  }
  // Without brackets, a word in lower case would be a name.
  return value.args.length || /^[a-z]/.test(value.agent)
    ? between(`${value.agent}(`, value.args, ',', ')')
    : [value.agent];
}

/** Writes a value of any depth as a program prints it. */
export function formatValue(value: Value): string {
  const text: (string | number)[] = [];
  const work: (string | Value)[] = [value];
  while (work.length) {
    const next = work.pop()!;
    if (typeof next !== 'object') text.push(next);
    else for (const part of spell(next).reverse()) work.push(part);
  }
  return text.join('');
}
