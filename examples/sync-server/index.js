export * from '@annette/server';
