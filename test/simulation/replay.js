/** Runs the scripts in shrunk.json, each of which needs a rare order of events. */
import * as annette from 'annette';
import { readFileSync } from 'node:fs';
import { simulate } from './world.js';

for (const { name, setting, script } of JSON.parse(
  readFileSync(new URL('shrunk.json', import.meta.url), 'utf8'),
))
  console.log(
    await simulate(annette, setting, script).then(
      () => 'ok',
      ({ message }) => `${name}: ${message}`,
    ),
  );
process.exit();
