import { debug } from './debug.ts';
import { record, replay } from './record.ts';
import { sync } from './sync.ts';

/** Ready-made middleware. Each takes the network first. */
export const middleware = { record, replay, sync, debug } as const;
