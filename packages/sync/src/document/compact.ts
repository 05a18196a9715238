import { fail } from '@annette/core/internal';
import * as Y from 'yjs';
import { LIST } from '../shape.ts';
import { diffText } from '../splice.ts';
import { isAbsent } from './encoding.ts';
import { LAYOUT, Tag, type WireEntry } from './entries.ts';
import type { Place } from './place.ts';
import { AGENT, escape } from './segments.ts';
import { TextLog } from './text-log.ts';
import { Tree } from './tree.ts';

/** Whether a place is part of a value, so that what lies below it matters. */
function isLive(place: Place): boolean {
  const { parent, segment, root } = place;
  if (!parent) return root.exists;
  return (
    isLive(parent) && (segment[0] === LIST ? !!place.position : !isAbsent(place.form) || !!place.votes?.size)
  );
}

/**
 * A new document with the same agents, values and wires, and none of the history. It does not merge with the old
 * one: store it under a new name, and move every replica to that.
 */
export function compactDocument(doc: Y.Doc): Y.Doc {
  if (!(doc instanceof Y.Doc)) fail('invalid-argument', 'compactDocument() needs a Y.Doc.');
  const ignore = (): void => {};
  const old = new Tree(doc, ignore, ignore);
  try {
    old.receive();
  } finally {
    old.stop();
  }
  const compact = new Y.Doc();
  const exists = (id: string): boolean => !!old.roots.get(AGENT + escape(id))?.exists;
  const keeps = (key: string): boolean => {
    const [tag, first, ...rest] = key.split('/');
    const wire: WireEntry | undefined = old.news.wires.get(key);
    if (tag === Tag.Wire) return !!wire && exists(wire.ends[0]) && exists(wire.ends[2]);
    if (tag === Tag.Format || tag === Tag.Removed) return true;
    const place = rest.reduce<Place | undefined>(
      (at, segment) => at?.children?.get(segment),
      old.roots.get(first!),
    );
    // The deletion of a key or an initial item stays, or an initial value would bring it back.
    const deletion = tag === Tag.Value ? isAbsent(place?.value) : tag === Tag.Move && place?.move === null;
    return !!place && isLive(deletion ? (place.parent ?? place) : place);
  };
  compact.transact(() => {
    for (const [key, text] of doc.getMap(LAYOUT)) if (keeps(key)) compact.getMap(LAYOUT).set(key, text);
  });
  compact.transact((transaction) => {
    for (const [{ name, value, started }, place] of old.texts) {
      if (!started || !isLive(place) || typeof place.form !== 'string') continue;
      const text = new TextLog(compact.getText(name), name);
      text.behind = false;
      // From the initial text, so that a replica which makes that anew does not add it a second time.
      text.start(place.form, true);
      text.append(diffText(place.form, value), value);
      text.send(transaction, false);
    }
  });
  return compact;
}
