/** All of the package that works without Yjs. */
export { DeleteUpdater, IncrementUpdater, InsertUpdater, MergeUpdater, SetUpdater } from './built-in.ts';
export { ConflictResolver } from './conflict-resolver.ts';
export { type ConflictMetadata, conflictStrategies, type ConflictStrategy } from './conflict-strategies.ts';
export type { UpdatePath } from './path.ts';
export {
  createSharedCounter,
  createSharedList,
  createSharedMap,
  createSharedText,
  type SharedCounter,
  type SharedList,
  type SharedMap,
  type SharedText,
} from './shared-types.ts';
export {
  type CounterOperation,
  CounterUpdater,
  type ListOperation,
  ListUpdater,
  type MapOperation,
  MapUpdater,
  registerSpecializedUpdaterRules,
  type TextOperation,
  TextUpdater,
  type UpdaterAgent,
} from './specialized.ts';
export {
  applyUpdate,
  composeUpdaters,
  defineUpdater,
  type Updater,
  type UpdaterDefinition,
} from './updater.ts';
export { VectorClock } from './vector-clock.ts';
export { VersionedData } from './versioned-data.ts';
