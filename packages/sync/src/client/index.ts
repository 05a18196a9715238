export { collaborate, type CollaborateOptions, type Collaboration } from './collaborate.ts';
export type { ConnectionStatus } from './link.ts';
