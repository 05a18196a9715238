export type { SnapshotComparison, ValueChanges } from './compare.ts';
export type { ChangedField } from './fields.ts';
export type { HistoryGroup } from './groups.ts';
export type { HistoryStep } from './stacks.ts';
export { type ConnectionRecord, type NetworkSnapshot, TimeTravelNetwork } from './time-travel-network.ts';
export { type UndoRedo, undoRedo, type UndoRedoOptions } from './undo-redo.ts';
