import { type Agent, type Atom, effect, isAgent, getOwner, runWithOwner } from '@annette/core';
import type { UndoRedo } from '@annette/core/history';
import { Atoms, Capabilities, PortableHistories, type PortableHistory } from '@annette/core/internal';
import { serializeValue } from '../../value.ts';
import { randomName } from '../log/identities.ts';
import type { Mirror } from './mirror.ts';

const TAB = 'annette:tab';
const verdicts = /* @__PURE__ */ new WeakMap<object, boolean>();

/** A step's data may be a DOM node or the like, which must not keep the state from being saved. */
function canBeSaved(data: unknown): boolean {
  if (Object(data) !== data) return typeof data !== 'symbol';
  if (!verdicts.has(data as object)) {
    try {
      verdicts.set(data as object, !!serializeValue(data));
    } catch {
      verdicts.set(data as object, false);
    }
  }
  return verdicts.get(data as object)!;
}

/** What this tab of a browser is called through all its reloads. It gets a name once it has steps to store. */
function tabName(make: boolean): string | undefined {
  try {
    if (make && !sessionStorage.getItem(TAB)) sessionStorage.setItem(TAB, randomName());
    return sessionStorage.getItem(TAB) ?? undefined;
  } catch {
    // It is no browser, or may store nothing.
    return undefined;
  }
}

/** Carries a network's undo history to and from storage, whichever of the two plugins comes first. */
export class KeptHistory {
  private history: UndoRedo | undefined;
  /** The steps, while the network has no `undoRedo()`. They fit only the state that came with them. */
  private waiting: PortableHistory | undefined;

  constructor(
    private readonly mirror: Mirror,
    shortened: () => void,
    private readonly report: (error: unknown) => void,
  ) {
    const owner = getOwner();
    const attach = (history: UndoRedo, present: boolean): void => {
      if (
        present
          ? this.history || history !== Capabilities.historyOf(mirror.network)
          : history !== this.history
      )
        return;
      if (!present) {
        this.waiting = this.capture();
        this.history = undefined;
        return;
      }
      this.history = history;
      if (this.waiting) this.restore(this.waiting);
      // Dropping steps may change no state, so the journal does not tell of it.
      let had = 0;
      const watch = (): void => {
        const { past, future } = history.getHistory();
        const has = past.length + future.length;
        if (has < had && this.history === history) shortened();
        had = has;
      };
      runWithOwner(owner, () => effect(watch));
    };
    Capabilities.histories.watch(mirror.network, attach);
  }

  capture(): PortableHistory | undefined {
    const { history, mirror } = this;
    const isStored = (target: Agent | Atom<unknown>): boolean => {
      if (isAgent(target)) return mirror.covers(target);
      const { name } = Atoms.describe(target as Atom<unknown>);
      return name !== undefined && !mirror.excludes(name);
    };
    if (!history) return this.waiting;
    const saved = PortableHistories.exportHistory(history, isStored);
    for (const step of [...saved.past, ...saved.future]) if (!canBeSaved(step.data)) delete step.data;
    return Object.assign(saved, { tab: tabName(true) });
  }

  restore(saved: PortableHistory): void {
    // A tab that has been reloaded must not undo what another did.
    if (saved.tab && saved.tab !== (tabName(false) ?? saved.tab)) return this.outdate();
    this.waiting = this.history ? undefined : saved;
    // A replica makes agents of its own for those that the document has.
    const { network } = this.mirror;
    for (const entry of saved.agents) entry.agent = network.getAgent(entry.agent._agentId) ?? entry.agent;
    try {
      if (this.history) PortableHistories.importHistory(this.history, saved);
    } catch (error) {
      this.report(error);
    }
  }

  /** The state has moved on. */
  outdate(): void {
    this.waiting = undefined;
  }

  /** Calls `swap`, and makes the steps that concern one agent concern its successor. */
  carryOver(standIn: Agent, successor: Agent, swap: () => void): void {
    const saved = this.capture();
    swap();
    const entry = saved?.agents.find(({ agent }) => agent === standIn);
    if (!entry) return;
    entry.agent = successor;
    this.restore(saved!);
  }
}
