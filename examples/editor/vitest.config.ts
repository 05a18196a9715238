import { project } from '../../tooling/vitest.ts';

export default project({ test: { testTimeout: 120_000 } });
