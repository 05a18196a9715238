export type { SnapshotComparison, ValueChanges } from './compare.ts';
export { type ConnectionRecord, type NetworkSnapshot, TimeTravelNetwork } from './time-travel-network.ts';
export { type HistoryStep, type UndoRedo, undoRedo, type UndoRedoOptions } from './undo-redo.ts';
