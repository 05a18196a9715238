/** What the adapters for frameworks share. */
import { createCtx, type Ctx } from '../contexts/ctx.ts';
import type { NetworkLike } from '../net/network.ts';

/** The context of `target`. One that wraps a context, to log or guard its calls, is used as it is. */
export function ctxOf(target: NetworkLike): Ctx {
  const own = createCtx(target);
  const { get, set, sub } = target as Partial<Ctx>;
  return [get, set, sub].every((each) => typeof each === 'function') ? (target as Ctx) : own;
}
