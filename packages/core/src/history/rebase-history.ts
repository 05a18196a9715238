/** Steps that were made on the defaults, while a storage was loading, lead back to what it had stored. */
import { ABSENT } from '../absent.ts';
import { AtomEdit } from '../atoms/cell.ts';
import type { Agent } from '../net/agent.ts';
import { adopt } from '../values/adopt.ts';
import { getItem, keysOf, putItem } from '../values/container.ts';
import { isEqual } from '../values/equal.ts';
import { matchItems } from '../values/match-items.ts';
import { isObject, Kind, kindOf, nodeOf } from '../values/node.ts';
import { pathsOf } from '../values/places.ts';
import { isVacant } from './beginnings.ts';
import { isWrite, rewritten, type Write } from './coalesce.ts';
import { Sites } from './fields.ts';
import { Leavers } from './leavers.ts';
import { isWrittenSince } from './others.ts';
import { journeysOf } from './passages.ts';
import { type Images, imagesOf } from './provenance.ts';
import { Step } from './step.ts';
import type { UndoHistory, UndoRedo } from './undo-redo.ts';

/** The stored value of an agent, or of the atom of that name, or else `ABSENT`. */
type Lookup = (subject: Agent | string) => unknown;

function storedAt(write: Write, stored: Lookup): unknown {
  if (write instanceof AtomEdit) return write.cell.name === undefined ? ABSENT : stored(write.cell.name);
  const { node, key } = write;
  if (node.root) return stored(node.root.target as Agent);
  const [root, [path] = []] = [...pathsOf(node)][0] ?? [];
  // An index says nothing of which item it was.
  const child = (value: unknown, step: unknown): unknown => {
    const kind = kindOf(value);
    return kind === undefined || kind === Kind.Array ? ABSENT : getItem(value as object, kind, step);
  };
  return root && path ? [...path, key].reduce(child, stored(root.target as Agent)) : ABSENT;
}

/** Gives a stored value the containers and the fields that an assignment only passed on, so that undo leaves them alone. */
function graft(stored: unknown, old: unknown, made: unknown, images: Images | undefined): unknown {
  const kind = kindOf(made);
  if (!images || nodeOf(stored) || kind === undefined || kind !== kindOf(stored)) return stored;
  if (!images.has(made as object)) return made;
  const [copy, live] = [stored as object, made as object];
  const sources = kind === Kind.Array ? matchItems(live as unknown[], copy as unknown[]) : undefined;
  const formers = sources && Array.isArray(old) ? matchItems(old, copy as unknown[]) : undefined;
  for (const key of sources?.keys() ?? keysOf(copy, kind)) {
    const part = getItem(live, kind, sources ? sources[key as number] : key);
    const former =
      kindOf(old) === kind ? getItem(old as object, kind, formers ? formers[key as number] : key) : ABSENT;
    const isPassedOn =
      !sources &&
      former !== ABSENT &&
      !isObject(former) &&
      Object.is(former, getItem(images.get(live)!, kind, key));
    putItem(copy, kind, key, isPassedOn ? former : graft(getItem(copy, kind, key), former, part, images));
  }
  return copy;
}

/** Whether a write was to a counter, which now has what it added on top of what was stored. */
function isAddedTo(write: Write, stored: unknown): boolean {
  const { before, after } = write;
  const current =
    write instanceof AtomEdit ? write.cell.current : getItem(write.node.raw, write.node.kind, write.key);
  const start = write instanceof AtomEdit && before === ABSENT ? write.cell.init : before;
  return (
    [start, after, stored].every((each) => typeof each === 'number') &&
    current === (stored as number) + (after as number) - (start as number)
  );
}

export function rebaseHistory(history: UndoRedo, stored: Lookup): void {
  const seen = new Sites([]);
  const visit = (step: Step): void => {
    step.parts = step.parts.map((part) => {
      if (part instanceof Step) visit(part);
      if (!isWrite(part) || 'note' in part || seen.covers(new Sites([part]))) return part;
      seen.add([part]);
      // What it began has joined what was stored, and undo leaves that as it would another user's.
      if (isVacant(part.before) && isWrittenSince(nodeOf(part.after), 0)) return part;
      const before = storedAt(part, stored);
      if (isAddedTo(part, before)) return part;
      // An atom's container has had its differences merged in, and undo takes those out again.
      if (
        before === ABSENT ||
        isEqual(before, part.before) ||
        (part instanceof AtomEdit && kindOf(before) !== undefined)
      )
        return part;
      if (part instanceof AtomEdit) return rewritten(part, before, part.after);
      const passedOn = [...journeysOf([part])].flatMap(([item, { from, to }]) =>
        from.length && to.length ? item : [],
      );
      const value = graft(
        new Leavers(passedOn).restoreIn(before),
        part.before,
        part.after,
        imagesOf.get(part),
      );
      return rewritten(part, adopt(value), part.after);
    });
  };
  (history as UndoHistory).stacks.past.forEach(visit);
}
