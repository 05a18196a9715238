/** The script of a worker thread. */
import { parentPort } from 'node:worker_threads';
import { serveWorker } from './serve.ts';

serveWorker({ scope: parentPort! });
