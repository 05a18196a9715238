import { serveWorker } from '@annette/compile';

serveWorker();
