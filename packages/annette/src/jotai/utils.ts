export * from './react/utils.ts';
export * from './vanilla/utils.ts';
