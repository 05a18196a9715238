/** A migration, or a run with no replica, leaves no journal to say which item is which. */
import { Containers } from '@annette/core/internal';
import { OBJECT, shapeOf } from '../shape.ts';

/** So many characters at either end make one string an edit of another. */
const ENDS = 3;

/** Whether a value may be an edit of another. If it took the other's place instead, it must not share its deletion. */
export function resembles(before: unknown, after: unknown): boolean {
  if (typeof before === 'string' && typeof after === 'string')
    return [before, after].some((text, at) => {
      const other = at ? before : after;
      return other.startsWith(text.slice(0, ENDS)) || other.endsWith(text.slice(-ENDS));
    });
  if (shapeOf(before) !== OBJECT || shapeOf(after) !== OBJECT || Containers.idOf(before) !== undefined)
    return true;
  const texts = Object.entries(before as object).filter(([, text]) => typeof text === 'string');
  return !texts.length || texts.some(([key, text]) => resembles(text, Containers.get(after as object, key)));
}

/** An object that was edited is known by a string that it shares with one old object alone. */
export function pairByText(old: unknown[], values: unknown[], sources: number[]): void {
  const textsOf = (item: unknown): string[] =>
    shapeOf(item) === OBJECT && Containers.idOf(item) === undefined
      ? Object.entries(item as object).flatMap(([key, text]) =>
          text && typeof text === 'string' ? `${key} ${text}` : [],
        )
      : [];
  const owners = new Map<string, number>();
  old.forEach((item, at) => textsOf(item).forEach((text) => owners.set(text, owners.has(text) ? -1 : at)));
  const taken = new Set([-1, ...sources]);
  values.forEach((value, at) => {
    const source =
      sources[at]! < 0
        ? textsOf(value)
            .map((text) => owners.get(text) ?? -1)
            .find((each) => !taken.has(each))
        : undefined;
    if (source !== undefined) taken.add((sources[at] = source));
  });
}
