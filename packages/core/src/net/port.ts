import { fail } from '../errors.ts';
import type { Agent } from './agent.ts';

/** Ports of type `wait` and `hold` take any number of wires; the others take one at a time. */
export type PortType = 'main' | 'aux' | 'wait' | 'hold' | 'sync' | 'remote';

/** The description of a port. */
export interface Port<Name extends string = string, Type extends PortType = PortType> {
  readonly name: Name;
  readonly type: Type;
}

/** An agent's ports by name. The key is the name, so a type alone is enough. */
export type PortDefinitions<P extends string = string> = { readonly [K in P]: Port | PortType };

declare const agentType: unique symbol;

/** A port of any agent with a given name: what a rule matches. */
export interface PortRef<A extends Agent = Agent, Name extends string = string> extends Port<Name> {
  readonly agentName: A['name'];
  /** For inference only. */
  readonly [agentType]?: A;
}

/** A port of one agent: what a wire joins. */
export interface BoundPort<A extends Agent = Agent, Name extends string = string> extends PortRef<A, Name> {
  readonly agent: A;
}

const TYPES: readonly unknown[] = ['main', 'aux', 'wait', 'hold', 'sync', 'remote'];

export function checkPortType(type: unknown, name: string): PortType {
  return TYPES.includes(type)
    ? (type as PortType)
    : fail(
        'invalid-port',
        `Port "${name}" has type ${String(type)}. Use main, aux, wait, hold, sync or remote.`,
      );
}

type Shortcuts = {
  /** A port of this type, named after the type unless a name is given. */
  readonly [Type in PortType]: <Name extends string = Type>(name?: Name) => Port<Name, Type>;
};

/** The `Port` function and its shortcuts. */
export interface PortConstructor extends Shortcuts {
  <Name extends string, Type extends PortType = 'aux'>(name: Name, type?: Type): Port<Name, Type>;
  /** Returns a function that makes copies of `port`. */
  factoryFrom<Name extends string, Type extends PortType>(port: Port<Name, Type>): () => Port<Name, Type>;
}

function createPortConstructor(): PortConstructor {
  const create = (name: string, type: PortType = 'aux'): Port => ({ name, type: checkPortType(type, name) });
  const shortcut =
    (type: PortType) =>
    (name: string = type) =>
      create(name, type);
  return Object.assign(create, {
    main: shortcut('main'),
    aux: shortcut('aux'),
    wait: shortcut('wait'),
    hold: shortcut('hold'),
    sync: shortcut('sync'),
    remote: shortcut('remote'),
    factoryFrom:
      ({ name, type }: Port) =>
      () =>
        create(name, type),
  }) as PortConstructor;
}

/** Describes a port, of type `aux` unless another is given. */
export const Port: PortConstructor = /* @__PURE__ */ createPortConstructor();
