packages:
  - packages/*
  - examples/*
  - bench
  - test
onlyBuiltDependencies:
  - esbuild
ignoredBuiltDependencies:
  - leveldown
