/** Shows what the document has received in the network, as one change. */
import { type Agent, AnnetteError, type ChangeInfo, type Origin } from '@annette/core';
import { currentChange, Edits, onRollback, StandIns, transact } from '@annette/core/internal';
import type { Place } from '../document/place.ts';
import type { Root } from '../document/root.ts';
import { AGENT } from '../document/segments.ts';
import type { Note } from '../note.ts';
import { shapeOf } from '../shape.ts';
import type { Trace } from '../text/trace.ts';
import type { Context } from './context.ts';
import type { Members } from './members.ts';
import type { Migrations } from './migrations.ts';
import type { Wiring } from './wiring.ts';

export class Incoming {
  /** The name of a change from storage. Overruling it goes by that name, or two tabs would save in turn for ever. */
  loading: string | undefined;
  /** Whether the last edits to be sent were an undo's, whose result the document may correct. */
  afterUndo = false;
  /** The change in which the document is being shown. */
  private showing: ChangeInfo | undefined;

  constructor(
    private readonly context: Context,
    private readonly members: Members,
    private readonly wiring: Wiring,
    private readonly migrations: Migrations,
  ) {}

  get isPending(): boolean {
    const { exchange, tree } = this.context;
    const { roots, strays } = tree.news;
    return (
      exchange.hasNews ||
      exchange.contact + roots.size + strays.size > 0 ||
      this.wiring.isUnsettled ||
      this.migrations.isDue
    );
  }

  /** The edits of a showing are read like any other, since hooks may add to them. But none is from storage. */
  own(change: ChangeInfo): ChangeInfo {
    if (change.origin !== 'storage') return change;
    if (change === this.showing) return { ...change, origin: 'remote' };
    this.loading = change.name;
    return change;
  }

  /** Reads the document into the tree. Returns what editors here have done, if nobody else has done anything. */
  receive(): { typed: Trace[]; isForeign: boolean } {
    const { exchange, tree } = this.context;
    const { texts, isForeign, contact } = exchange;
    const typed = texts.typed.splice(0);
    const isTyped = typed.length > 0 && !isForeign && !tree.news.roots.size;
    Object.assign(exchange, { isForeign: false, contact: 0 });
    exchange.layers.gather();
    this.migrations.update();
    const heard = exchange.receive();
    // Until all has arrived, another's seed may be among what is missing.
    if (contact && !exchange.doc.store.pendingStructs) this.members.settleSeeds(contact);
    for (const text of heard) {
      const root =
        text.place && !(isTyped && typed.some((trace) => trace.text === text)) && tree.refresh(text.place);
      if (root) root.heard ||= isForeign;
      if (text.place && !isForeign) tree.edit(text.place);
    }
    this.migrations.hear(heard);
    for (const [key, entry] of tree.news.wires) this.wiring.receive(key, entry);
    if (tree.news.wires.size) tree.news.wires.clear();
    if (tree.news.fired.length) this.wiring.noteFired(tree.news.fired.splice(0));
    return { typed: isTyped ? typed : [], isForeign };
  }

  show({ typed, isForeign }: ReturnType<Incoming['receive']>): void {
    const isCorrection = this.afterUndo && this.context.tree.news.roots.size > 0;
    this.afterUndo = false;
    if (!typed.length)
      this.commit(isForeign ? 'remote' : this.loading ? 'storage' : isCorrection ? 'history' : 'remote');
    // The document has the text already, so if a schema refuses it, it is shown as a remote change is.
    else if (!this.commit('local', typed)) this.commit('remote');
  }

  /** Returns false if the transaction was rolled back. */
  private commit(origin: Origin, typed: Trace[] = []): boolean {
    const { report, tree } = this.context;
    const shown = new Set<Root>();
    let kept = true;
    const show = (): void => {
      this.showing = currentChange();
      onRollback(() => {
        kept = false;
        for (const root of shown) root.hide();
        if (origin === 'local') for (const root of shown) tree.refresh(root);
      });
      for (const [text, traces] of byText(typed)) {
        traces.forEach((trace, at) =>
          Object.assign(trace, at ? { before: text.value } : {}, { after: text.value }),
        );
        const root = text.place && tree.refresh(text.place);
        const note: Note = { traces };
        if (root && !Edits.withNote(note, () => this.showNews(shown)))
          Edits.addNote(this.context.network, root.agent ?? root.key, note);
      }
      this.moveStrays(shown);
      this.showNews(shown);
      this.wiring.settle();
      if (origin !== 'local') for (const { agent } of shown) if (agent) this.validate(agent);
    };
    try {
      transact(show, origin === 'local' ? 'type' : origin === 'storage' ? this.loading! : 'sync', origin);
    } catch (cause) {
      const isRefusal = cause instanceof AnnetteError && cause.code === 'read-only';
      if (kept || origin !== 'local' || isRefusal)
        report(isRefusal ? cause : failure('a change from the document', cause));
    }
    return kept;
  }

  /** Items that change lists all leave before any arrives, so each stays the same object, and none is ever in two. */
  private moveStrays(shown: Set<Root>): void {
    const { tree } = this.context;
    if (!tree.news.strays.size) return;
    const strays = [...tree.news.strays].filter((item) => item.shownIn && item.shownIn !== item.parent);
    tree.news.strays.clear();
    const leave = (item: Place): void => {
      if (shapeOf(item.shown)) item.former = new WeakRef(item.shown as object);
      (item.shownIn!.dirty ??= new Set()).add(item);
      tree.markPath(item.shownIn!);
    };
    strays.forEach(leave);
    const moving = strays.filter((item) => item.position);
    if (!moving.length) return;
    for (const item of moving) item.inTransit = true;
    try {
      this.showNews(shown);
    } finally {
      for (const item of moving) {
        item.inTransit = false;
        item.hide();
        tree.markPath(item);
      }
    }
  }

  private showNews(shown: Set<Root>): void {
    const { members, wiring, context } = this;
    const roots = [...context.tree.news.roots];
    context.tree.news.roots.clear();
    for (const root of roots) shown.add(root);
    for (const root of roots) {
      const { agent } = root;
      const outdated = members.isOutdated(root);
      try {
        if (outdated) wiring.release(agent!);
        transact(() => members.show(root), 'sync');
      } catch (cause) {
        root.hide();
        context.report(failure(`the document's ${root}`, cause));
      }
      if (root.segment[0] === AGENT && (outdated || root.agent !== agent)) wiring.touchAgent(root.key);
    }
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

function byText(traces: Trace[]): Map<Trace['text'], Trace[]> {
  const groups = new Map<Trace['text'], Trace[]>();
  for (const trace of traces) if (!groups.get(trace.text)?.push(trace)) groups.set(trace.text, [trace]);
  return groups;
}

function failure(what: string, cause: unknown): AnnetteError {
  const reason = cause instanceof Error ? cause.message : String(cause);
  return new AnnetteError('sync-failed', `A listener, an effect or a hook threw on ${what}: ${reason}`, {
    cause,
  });
}
