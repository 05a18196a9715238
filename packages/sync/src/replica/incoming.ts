/** Shows what the document has received in the network, as one change. */
import { type Agent, AnnetteError, type ChangeInfo, type Origin } from '@annette/core';
import { currentChange, onRollback, StandIns, transact, type ValueEdit } from '@annette/core/internal';
import type { Root } from '../document/place.ts';
import { AGENT } from '../document/segments.ts';
import type { TextLog } from '../document/text-log.ts';
import type { Note } from '../note.ts';
import type { Splice } from '../splice.ts';
import type { Context } from './context.ts';
import type { Members } from './members.ts';
import type { Wiring } from './wiring.ts';

export class Incoming {
  /** The name of a change from storage. Overruling it goes by that name, or two tabs would save in turn for ever. */
  loading: string | undefined;
  /** The change in which the document is being shown, and the edits to texts that an editor made for it. */
  private showing: { change: ChangeInfo; typed: Splice[] } | undefined;

  constructor(
    private readonly context: Context,
    private readonly members: Members,
    private readonly wiring: Wiring,
    /** Ends replication, when the document cannot be read. */
    private readonly stop: () => void,
  ) {}

  get isPending(): boolean {
    const { tree } = this.context;
    return tree.hasNews || tree.news.roots.size > 0 || this.wiring.isUnsettled;
  }

  /** The edits of a showing are read like any other, since hooks may add to them. But none is from storage. */
  own(change: ChangeInfo, edit?: ValueEdit): ChangeInfo {
    if (change !== this.showing?.change) {
      if (change.origin === 'storage') this.loading = change.name;
      return change;
    }
    const { typed } = this.showing;
    if (edit && typed.length) {
      const isOurs = ({ log }: Splice): boolean =>
        typeof edit.after !== 'string' || (log as TextLog).value === edit.after;
      edit.note = { splices: typed.filter(isOurs) } satisfies Note;
    }
    return change.origin === 'storage' ? { ...change, origin: 'remote' } : change;
  }

  receive(): Splice[] {
    const { tree } = this.context;
    let splices: Splice[] = [];
    tree.receive((_, more) => (splices = splices.concat(more)));
    for (const [key, entry] of tree.news.wires) this.wiring.receive(key, entry);
    if (tree.news.wires.size) tree.news.wires.clear();
    return splices;
  }

  /** Returns false if the document could not be read. */
  show(): boolean {
    const { tree, report } = this.context;
    const typedHere = tree.hasNews && tree.typedHere && !tree.news.roots.size;
    const origin = typedHere ? 'local' : this.loading && !tree.hasNews ? 'storage' : 'remote';
    let splices: Splice[];
    try {
      splices = this.receive();
    } catch (error) {
      this.stop();
      report(error as AnnetteError);
      return false;
    }
    const roots = [...tree.news.roots];
    tree.news.roots.clear();
    // The document has the text already, so if a schema refuses it, it is shown as a remote change is.
    if (!this.commit(roots, origin, typedHere ? splices : []) && typedHere) this.commit(roots, 'remote', []);
    return true;
  }

  /** Returns false if the transaction was rolled back. */
  private commit(roots: Root[], origin: Origin, typed: Splice[]): boolean {
    const { report } = this.context;
    let kept = true;
    const show = (): void => {
      this.showing = { change: currentChange()!, typed };
      onRollback(() => {
        kept = false;
        for (const root of roots) root.hide();
      });
      for (const root of roots) this.showRoot(root);
      this.wiring.settle();
      if (origin !== 'local') for (const { agent } of roots) if (agent) this.validate(agent);
    };
    try {
      transact(show, origin === 'local' ? 'type' : origin === 'storage' ? this.loading! : 'sync', origin);
    } catch (cause) {
      if (kept || origin !== 'local') report(failure('a change from the document', cause));
    }
    return kept;
  }

  private showRoot(root: Root): void {
    const { members, wiring } = this;
    const { agent } = root;
    const outdated = members.isOutdated(root);
    try {
      if (outdated) wiring.release(agent!);
      transact(() => members.show(root), 'sync');
    } catch (cause) {
      root.hide();
      this.context.report(failure(`the document's ${root}`, cause));
    }
    if (root.segment[0] === AGENT && (outdated || root.agent !== agent)) wiring.touchAgent(root.key);
  }

  private validate(agent: Agent): void {
    try {
      StandIns.validateAgent(agent);
    } catch (cause) {
      const message = `Another replica left ${agent.name} "${agent._agentId}" with a value that fails its schema. It is kept, so that replicas agree: ${(cause as Error).message}`;
      this.context.report(new AnnetteError('invalid-remote-value', message, { cause }));
    }
  }
}

function failure(what: string, cause: unknown): AnnetteError {
  const reason = cause instanceof Error ? cause.message : String(cause);
  return new AnnetteError('sync-failed', `A listener, an effect or a hook threw on ${what}: ${reason}`, {
    cause,
  });
}
