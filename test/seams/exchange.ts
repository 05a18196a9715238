import * as Y from 'yjs';

/** Brings documents into step, as a provider would on reconnecting. */
export function exchange(...docs) {
  for (let round = 0; round < 2; round++) {
    for (const from of docs) {
      for (const to of docs)
        Y.applyUpdate(to, Y.encodeStateAsUpdate(from, Y.encodeStateVector(to)), 'provider');
    }
  }
}
