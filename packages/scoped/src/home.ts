import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Agent, Connection, Network } from '@annette/core';
import type { AnyFactory } from './factory.ts';

/** Does the work of one method call, inside an open transaction. */
export interface Method {
  /** `Counter.add`: the name of the change that a call makes. */
  readonly label: string;
  readonly run: (agent: Agent, args: unknown[]) => unknown;
}

/** What is known of the agents with one name. */
export interface Kind {
  factory?: AnyFactory;
  schema?: StandardSchemaV1;
  methods?: Map<string, Method>;
  /** Events of a machine join the network only if they are wired. */
  isEvent?: boolean;
}

/** What the scoped helpers of one network share. */
export class Home {
  readonly kinds = new Map<string, Kind>();
  /** Unset inside `untrack`. */
  registering = true;
  /** Set inside `scope.step`, `scope.manual` and `batch`. */
  queueing = false;
  /** Set while a method runs. A call made from there is part of it. */
  inMethod = false;
  /** How many queued calls are in the network. Unset until it has methods. */
  queuedCalls: number | undefined = undefined;
  /** The agents whose making was a change of its own. Kept only once a wildcard may take one as an event. */
  madeAlone: WeakSet<Agent> | undefined = undefined;
  /** Wires made by a handler whose agents are about to leave, and may still hold the ports. */
  heldWires: Connection[] | undefined = undefined;

  constructor(readonly network: Network) {}

  kind(name: string): Kind {
    let kind = this.kinds.get(name);
    if (!kind) this.kinds.set(name, (kind = {}));
    return kind;
  }

  /** Calls `fn` with one setting changed. */
  with<K extends 'registering' | 'queueing' | 'heldWires', T>(key: K, value: this[K], fn: () => T): T {
    const outer = this[key];
    this[key] = value;
    try {
      return fn();
    } finally {
      this[key] = outer;
    }
  }
}

const homes = /* @__PURE__ */ new WeakMap<Network, Home>();

export function homeOf(network: Network): Home {
  if (!homes.has(network)) homes.set(network, new Home(network));
  return homes.get(network)!;
}
