import type { AnnetteError } from '../errors.ts';
import { frame, transact, unprompted } from '../journal/transaction.ts';
import type { ChangeInfo, ChangeRef } from '../journal/types.ts';
import { asAgent } from '../net/agent-node.ts';
import type { Agent } from '../net/agent.ts';
import type { Network } from '../net/network.ts';

/** Whether a transaction is open, so that the state may yet roll back. */
export function isOpen(): boolean {
  return frame !== undefined;
}

/** Makes a change that is a library's bookkeeping, and so no undo step. Inside a transaction it is part of that. */
export function outsideUndo<T>(fn: () => T, name: string): T {
  return transact(fn, name, frame ? undefined : 'history');
}

/** Makes a local change that is no undo step. Inside a transaction it is part of that. */
export function asNoStep(fn: () => unknown, name: string, cause?: ChangeRef): void {
  try {
    transact(frame ? fn : () => (unprompted.add(frame!.change), fn()), name, undefined, cause);
  } catch (error) {
    // Nobody asked for it, and a replica that may write will make it.
    if (frame || (error as AnnetteError | undefined)?.code !== 'read-only') throw error;
  }
}

/** Whether `asNoStep` made the change. */
export function isNoStep(change: ChangeInfo): boolean {
  return unprompted.has(change);
}

const defaults = /* @__PURE__ */ new WeakSet<ChangeInfo>();

/** As `asNoStep`, for a change that every run makes as it starts. So it must give way to what is stored or shared. */
export function asDefaults(fn: () => unknown, name: string): void {
  asNoStep(frame ? fn : () => (defaults.add(frame!.change), fn()), name);
}

export function isDefaults(change: ChangeInfo): boolean {
  return defaults.has(change);
}

/** Adds an agent that is the application's own, outside undo. */
export function declareAgent<A extends Agent>(network: Network, agent: A, name: string): A {
  asAgent(agent).root().declared = true;
  return outsideUndo(() => network.addAgent(agent), name);
}
