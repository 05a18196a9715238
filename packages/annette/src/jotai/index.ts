export * from './react.ts';
export * from './vanilla.ts';
