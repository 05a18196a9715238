/** A server begins by saying what it has, and the client answers with the rest. */
import * as Y from 'yjs';
import { LAYOUT, Tag } from '../document/entries.ts';
import { TEXTS } from '../text/texts.ts';

/** Hocuspocus's message types `Sync` and `SyncReply`. */
const SYNC = [0, 4];
/** The entries that only a user's edit writes, in any version's layer. */
const EDIT = /* @__PURE__ */ new RegExp(
  `^(\\d+\\|)?[${Tag.Value}${Tag.Item}${Tag.Move}${Tag.Deleted}${Tag.Share}${Tag.Vote}${Tag.Removed}]`,
);

/** The state vector in a message from the server, if it is the one that asks for what the server lacks. */
export function stateVectorIn(message: Uint8Array): Uint8Array | undefined {
  let at = 0;
  const number = (): number => {
    const byte = message[at++] ?? 0;
    return byte < 128 ? byte : byte - 128 + 128 * number();
  };
  const name = number();
  at += name;
  if (!SYNC.includes(number()) || number() !== 0) return undefined;
  const length = number();
  return message.subarray(at, at + length);
}

/** Whether a document has edits beyond a state vector. Its initial values are none. */
export function hasEditsBeyond(doc: Y.Doc, stateVector: Uint8Array): boolean {
  const known = Y.decodeStateVector(stateVector);
  const isEdit = ({ parent, parentSub, id }: Y.Item): boolean =>
    parent === doc.share.get(LAYOUT)
      ? EDIT.test(parentSub!)
      : // The first characters of a text have a wider client id.
        parent !== doc.share.get(TEXTS) && id.client < 2 ** 32;
  return [...doc.store.clients].some(([client, structs]) =>
    structs.some(
      (struct) =>
        struct.id.clock + struct.length > (known.get(client) ?? 0) &&
        struct instanceof Y.Item &&
        !struct.deleted &&
        isEdit(struct),
    ),
  );
}

/** A copy that lacks the deleted text which a document keeps for undo. */
export function leanCopy(doc: Y.Doc): Y.Doc {
  const copy = new Y.Doc();
  Y.applyUpdate(copy, Y.encodeStateAsUpdate(doc));
  return copy;
}
