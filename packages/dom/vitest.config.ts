import { project, typeTests } from '../../tooling/vitest.ts';

export default project({
  oxc: { jsx: { runtime: 'automatic', importSource: '@annette/dom', throwIfNamespace: false } },
  test: { typecheck: typeTests },
});
