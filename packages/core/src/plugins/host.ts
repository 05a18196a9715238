import { fail } from '../errors.ts';
import type { Network } from '../net/network.ts';
import { root } from '../signals/effect.ts';
import { onCleanup } from '../signals/owner.ts';
import type { Plugin } from './plugin.ts';

/** The plugins of one network, each under an owner of its own. */
export class PluginHost {
  private readonly stops = new Map<Plugin, () => void>();

  constructor(private readonly network: Network) {}

  find(key: Plugin | string | undefined): Plugin | undefined {
    return [...this.stops.keys()].find(
      (plugin) => plugin === key || (key !== undefined && plugin.id === key),
    );
  }

  all(): Plugin[] {
    return [...this.stops.keys()];
  }

  add(plugin: Plugin): void {
    if (this.find(plugin)) return;
    if (this.find(plugin.id))
      fail('duplicate-id', `Plugin "${plugin.id}" is registered already. Unregister it first.`);
    root((stop) => {
      plugin.initialize(this.network);
      onCleanup(() => plugin.shutdown?.());
      this.stops.set(plugin, stop);
    });
  }

  remove(key: Plugin | string): boolean {
    const plugin = this.find(key)!;
    const stop = this.stops.get(plugin);
    this.stops.delete(plugin);
    stop?.();
    return !!stop;
  }

  /** Newest first, and a plugin that throws does not stop the others: just what an owner does with cleanups. */
  clear(): void {
    root((stop) => {
      for (const plugin of this.stops.keys()) onCleanup(() => this.remove(plugin));
      stop();
    });
  }
}
