/** Packs every built package into one folder: `node tooling/pack.js [folder]`. */
import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';

const root = resolve(import.meta.dirname, '..');
const destination = resolve(process.argv[2] ?? 'tarballs');
mkdirSync(destination, { recursive: true });
// `prepack` builds, which only an install from git needs.
const args = [
  '--filter',
  './packages/*',
  '--config.ignore-scripts=true',
  'pack',
  '--pack-destination',
  destination,
];
execFileSync(process.execPath, [resolve(root, 'node_modules/pnpm/bin/pnpm.cjs'), ...args], {
  cwd: root,
  stdio: ['ignore', 'ignore', 'inherit'],
});
console.log(`Tarballs are in ${destination}`);
