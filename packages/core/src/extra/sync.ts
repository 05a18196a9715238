export {
  type EditReader,
  type EditSite,
  isUnwritten,
  readEdits,
  type ValueEdit,
  withNote,
} from '../journal/edit-reader.ts';
export { inTransaction } from '../journal/in-transaction.ts';
export {
  connectForeign,
  describeAtom,
  isPersisted,
  knownId,
  recastAgent,
  soleProxy,
  writtenValue,
} from '../net/replicas.ts';
export { ABSENT } from '../values/container.ts';
