import type { Agent, Network } from '@annette/core';
import { currentChange, fail, toRaw, Wiring } from '@annette/core/internal';
import type { StateNode } from './chart.ts';
import type { MachineClock } from './clock.ts';
import { type Timer, timerName } from './timer-agent.ts';

/** `setTimeout` fires at once if it is given more. */
const LONGEST = 2 ** 31 - 1;

/** The timer kinds that some chart watches, since a kind has one watcher. */
const taken = /* @__PURE__ */ new WeakMap<Network, Set<string>>();

/** Keeps one alarm on the clock for each timer agent in the network, however it came there. */
export class Alarms {
  private readonly handles = new Map<Agent, unknown>();
  private readonly remote = new WeakSet<Agent>();
  private readonly names = new Set<string>();

  constructor(
    private readonly network: Network,
    private readonly clock: MachineClock,
    private readonly remoteDelay: number,
    private readonly ring: (timer: Timer) => void,
  ) {}

  watch(node: StateNode): void {
    const { network } = this;
    const name = timerName(node);
    if (this.names.has(name)) return;
    const all = taken.get(network) ?? new Set();
    if (all.has(name)) {
      fail(
        'invalid-machine',
        `Another chart in this network has delays on a state named ${node.name}. Rename one.`,
      );
    }
    taken.set(network, all.add(name));
    this.names.add(name);
    Wiring.defineKind(network, name, {
      watch: (timer, present) => {
        if (present && currentChange()?.origin === 'remote') this.remote.add(timer);
        if (present) this.set(timer as Timer);
        else this.clear(timer);
      },
    });
    for (const timer of network.findAgents<Timer['value']>({ name }).reverse()) this.set(timer);
  }

  /** When the timer is to fire here. A value that makes no sense is overdue. */
  due(timer: Timer): number {
    return (Number(toRaw(timer.peek())?.deadline) || 0) + (this.remote.has(timer) ? this.remoteDelay : 0);
  }

  dispose(): void {
    for (const timer of [...this.handles.keys()]) this.clear(timer);
    for (const name of this.names) {
      Wiring.defineKind(this.network, name, { watch: undefined });
      taken.get(this.network)!.delete(name);
    }
    this.names.clear();
  }

  set(timer: Timer): void {
    const { clock } = this;
    const wait = this.due(timer) - clock.now();
    if (wait === Infinity) return;
    const wake = (): void => {
      this.handles.delete(timer);
      if (clock.now() < this.due(timer)) this.set(timer);
      else this.ring(timer);
    };
    this.handles.set(timer, clock.setTimeout(wake, Math.min(Math.max(wait, 0), LONGEST)));
  }

  private clear(timer: Agent): void {
    if (!this.handles.has(timer)) return;
    this.clock.clearTimeout(this.handles.get(timer));
    this.handles.delete(timer);
  }
}
