import { type Atom, atom, type Ctx, signal } from '@annette/core';
import { Atoms, fail } from '@annette/core/internal';
import { checkAtom, perCtx } from '../atoms/support.ts';
import { type Hear, listen, relays } from './updates.ts';

type Timer = ReturnType<typeof setTimeout>;

/** A function that gives the atom's value as it is now, or throws its error. */
function capture<Value>(ctx: Ctx, source: Atom<Value>): () => Value {
  try {
    const value = ctx.get(source);
    return () => value;
  } catch (error) {
    return () => {
      throw error;
    };
  }
}

function relay(source: Atom<unknown>, ms: number, hear: Hear): () => void {
  const waiting = new Map<Ctx, { timer: Timer; first: [unknown] | undefined }>();
  const stop = listen(source, (ctx, value, previous) => {
    const earlier = waiting.get(ctx);
    const first = earlier ? earlier.first : previous;
    clearTimeout(earlier?.timer);
    const timer = setTimeout(() => {
      waiting.delete(ctx);
      if (!first || !Object.is(first[0], value)) hear(ctx, value, first);
    }, ms);
    waiting.set(ctx, { timer, first });
  });
  return () => {
    stop();
    for (const { timer } of waiting.values()) clearTimeout(timer);
    waiting.clear();
  };
}

/** An operator that follows an atom once it has been still for `ms`. With no observer it gives the present value. */
export function debounce(ms: number): <Value>(source: Atom<Value>) => Atom<Value> {
  if (!(ms >= 0 && ms < 2 ** 31))
    fail('invalid-argument', `debounce needs 0 or more milliseconds, not ${ms}.`);
  return <Value>(source: Atom<Value>) => {
    checkAtom(source, 'debounce');
    const held = perCtx(() => signal<(() => Value) | undefined>(undefined));
    const debounced = atom((get) => {
      const give = get(held).value;
      return give ? give() : get(source);
    });
    Atoms.addMountHook(debounced, (ctx) => {
      let timer: Timer | undefined;
      const take = (): void => void (ctx.get(held).value = capture(ctx, source));
      const stop = ctx.sub(source, () => {
        clearTimeout(timer);
        timer = setTimeout(take, ms);
      });
      take();
      return () => {
        stop();
        clearTimeout(timer);
        ctx.get(held).value = undefined;
      };
    });
    relays.set(debounced, (hear) => relay(source, ms, hear));
    return debounced;
  };
}
