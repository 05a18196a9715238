import { ABSENT } from '../absent.ts';
import type { Edit, Journal } from '../journal/journal.ts';
import { frame, log, record } from '../journal/transaction.ts';
import { write } from '../signals/graph.ts';
import { Source } from '../signals/node.ts';
import { AtomNode, readSelf, writeSelf } from './node.ts';

/** What a cell needs of its store. */
export interface Home {
  readonly journal: Journal;
  readonly ctx: unknown;
}

/** The stored value of an atom in one context. */
export class AtomCell extends Source {
  /** Only a written value is saved, so a later release of an application can change a default. */
  written = false;

  constructor(
    readonly home: Home,
    /** Of a named cell, which the context keeps: weakly, each atom of that name that has been used, oldest first. */
    private holders: AtomNode | WeakRef<AtomNode>[],
    public init: unknown,
    readonly name?: string,
  ) {
    super(init);
  }

  /** The atoms whose value this is, newest first. A value that arrived by name may have none. */
  atoms(): AtomNode[] {
    if (!Array.isArray(this.holders)) return [this.holders];
    this.holders = this.holders.filter((holder) => holder.deref());
    return this.holders.map((holder) => holder.deref()!).reverse();
  }

  get atom(): AtomNode {
    return (
      this.atoms()[0] ??
      Object.assign(new AtomNode(readSelf, writeSelf, true, this.init), {
        name: this.name,
        storedAs: this.name,
      })
    );
  }

  /** Whether an atom has ever had this name, even one that has been collected. */
  declare claimed?: boolean;

  /** Adds an atom to a named cell. The first gives it its initial value. */
  claim(atom: AtomNode): this {
    const holders = this.holders as WeakRef<AtomNode>[];
    if (!holders.some((holder) => holder.deref())) {
      holders.length = 0;
      this.seed(atom.init);
    }
    this.claimed = true;
    holders.push(new WeakRef(atom));
    return this;
  }

  /** Sets the initial value. That is no change, so it must come before anything reads the cell. */
  seed(init: unknown): void {
    this.init = init;
    if (!this.written) this.current = init;
  }

  /** The value, or `ABSENT` while it has not been written. */
  get state(): unknown {
    return this.written ? this.current : ABSENT;
  }
}

export class AtomEdit implements Edit {
  constructor(
    readonly cell: AtomCell,
    readonly before: unknown,
    readonly after: unknown,
  ) {}

  undo(): void {
    writeCell(this.cell, this.before);
  }
}

/** The primitive write to an atom, which `ABSENT` returns to its initial value. Must be called inside a transaction. */
export function writeCell(cell: AtomCell, after: unknown): void {
  const { state: before, current: previous } = cell;
  if (Object.is(before, after)) return;
  const { journal, ctx } = cell.home;
  const atoms = cell.atoms();
  if (frame) for (const atom of atoms) atom.changeHooks?.forEach((hook) => hook(ctx as never, previous));
  const value = after === ABSENT ? cell.init : after;
  const edit = new AtomEdit(cell, before, after);
  cell.written = after !== ABSENT;
  write(cell, value);
  log(edit);
  if (!journal.active) return;
  const target = (atoms[0] ??= cell.atom);
  record(journal, edit, atoms, [{ target, path: [], op: 'replace', value, previous }]);
}
