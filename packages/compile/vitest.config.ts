import { project, typeTests } from '../../tooling/vitest.ts';

export default project({ test: { typecheck: typeTests } });
