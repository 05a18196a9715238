import { sizeOf, usualImports } from '../../tooling/usual-imports.js';

export async function report() {
  console.log('\nMinified and gzipped, without peers');
  for (const usual of usualImports) {
    const kB = ((await sizeOf(usual)) / 1000).toFixed(2);
    console.log(`  ${usual.from.padEnd(28)}${usual.names.padEnd(46)}${kB.padStart(6)} kB`);
  }
}
