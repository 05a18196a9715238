import { project, typeTests } from '../../tooling/vitest.ts';

export default project({
  oxc: { jsx: { runtime: 'automatic', development: false } },
  test: { environment: 'happy-dom', typecheck: typeTests },
});
