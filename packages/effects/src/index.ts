export { settled } from './activity.ts';
export {
  Constructor,
  EffectAgent,
  type EffectDescription,
  type EffectHandlers,
  type EffectResult,
  HandlerAgent,
  ResultAgent,
  type ResultCounts,
  ResultScanner,
} from './agents/algebraic-agents.ts';
export { EffectPlugin, registerEffectRules } from './agents/effect-rules.ts';
export { createEventSystem, type EventAgent, type EventSystem } from './agents/event-system.ts';
export type { HandlerContext } from './agents/jobs.ts';
export {
  createReifiedEffectSystem,
  type ReifiedEffectSystem,
  type ReifiedHandler,
  type ReifiedRequest,
} from './agents/reified.ts';
export { type AsyncAction, asyncAction } from './async/async-action.ts';
export { isAbort } from './async/call.ts';
export { type Resource, resource } from './async/resource.ts';
export type { AnyAsync, AsyncCall, AsyncOptions, AsyncState } from './async/types.ts';
export { type AbortStrategy, withAbort } from './async/with-abort.ts';
export { type CacheOptions, withCache } from './async/with-cache.ts';
export { withOptimistic } from './async/with-optimistic.ts';
export { type RetryOptions, sleep, withRetry } from './async/with-retry.ts';
