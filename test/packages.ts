import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../', import.meta.url));
export const text = (path) => readFileSync(root + path, 'utf8');

/** The manifest of each published package, with its folder and its entries. */
export const packages = readdirSync(`${root}packages`).map((folder) => {
  const manifest = JSON.parse(text(`packages/${folder}/package.json`));
  const entries = Object.entries(manifest.exports)
    .filter(([, target]) => target.import)
    .map(([path, target]) => ({
      specifier: manifest.name + path.slice(1),
      types: `${root}packages/${folder}/${target.import.types.slice(2)}`,
    }));
  return { ...manifest, folder, entries };
});
