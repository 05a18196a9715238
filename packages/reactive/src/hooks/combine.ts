import { type Atom, atom, type Ctx, type ExtractAtomValue } from '@annette/core';
import { fail, shapeOf } from '@annette/core/internal';
import { checkAtom } from '../atoms/support.ts';
import { listen, relays } from './updates.ts';

/** An array or a record of atoms. */
export type AtomShape = readonly Atom<unknown>[] | Readonly<Record<string, Atom<unknown>>>;

/** The values of an `AtomShape`, in the same shape. */
export type AtomShapeValues<Shape> = { -readonly [K in keyof Shape]: ExtractAtomValue<Shape[K]> };

/** Derives one array or record of values from an array or a record of atoms. */
export function combine<const Shape extends AtomShape>(shape: Shape): Atom<AtomShapeValues<Shape>> {
  if (!shapeOf(shape)) fail('invalid-argument', 'Expected an array or a record of atoms.');
  const entries = Object.entries(shape);
  for (const [key, source] of entries) checkAtom(source, `Entry "${key}"`);
  const combined = atom((get) => {
    const values = Array.isArray(shape)
      ? entries.map(([, source]) => get(source))
      : Object.fromEntries(entries.map(([key, source]) => [key, get(source)]));
    return values as AtomShapeValues<Shape>;
  });

  relays.set(combined, (hear) => {
    const told = new WeakMap<Ctx, unknown>();
    const stops = entries.map(([, source]) =>
      listen(source, (ctx) => {
        const value = ctx.get(combined);
        const last = told.get(ctx);
        // Sources that change together report one by one.
        if (last === value) return;
        told.set(ctx, value);
        hear(ctx, value, last ? [last] : undefined);
      }),
    );
    return () => stops.forEach((stop) => stop());
  });
  return combined;
}
