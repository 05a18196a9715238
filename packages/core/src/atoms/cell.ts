import { type Edit, EditKind, type Journal } from '../journal/journal.ts';
import { frame, log, record } from '../journal/transaction.ts';
import { Source, write } from '../signals/graph.ts';
import { AtomNode, readSelf, writeSelf } from './atom.ts';
import type { Ctx } from './ctx.ts';

/** The stored value of an atom in one context. */
export class AtomCell extends Source {
  /** Only a written value is saved, so a later release of an application can change a default. */
  written = false;

  constructor(
    readonly ctx: Ctx,
    /** Weak for a named cell, which the context keeps. Unset until an atom claims a value that arrived by name. */
    public holder: AtomNode | WeakRef<AtomNode> | undefined,
    public init: unknown,
    readonly name?: string,
  ) {
    super(init);
  }

  get atom(): AtomNode {
    const known = this.holder instanceof WeakRef ? this.holder.deref() : this.holder;
    return known ?? Object.assign(new AtomNode(readSelf, writeSelf, true, this.init), { name: this.name });
  }
}

/** The state of a cell that holds its initial value because it was never written. */
export const UNWRITTEN: unique symbol = /* @__PURE__ */ Symbol();

export class AtomEdit implements Edit {
  readonly kind = EditKind.Atom;

  constructor(
    readonly journal: Journal,
    readonly cell: AtomCell,
    readonly before: unknown,
    readonly after: unknown,
  ) {}

  undo(): void {
    writeCell(this.journal, this.cell, this.before);
  }
}

export function stateOf(cell: AtomCell): unknown {
  return cell.written ? cell.current : UNWRITTEN;
}

/** The primitive write to an atom. Must be called inside a transaction. */
export function writeCell(journal: Journal, cell: AtomCell, after: unknown): void {
  const before = stateOf(cell);
  if (Object.is(before, after)) return;
  const previous = cell.current;
  const { holder } = cell;
  const hooks = (holder instanceof AtomNode ? holder : holder?.deref())?.changeHooks;
  if (hooks && frame) for (const hook of hooks) hook(cell.ctx, previous);
  const value = after === UNWRITTEN ? cell.init : after;
  const edit = new AtomEdit(journal, cell, before, after);
  cell.written = after !== UNWRITTEN;
  write(cell, value);
  log(edit);
  if (!journal.active) return;
  const target = cell.atom;
  record(journal, edit, [target], [{ target, path: [], op: 'replace', value, previous }]);
}
