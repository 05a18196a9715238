import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

/** Writes files into a folder that can import this package's dependencies, and lasts as long as the test. */
export function project(name, files) {
  const root = join(import.meta.dirname, '.scratch', name);
  const remove = () => rmSync(root, { recursive: true, force: true });
  remove();
  onTestFinished(remove);
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  return root;
}
