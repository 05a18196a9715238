export * from '@annette/core';
// Named here, or a bundler would reach them through @annette/reactive, which exports them too.
export { batch, computed, onCleanup, RESET, untrack } from '@annette/core';
export * from '@annette/core/history';
export * from '@annette/devtools';
export * from '@annette/dom';
export * from '@annette/effects';
export * from '@annette/reactive';
export * from '@annette/router';
export * from '@annette/scoped';
export * from '@annette/serialize';
export * from '@annette/serialize/storage';
export * from '@annette/sync';
export * from '@annette/sync/client';
export * as zero from '@annette/zero';
export type { IAgent, IPluginNetwork } from './aliases.ts';
export { Core, StdLib } from './layers.ts';
