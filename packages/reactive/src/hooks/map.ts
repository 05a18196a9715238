import { type Atom, atom } from '@annette/core';
import { checkAtom, checkFunction } from '../atoms/support.ts';
import { listen, relays } from './updates.ts';

/** An operator that derives a value from an atom's: `count.pipe(map((n) => n * 2))`. `project` must be pure. */
export function map<Value, Result>(project: (value: Value) => Result): (source: Atom<Value>) => Atom<Result> {
  checkFunction(project, 'map');
  return (source) => {
    checkAtom(source, 'map');
    const mapped = atom((get) => project(get(source)));
    relays.set(mapped, (hear) =>
      listen(source, (ctx, value, previous) => {
        const next = project(value as Value);
        const last: [Result] | undefined = previous && [project(previous[0] as Value)];
        if (!last || !Object.is(last[0], next)) hear(ctx, next, last);
      }),
    );
    return mapped;
  };
}
