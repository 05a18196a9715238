import { svelte } from '@sveltejs/vite-plugin-svelte';
import { project, typeTests } from '../../tooling/vitest.ts';

export default project({
  plugins: [svelte({ configFile: false })],
  // Tests on happy-dom get Svelte's client, and the rest its server.
  resolve: { conditions: ['browser', 'development'] },
  environments: { ssr: { resolve: { conditions: ['node', 'development'] } } },
  test: { typecheck: typeTests },
});
