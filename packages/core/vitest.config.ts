import { project, typeTests } from '../../tooling/vitest.ts';

export default project({
  // The conformance suite ships as TypeScript source.
  test: { typecheck: typeTests, server: { deps: { inline: ['reactive-framework-test-suite'] } } },
});
