export { manyClients as report } from '../sync/clients.js';
