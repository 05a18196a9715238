import { type Network, onCleanup, type Plugin } from '@annette/core';
import { Capabilities, owned } from '@annette/core/internal';
import { record } from './recording.ts';
import { reduxDevTools, type ReduxDevToolsOptions } from './redux-dev-tools.ts';

/**
 * Records every reactor made with `devtools: true`, before or after this call, and shows it in the Redux
 * DevTools extension if that is there. Returns a function that stops it.
 */
export function installDevTools(options: Omit<ReduxDevToolsOptions, 'name'> = {}): () => void {
  const bridge = reduxDevTools(options);
  const served = new Set<WeakRef<Network>>();
  const plugin: Plugin = {
    initialize(network) {
      const ref = new WeakRef(network);
      served.add(ref);
      onCleanup(() => served.delete(ref));
      onCleanup(record(network)[1]);
      if (network.getPlugin(bridge.id!)) return;
      network.registerPlugin(bridge);
      onCleanup(() => network.unregisterPlugin(bridge));
    },
  };
  const stop = Capabilities.onAnnounce((network) => network.registerPlugin(plugin));
  return owned(() => {
    stop();
    for (const ref of served) ref.deref()?.unregisterPlugin(plugin);
  });
}
