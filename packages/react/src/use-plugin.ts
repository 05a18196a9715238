import { type Network, type Plugin, runWithOwner } from '@annette/core';
import { type DependencyList, useInsertionEffect, useMemo, useState } from 'react';
import { useCommitEffect } from './commit-effect.ts';
import { type StoreOptions, useStore } from './provider.ts';

/** Those whose last effect has ended. They go a moment later, or before a successor takes their id. */
const leaving = /* @__PURE__ */ new Set<Attachment<Plugin>>();

function sweep(): void {
  for (const attachment of leaving) {
    leaving.delete(attachment);
    attachment.detach();
  }
}

class Attachment<P extends Plugin> {
  private plugin: P | undefined;
  private holds = 0;

  constructor(private readonly network: Network) {}

  readonly hold = (): (() => void) => {
    this.holds++;
    leaving.delete(this);
    return () => {
      if (--this.holds) return;
      leaving.add(this);
      queueMicrotask(sweep);
    };
  };

  attach(create: () => P): P {
    sweep();
    return (this.plugin ??= runWithOwner(undefined, () => this.network.registerPlugin(create())));
  }

  detach(): void {
    const { plugin } = this;
    this.plugin = undefined;
    if (plugin) this.network.unregisterPlugin(plugin);
  }
}

/**
 * Registers the plugin that `create` makes once the component has mounted, and so after hydration, and returns it from
 * then on. It stays through StrictMode and a hidden `Activity`, until the component unmounts or `deps` change.
 */
export function usePlugin<P extends Plugin>(
  create: () => P,
  deps: DependencyList = [],
  options?: StoreOptions,
): P | undefined {
  const { network } = useStore(options);
  const attachment = useMemo(() => new Attachment<P>(network), [network, ...deps]);
  const [made, setMade] = useState<[Attachment<P>, P]>();
  useInsertionEffect(attachment.hold, [attachment]);
  // Before the children's passive effects, whose writes would otherwise count as defaults.
  useCommitEffect(() => {
    const plugin = attachment.attach(create);
    setMade((last) => (last?.[1] === plugin ? last : [attachment, plugin]));
    return attachment.hold();
  }, [attachment]);
  return made?.[0] === attachment ? made[1] : undefined;
}
