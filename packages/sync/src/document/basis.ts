/** What a migration's patch was made from. Once that has changed, the patch is out of date. */
import * as Y from 'yjs';
import { TextTag } from '../text/beginnings.ts';
import { stringOf } from '../text/plain.ts';
import { RICH_ROOT, TEXT_ROOT } from '../text/texts.ts';
import type { Exchange } from './exchange.ts';
import { digest } from './hash.ts';

function textNamed({ doc, texts }: Exchange, name: string): string {
  const nested = texts.map.get(TextTag.Type + name);
  if (nested instanceof Y.Text || nested instanceof Y.XmlFragment) return stringOf(nested);
  if (doc.share.has(RICH_ROOT + name)) return stringOf(doc.getXmlFragment(RICH_ROOT + name));
  return doc.share.has(TEXT_ROOT + name) ? stringOf(doc.getText(TEXT_ROOT + name)) : '';
}

/** Gives a digest of these entries, and of the texts that it is told to watch. */
export function basisFor(exchange: Exchange, entries: unknown[]): (watch: readonly string[]) => string {
  const sum = digest(entries.map(String).sort().join());
  return (watch) => digest([sum, ...watch.map((name) => textNamed(exchange, name))].join());
}

/** Whether an older version has made edits that no newer one has migrated yet. */
export function awaitsMigration(exchange: Exchange): boolean {
  const { layers } = exchange;
  const versions = [...layers.versions].sort((a, b) => a - b);
  return versions.slice(1).some((version, at) => {
    const patch = layers.patchOf(version);
    return patch && patch.basis !== basisFor(exchange, layers.entries(versions[at]))(patch.watch);
  });
}
