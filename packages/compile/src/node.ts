export { parseFile } from './notation/parse-file.ts';
export { spawnThread } from './workers/spawn-thread.ts';
