import { startSyncServer } from '@annette/server';
import { serveExample } from '../../../tooling/serve-example.js';
import { bundle } from './bundle.js';

const data = new URL('../data', import.meta.url);
await serveExample({
  name: 'playground',
  port: 4400,
  data,
  database: 'board.sqlite',
  startSyncServer,
  bundle,
});
