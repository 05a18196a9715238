import { startSyncServer } from '@annette/server';
import { serveExample } from '../../../tooling/serve-example.js';
import { bundle } from './bundle.js';

const data = new URL('../data', import.meta.url);
await serveExample({ name: 'editor', port: 4410, data, database: 'editor.sqlite', startSyncServer, bundle });
