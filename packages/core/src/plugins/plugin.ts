import { fail } from '../errors.ts';
import { Network } from '../net/network.ts';

/** Adds a capability to a network, usually by reading its journal. */
export interface Plugin {
  /** If given, unique within a network. */
  readonly id?: string;
  /** Called on registering. Subscriptions, effects and cleanups made here end when the plugin does. */
  initialize(network: Network): void;
  /** Called on unregistering, and when the network is disposed. */
  shutdown?(): void;
}

/** Describes a plugin. */
export interface PluginInfo {
  id: string;
  name?: string;
  description?: string;
}

/** A base for plugins written as classes. A subclass that overrides `initialize` calls it on `super`. */
export class BasePlugin implements Plugin {
  readonly id: string;
  readonly name: string;
  readonly description: string;
  #network: Network | undefined;

  constructor({ id, name = id, description = '' }: PluginInfo) {
    this.id = id;
    this.name = name;
    this.description = description;
  }

  /** The network that this plugin was registered on. */
  get network(): Network {
    return (
      this.#network ?? fail('plugin-not-registered', `Plugin "${this.id}" has no network. Register it first.`)
    );
  }

  initialize(network: Network): void {
    this.#network = network;
  }

  shutdown(): void {
    this.#network = undefined;
  }
}

/** Makes a network with plugins registered. Any network accepts them later too. */
export function createPluginNetwork(name: string, plugins: readonly Plugin[] = []): Network {
  const network = Network(name);
  for (const plugin of plugins) network.registerPlugin(plugin);
  return network;
}
