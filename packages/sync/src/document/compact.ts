import { fail } from '@annette/core/internal';
import * as Y from 'yjs';
import { CLOSED, TextTag } from '../text/beginnings.ts';
import { nameOfRoot, TEXTS } from '../text/texts.ts';
import { awaitsMigration } from './basis.ts';
import { copyType } from './copy-type.ts';
import { isAbsent } from './encoding.ts';
import { LAYOUT, Tag } from './entries.ts';
import { Exchange } from './exchange.ts';
import { Layers } from './layers.ts';
import type { Place } from './place.ts';
import { AGENT, escape } from './segments.ts';
import type { Tree } from './tree.ts';

/** Whether a place is part of a value, so that what lies below it matters. */
function isLive(place: Place | undefined): boolean {
  if (!place?.parent) return !!place?.root?.exists;
  return (
    isLive(place.parent) && (place.isItem ? !!place.position : !isAbsent(place.form) || !!place.votes?.size)
  );
}

function isNeeded(tree: Tree, key: string): boolean {
  const cut = key.indexOf('/');
  const tag = key.slice(0, cut);
  if (tag === Tag.Removed || tag === Tag.Stem || tag === Tag.Fired) return true;
  if (tag === Tag.Wire) {
    const [source, , destination] = tree.news.wires.get(key)?.ends ?? [];
    return [source, destination].every(
      (id) => id !== undefined && tree.roots.get(AGENT + escape(id))?.exists,
    );
  }
  const place = tree.locate(key.slice(cut));
  // The deletion of a key or an initial item stays, or an initial value would bring it back.
  if (tag === Tag.Value && isAbsent(place.value)) return isLive(place.parent ?? place);
  if (tag[0] === Tag.Deleted || (tag === Tag.Move && !place.position))
    return (!!place.home && isLive(place.home)) || (tag === Tag.Move && tree.placement.overruled.size > 0);
  return isLive(place);
}

/**
 * A new document with the same agents, values, wires, formatting and other root types, and none of the history. It does
 * not merge with the old one: store it under a new name, and move every replica to that.
 */
export function compactDocument(doc: Y.Doc): Y.Doc {
  if (!(doc instanceof Y.Doc)) fail('invalid-argument', 'compactDocument() needs a Y.Doc.');
  const malformed = new Set<unknown>();
  const old = new Exchange(doc, { report: (_, key) => malformed.add(key) });
  old.receive();
  if (awaitsMigration(old))
    fail(
      'invalid-state',
      'This document has edits that are yet to be migrated. Open it with the newest application, then compact it.',
    );
  const compact = new Y.Doc();
  const layers = new Layers(compact, old.layers.version);
  const texts = compact.getMap(TEXTS);
  compact.transact((transaction) => {
    const entries = old.layers.entries().filter(([key]) => !malformed.has(key) && isNeeded(old.tree, key));
    if (entries.length) layers.mark();
    for (const [key, text] of entries) layers.set(key, text as string);
    for (const text of old.texts.byName.values()) {
      const { name, place, started, beginnings } = text;
      if (!isLive(place) || typeof place!.form !== 'string') continue;
      if (!started) {
        for (const [client, piece] of beginnings?.pieces ?? [])
          texts.set(TextTag.Piece + client.toString(36) + name, piece);
        continue;
      }
      const { type, rootName } = text;
      const copy = type._item
        ? texts.set(TextTag.Type + name, type._copy())
        : compact.get(rootName, type.constructor as never);
      copyType(transaction, type, copy);
      // A replica that makes its initial text anew must not add that a second time.
      if (!type._item) texts.set(`${TextTag.Retired}${CLOSED}${name}`, true);
    }
    for (const [name, type] of doc.share)
      if (name !== LAYOUT && name !== TEXTS && !nameOfRoot(name))
        copyType(transaction, type, compact.get(name, type.constructor as never));
  });
  return compact;
}
