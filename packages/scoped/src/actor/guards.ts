/** The guards that come with charts. */
import { refuse } from './checks.ts';
import type { AnyMachineEvent, MachineGuard, StateValue } from './config.ts';
import { actorIn, bind, type Bound, innerNames, type Names } from './references.ts';
import { activeNodes, matches } from './snapshot.ts';

type Reference<Context, Event, Sent> = NoInfer<
  MachineGuard<Context, Event, Sent> | string | { readonly type: string; readonly params?: unknown }
>;
type Loose = MachineGuard<Record<string, unknown>, AnyMachineEvent>;

function combine(user: string, given: unknown, join: (guards: Bound[]) => Loose): Loose {
  if (!Array.isArray(given)) return refuse(user, 'needs a list of guards.');
  const names: Names = [];
  const guard = join(given.map((each) => bind('guards', each, `A guard of ${user}`, names)));
  innerNames.set(guard, names);
  return guard;
}

/** Passes if every guard does. */
export function and<Context, Event, Sent = Event>(
  guards: readonly Reference<Context, Event, Sent>[],
): MachineGuard<Context, Event, Sent>;
export function and(given: unknown): Loose {
  return combine('and()', given, (guards) => (args) => guards.every((guard) => guard(args)));
}

/** Passes if any guard does. */
export function or<Context, Event, Sent = Event>(
  guards: readonly Reference<Context, Event, Sent>[],
): MachineGuard<Context, Event, Sent>;
export function or(given: unknown): Loose {
  return combine('or()', given, (guards) => (args) => guards.some((guard) => guard(args)));
}

/** Passes if the guard does not. */
export function not<Context, Event, Sent = Event>(
  guard: Reference<Context, Event, Sent>,
): MachineGuard<Context, Event, Sent>;
export function not(given: unknown): Loose {
  return combine('not()', [given], (guards) => (args) => !guards[0]!(args));
}

/** Passes while a state is active. Takes `'#id'`, or what `matches` takes. */
export function stateIn<Context, Event, Sent = Event>(state: StateValue): MachineGuard<Context, Event, Sent>;
export function stateIn(state: StateValue): Loose {
  return (args) => {
    const actor = actorIn(args);
    const { tree } = actor.logic.definition;
    const nodes = actor.view?.nodes ?? activeNodes(actor);
    if (typeof state === 'string' && state.startsWith('#')) {
      const node = tree.find(tree.root, state);
      if (node) return nodes.has(node);
    } else if (matches(tree.root, state, nodes)) return true;
    else if (matches(tree.root, state, new Set(tree.byId.values()))) return false;
    return refuse(tree.root.where, `has stateIn(${JSON.stringify(state)}), which names no state.`);
  };
}
