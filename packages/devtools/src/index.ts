export {
  checkConfluence,
  type ConfluenceOptions,
  type ConfluenceReport,
  type ScheduledStep,
} from './confluence/check-confluence.ts';
export {
  createDevTools,
  type DevTools,
  type DevToolsEntry,
  type DevToolsOptions,
} from './history/create-dev-tools.ts';
export { installDevTools } from './history/install-dev-tools.ts';
export { reduxDevTools, type ReduxDevToolsOptions } from './history/redux-dev-tools.ts';
export type { DevToolsState } from './history/state.ts';
export { type ChangeCause, why } from './history/why.ts';
export { type Inspector, mountInspector } from './inspector/mount-inspector.ts';
export type { InspectorOptions } from './inspector/options.ts';
export { toDot, toMermaid } from './text/diagrams.ts';
export { logger, type LoggerOptions } from './text/logger.ts';
