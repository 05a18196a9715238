import { ABSENT } from '../absent.ts';
import { AtomEdit } from '../atoms/cell.ts';
import type { Edit } from '../journal/journal.ts';
import { Kind, nodeOf } from '../values/node.ts';
import { WriteEdit } from '../values/write.ts';
import type { Noted } from './notes.ts';
import { joinPassages, passagesOf } from './passages.ts';
import { handed, imagesOf, isAsAssigned } from './provenance.ts';

export type Write = WriteEdit | AtomEdit;

export function isWrite(edit: unknown): edit is Write {
  return edit instanceof WriteEdit || edit instanceof AtomEdit;
}

/** What a write went to: a container and a key or a slot, or an atom. */
export function siteOf(edit: Write): [holder: object, key: unknown] {
  if (edit instanceof AtomEdit) return [edit.cell, undefined];
  const { node, key, position } = edit;
  return [node, node.kind === Kind.Array && typeof key === 'number' ? position : key];
}

/** The same write between other values. */
export function rewritten(edit: Write, before: unknown, after: unknown): Write {
  const copy = Object.assign(Object.create(Object.getPrototypeOf(edit) as object) as Write, edit, {
    before,
    after,
  });
  const images = imagesOf.get(edit);
  if (images) imagesOf.set(copy, images);
  if (handed.has(edit)) handed.set(copy, handed.get(edit)!);
  if (passagesOf.has(edit)) passagesOf.set(copy, passagesOf.get(edit)!);
  return copy;
}

/** Half of a swap, or a wrapping, brings nothing new of which there would be images. A joined write would hide it. */
function movesItem(edit: Write): boolean {
  return (
    edit instanceof WriteEdit && edit.node.kind === Kind.Array && !!nodeOf(edit.after) && !imagesOf.has(edit)
  );
}

/** Joins each write to the one before it at the same site, unless something else came between them there. */
export function coalesce<Other>(parts: readonly (Edit | Other)[]): (Edit | Other)[] {
  const kept: (Edit | Other | undefined)[] = [];
  let sites = new Map<object, Map<unknown, number>>();
  for (const part of parts) {
    const isPlain =
      isWrite(part) &&
      !movesItem(part) &&
      !(part as Noted).note &&
      !('fields' in part) &&
      part.after !== ABSENT;
    if (!isPlain) {
      // A step inside this one may have written anywhere.
      if (!('undo' in (part as object))) sites = new Map();
      else if (isWrite(part)) sites.get(siteOf(part)[0])?.delete(siteOf(part)[1]);
      kept.push(part);
      continue;
    }
    const [holder, key] = siteOf(part);
    const keys = sites.get(holder) ?? sites.set(holder, new Map()).get(holder)!;
    const at = keys.get(key);
    const last = at === undefined ? undefined : (kept[at] as Write);
    if (last && Object.is(last.after, part.before) && isAsAssigned(last)) {
      const joined = (kept[at!] = rewritten(part, last.before, part.after));
      if (passagesOf.has(last) || passagesOf.has(part)) joinPassages(joined, last, part);
    } else keys.set(key, kept.push(part) - 1);
  }
  return kept as (Edit | Other)[];
}
