export { seedAtom } from '../atoms/seed.ts';
export { exportHistory } from '../history/export-history.ts';
export { importHistory, onHistory } from '../history/import-history.ts';
export type { PortableHistory } from '../history/portable.ts';
export { hasMadeId, onSuccessor, replaceAgent, rewatch } from '../net/stand-in.ts';
