import { bundleSize } from '../../tooling/bundle-size.js';

const imports = [
  ['@annette/core', 'Agent, Network, ActionRule'],
  ['@annette/core', 'signal, computed, effect'],
  ['@annette/core', 'atom, createCtx'],
];

export async function report() {
  console.log('\nMinified and gzipped');
  for (const [from, names] of imports) {
    const bytes = await bundleSize(`export { ${names} } from '${from}'`, import.meta.dirname);
    console.log(`  ${names.padEnd(30)}${(bytes / 1000).toFixed(2).padStart(10)} kB`);
  }
}
