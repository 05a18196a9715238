export { setStoredValue, storedSources, storedValue } from '../atoms/stored.ts';
export { nextConnection } from '../net/next-connection.ts';
