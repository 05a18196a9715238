export { largeTables as report } from '../sync/rows.js';
