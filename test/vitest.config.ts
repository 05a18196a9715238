import { svelte } from '@sveltejs/vite-plugin-svelte';
import { project } from '../tooling/vitest.ts';

export default project({
  plugins: [svelte({ configFile: false })],
  resolve: { conditions: ['browser', 'development'] },
  test: { name: 'workspace', maxConcurrency: 2 },
});
